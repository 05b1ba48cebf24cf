// Command bench measures DueWindow against SciPy and openpyxl, and against itself
// at other sizes. It fails if objectives disagree; a missed target is only printed.
package main

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/duewindow/duewindow/solver"
)

//go:embed peers.py
var peers string

type bench struct {
	cli, python, dir string
}

func main() {
	var b bench
	flag.StringVar(&b.cli, "cli", "build/duewindow-cli", "the console program")
	flag.StringVar(&b.python, "python", "/usr/bin/python3", "a Python with SciPy and openpyxl")
	only := flag.String("only", "", "run one part: solver, workbooks or response")
	flag.Parse()
	if err := b.run(*only); err != nil {
		log.Fatal(err)
	}
}

func (b *bench) run(only string) (err error) {
	if b.dir, err = os.MkdirTemp("", "duewindow-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.dir)
	for _, part := range []struct {
		name string
		run  func() error
	}{{"solver", b.solver}, {"workbooks", b.workbooks}, {"response", b.response}} {
		if only != "" && only != part.name {
			continue
		}
		if err := part.run(); err != nil {
			return err
		}
	}
	return nil
}

// outcome is what a program printed, and what it took.
type outcome struct {
	Objective float64
	Seconds   float64 // as the program timed itself, if it did
	wall      float64
	megabytes float64
}

// measure runs a program under GNU time: a child of this process would report this process's peak memory.
func (b *bench) measure(command ...string) (o outcome, err error) {
	report := filepath.Join(b.dir, "peak")
	cmd := exec.Command("/usr/bin/time", append([]string{"-o", report, "-f", "%M"}, command...)...)
	var stdout bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, os.Stderr
	began := time.Now()
	if err := cmd.Run(); err != nil {
		return o, fmt.Errorf("%s: %w", command[0], err)
	}
	o.wall = time.Since(began).Seconds()
	kibibytes, err := os.ReadFile(report)
	if err == nil {
		_, err = fmt.Sscan(string(kibibytes), &o.megabytes)
	}
	o.megabytes *= 1024 / 1e6
	return o, errors.Join(err, json.Unmarshal(stdout.Bytes(), &o))
}

func (b *bench) peer(command, path string) (outcome, error) {
	return b.measure(b.python, "-c", peers, command, path)
}

func agree(what string, ours, theirs float64) error {
	if math.Abs(ours-theirs) > solver.Tolerance*theirs {
		return fmt.Errorf("%s: our objective is %v, and the peer's is %v", what, ours, theirs)
	}
	return nil
}

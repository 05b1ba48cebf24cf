package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"

	"github.com/duewindow/duewindow/internal/dev/bench/markdown"
	"github.com/duewindow/duewindow/internal/dev/testbook"
)

// workbook writes a family's problem as a workbook, and returns its path.
func (b *bench) workbook(f family, n int) (string, error) {
	path := filepath.Join(b.dir, fmt.Sprintf("%s-%d.xlsx", f.name, n))
	data, err := testbook.FromProblem(f.problem(n)).Bytes()
	return path, cmp.Or(err, os.WriteFile(path, data, 0o600))
}

// solveWorkbook returns the quickest of three runs from workbook to workbook, each on a fresh file.
func (b *bench) solveWorkbook(f family, n int) (best outcome, err error) {
	path, err := b.workbook(f, n)
	if err != nil {
		return best, err
	}
	original, err := os.ReadFile(path)
	for run := 0; run < 3 && err == nil; run++ {
		var o outcome
		if o, err = b.measure(b.cli, "solve", path, "--json"); run == 0 || o.wall < best.wall {
			best = o
		}
		err = cmp.Or(err, os.WriteFile(path, original, 0o600))
	}
	return best, err
}

func (b *bench) workbooks() error {
	markdown.Heading("From workbook to workbook", "Case", "Time", "Peak memory", "Ratio", "Target")
	row := func(name string, o outcome, ratio, target string) {
		fmt.Printf("| %s | %.2f s | %.0f MB | %s | %s |\n", name, o.wall, o.megabytes, ratio, target)
	}

	ours, err := b.solveWorkbook(noisy, 1000)
	if err != nil {
		return err
	}
	script, err := b.peer("workbook", filepath.Join(b.dir, "noisy-1000.xlsx"))
	if err = cmp.Or(err, agree("the workbook", ours.Objective, script.Objective)); err != nil {
		return err
	}
	row("1,000 × 1,000 matrix, openpyxl and SciPy", script, "", "")
	ratio := script.wall / ours.wall
	row("1,000 × 1,000 matrix", ours, fmt.Sprintf("%.1f× as fast", ratio), "5× and 200 MB, "+markdown.Verdict(ratio >= 5 && ours.megabytes < 200))

	for _, c := range []struct {
		family       family
		small, large int
		name         string
	}{{noisy, 316, 1000, "%[1]d × %[1]d matrix"}, {noisy, 1000, 3162, "%[1]d × %[1]d matrix"}, {fixed, 10_000, 100_000, "%d jobs, fixed times"}} {
		small, errSmall := b.solveWorkbook(c.family, c.small)
		large, errLarge := b.solveWorkbook(c.family, c.large)
		if err := cmp.Or(errSmall, errLarge); err != nil {
			return err
		}
		time, memory := large.wall/small.wall, large.megabytes/small.megabytes
		row(fmt.Sprintf(c.name+", against %d", c.large, c.small), large, fmt.Sprintf("%.1f× the time, %.1f× the memory", time, memory),
			"12×, "+markdown.Verdict(max(time, memory) <= 12))
	}

	curves, err := b.solveWorkbook(learning, 5000)
	if err == nil {
		row("5,000 jobs on learning curves", curves, "", "600 MB, "+markdown.Verdict(curves.megabytes < 600))
	}
	return err
}

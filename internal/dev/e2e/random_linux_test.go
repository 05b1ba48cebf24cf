package e2e

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

var (
	firstSeed = flag.Uint64("seed", 0, "the seed of the first round of random clicks and keys")
	rounds    = flag.Uint64("rounds", 4, "how many rounds of random clicks and keys, each with the next seed")
)

// The window's size when nothing is remembered.
const windowWidth, windowHeight = 1180, 760

// A seed fixes the input, but not how far the program has got when it arrives. So a crash may need several tries to come back.
func TestRandomClicksAndKeys(t *testing.T) {
	need(t, "Xvfb", "xdotool")
	program := buildWithoutBrowsing(t)
	for seed := *firstSeed; seed < *firstSeed+*rounds; seed++ {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { playRound(t, program, seed) })
	}
}

func playRound(t *testing.T, program string, seed uint64) {
	t.Helper()
	const title, bursts, actionsInBurst = "DueWindow$", 10, 15
	m, random, path := newMachine(t).withScreen(), rand.New(rand.NewPCG(seed, 0)), fileForRound(t, seed)
	var output strings.Builder
	cmd := m.command(program, path)
	cmd.Env = append(cmd.Env, "PATH=") // so that it starts neither a spreadsheet nor a message box
	cmd.Stderr = &output
	p := m.start(cmd)
	m.focus(title)
	id := m.window(title)
	m.run("xdotool", "windowmove", id, "0", "0")
	if filepath.Ext(path) == ".xlsx" {
		m.writeByKeys(path) // waits for the plan, which an early Escape would cancel
	}
	xdotool := func(script string) {
		// If the window has gone, the exit status tells why.
		if said, err := m.command(strings.Fields("xdotool " + script)...).CombinedOutput(); err != nil && m.window(title) != "" {
			t.Fatalf("xdotool: %v\n%s", err, said)
		}
	}
	for burst := range bursts {
		script := "windowfocus " + id
		for range actionsInBurst {
			script += " " + randomAction(random)
		}
		// Every other burst piles up, as on a busy machine, and is then handled with no frame drawn in between.
		if burst%2 == 1 {
			_ = cmd.Process.Signal(syscall.SIGSTOP)
		}
		xdotool(script)
		_ = cmd.Process.Signal(syscall.SIGCONT)
	}
	// Events arrive in order, so a window that has filled a new size has dealt with them all.
	xdotool("windowsize " + id + " 1260 880")
	m.until("the window to answer", func() bool { return p.hasEnded() || m.isDrawn(id) })
	if p.hasEnded() && !cmd.ProcessState.Success() { // it may have been told to quit
		t.Errorf("%v\n%s", cmd.ProcessState, &output)
	}
}

// buildWithoutBrowsing leaves out Fyne's file dialogs, through which random clicks could open and overwrite anyone's files.
func buildWithoutBrowsing(t *testing.T) (program string) {
	t.Helper()
	folder := t.TempDir()
	program, overlay := filepath.Join(folder, "duewindow"), filepath.Join(folder, "overlay.json")
	tb.Must(t, os.WriteFile(overlay, []byte(`{"Replace": {"gui/browse.go": "internal/dev/e2e/testdata/nobrowse.go"}}`), 0o600))
	project(t).run("go", "build", "-overlay", overlay, "-o", program, ".")
	return program
}

// fileForRound takes turns between a list that opens on the set-up screen, and three kinds of plan.
func fileForRound(t *testing.T, seed uint64) string {
	t.Helper()
	if name := []string{"", "factory", "week", "fixed"}[seed%4]; name != "" {
		return example(t, name)
	}
	return exportOfOperations(t)
}

// The keys type no slash, which keeps every typed path inside the test's folders.
var (
	plainKeys = strings.Fields("Tab Tab Tab shift+Tab space space Return Return Escape Escape Up Down Down Left Right Home End Prior Next Delete BackSpace F5 0 1 7 a e minus period colon")
	shortcuts = strings.Fields("a c d f g i j k l m n o r s t u v x y z 0 1 2 3 4 5 6 7 8 9 equal minus Up Down " +
		"shift+a shift+b shift+c shift+d shift+f shift+i shift+k shift+l shift+o shift+p shift+r shift+s shift+t shift+u shift+w shift+Up shift+Down")
)

// randomAction returns commands for xdotool.
func randomAction(random *rand.Rand) string {
	oneOf := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	move := func() string {
		return fmt.Sprintf("mousemove %d %d", random.IntN(windowWidth), random.IntN(windowHeight))
	}
	const quickClick = " click --delay 10 "
	return oneOf(
		move()+quickClick+"1",
		move()+quickClick+"--repeat 5 1",
		move()+quickClick+oneOf("3", "--repeat 3 4", "--repeat 3 5"), // the right button, or the wheel
		move()+" mousedown 1 "+move()+" sleep 0.02 "+move()+" mouseup 1",
		"key "+oneOf(plainKeys...),
		"key "+oneOf(plainKeys...)+" "+oneOf(plainKeys...)+" "+oneOf(plainKeys...),
		"key Escape ctrl+"+oneOf(shortcuts...),
		"key ctrl+"+oneOf(shortcuts...)+" "+oneOf("Tab", "shift+Tab", "Tab Tab Tab")+" "+oneOf("space", "Return"),
	) + " sleep " + oneOf("0", "0.02", "0.1")
}

package gui

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/session"
	"github.com/duewindow/duewindow/internal/plan/morning"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const (
	morningMouse = "Click the operation that a machine is running, or the gap after the last that it finished. Tick a box for one that was done out of turn."
	morningKeys  = "Keys: arrows move, R is running, F finished up to here, N nothing done, Space ticks, and Enter accepts."
)

// morningBoard is the morning check: a row for each machine that has a kept queue.
type morningBoard struct {
	widget.List
	check     *morning.Check
	machines  []int // by row
	columns   int   // how many operations a row shows
	nameWidth float32
	first     []int // by machine, the first turn in sight
	cursor    morning.Place
	focused   bool
	otherKey  func(*fyne.KeyEvent)

	tally, pointedAt, knockOn *text
}

// AskAboutMorning shows the morning check.
func (w *window) AskAboutMorning() {
	const widest, aroundRows = 1600, 256
	w.askedAbout = w.state.Morning
	check := w.session.NewCheck()
	if check == nil || !slices.ContainsFunc(check.Queues, func(queue []morning.Entry) bool { return len(queue) > 0 }) {
		w.warn("Nothing of the kept plan is left to mark.")
		return
	}
	size := w.win.Canvas().Size().SubtractWidthHeight(24, 24)
	size.Width = min(size.Width, widest)
	b := newMorningBoard(check, size.Width)
	size.Height = min(size.Height, aroundRows+float32(len(b.machines))*(queueHeight+theme.Padding()))

	reset := newButton("Mark all as planned", theme.MediaReplayIcon(), b.reset, func(key *fyne.KeyEvent) { b.otherKey(key) }).quiet()
	head := inset(4, 4, stacked(2, newMuted(morningMouse).shrinking(), newMuted(morningKeys).shrinking()))
	foot := container.NewBorder(nil, nil, nil, container.NewCenter(reset), inset(4, 4, stacked(2, b.tally, b.knockOn, b.pointedAt)))
	w.ask(prompt{
		title: session.MorningQuestion(check.Input), content: container.NewBorder(head, foot, nil, nil, b), size: size,
		keyboard: b, accept: "That is what was done", done: func() { w.session.AnswerCheck(check) },
	})
}

func newMorningBoard(check *morning.Check, width float32) *morningBoard {
	const aroundChips = 190 // the margins, and the buttons of a row
	nameWidth, chipWidth := widthsFor(check)
	columns := max(1, int((width-nameWidth-aroundChips)/chipWidth))
	b := &morningBoard{
		check: check, nameWidth: nameWidth, columns: columns, first: make([]int, len(check.Queues)),
		tally: newHeading("", theme.SizeNameText).shrinking(), pointedAt: newMuted("").shrinking(),
		knockOn: newText("", theme.ColorNameWarning, theme.SizeNameText).shrinking(),
	}
	for machine, queue := range check.Queues {
		if len(queue) > 0 {
			b.machines = append(b.machines, machine)
			b.scroll(machine, check.Reached(machine)-columns*2/3) // a shop is more often behind than ahead
		}
	}
	b.HideSeparators = true
	b.Length = func() int { return len(b.machines) }
	b.CreateItem = func() fyne.CanvasObject { return newQueueRow(b) }
	b.UpdateItem = func(row int, object fyne.CanvasObject) {
		if r, ok := object.(*queueRow); ok {
			r.fill(b.machines[row])
		}
	}
	b.ExtendBaseWidget(b)
	b.goTo(b.machines[0], check.Reached(b.machines[0]))
	return b
}

func (b *morningBoard) passKeysTo(otherKey func(*fyne.KeyEvent)) { b.otherKey = otherKey }

// FocusGained and FocusLost show the cursor in place of the list's own highlight.
func (b *morningBoard) FocusGained() { b.focused = true; b.Refresh() }
func (b *morningBoard) FocusLost()   { b.focused = false; b.Refresh() }

func (b *morningBoard) TypedKey(key *fyne.KeyEvent) {
	const rowsInPage = 10
	row, turn, all := slices.Index(b.machines, b.cursor.Machine), b.cursor.Turn, len(b.check.Queues[b.cursor.Machine])
	rows := map[fyne.KeyName]int{fyne.KeyUp: row - 1, fyne.KeyDown: row + 1, fyne.KeyPageUp: row - rowsInPage, fyne.KeyPageDown: row + rowsInPage}
	turns := map[fyne.KeyName]int{fyne.KeyLeft: turn - 1, fyne.KeyRight: turn + 1, fyne.KeyHome: 0, fyne.KeyEnd: all}
	edits := map[fyne.KeyName]func(morning.Place){fyne.KeyR: b.check.Run, fyne.KeyF: b.check.FinishUpTo, fyne.KeyN: b.clear, fyne.KeySpace: b.check.Tick}
	if to, moves := rows[key.Name]; moves {
		b.goToRow(to)
	} else if to, moves := turns[key.Name]; moves {
		b.goTo(b.cursor.Machine, to)
	} else if change := edits[key.Name]; change != nil {
		b.edit(b.cursor, change)
	} else {
		b.otherKey(key)
	}
}

func (b *morningBoard) clear(p morning.Place) { b.check.Clear(p.Machine) }

func (b *morningBoard) reset() {
	b.check.Reset()
	b.knockOn.set("")
	b.goTo(b.cursor.Machine, b.cursor.Turn)
	b.takeKeyboard()
}

func (b *morningBoard) scroll(machine, first int) {
	b.first[machine] = max(0, min(first, len(b.check.Queues[machine])-b.columns))
}

func (b *morningBoard) goToRow(row int) {
	row = max(0, min(row, len(b.machines)-1))
	b.goTo(b.machines[row], b.check.Reached(b.machines[row]))
	b.ScrollTo(row)
}

// goTo moves the cursor, and draws the board.
func (b *morningBoard) goTo(machine, turn int) {
	turn = max(0, min(turn, len(b.check.Queues[machine])-1))
	b.cursor = morning.Place{Machine: machine, Turn: turn}
	b.scroll(machine, min(max(b.first[machine], turn-b.columns+1), turn))
	b.pointedAt.set(b.describe(b.cursor))
	b.tally.set(tallyOf(b.check.Queues))
	b.Refresh()
}

// edit makes a change, and says what it has done to other machines, which may be out of sight.
func (b *morningBoard) edit(p morning.Place, change func(morning.Place)) {
	before := slices.Clone(b.check.Queues)
	for machine := range before {
		before[machine] = slices.Clone(before[machine])
	}
	change(p)
	var others []string
	for machine, queue := range b.check.Queues {
		for turn, e := range queue {
			if machine != p.Machine && e.State != before[machine][turn].State {
				others = append(others, fmt.Sprintf("%s on %s is %s", e.Operation.Name(), b.check.Input.MachineInWords(machine), stateWords[e.State]))
			}
		}
	}
	const mostNamed = 3
	if len(others) > mostNamed {
		others = append(others[:mostNamed-1], fmt.Sprint(len(others)-mostNamed+1, " more change too"))
	}
	b.knockOn.set("")
	if len(others) > 0 {
		b.knockOn.set("So " + words.List(others, "and") + ".")
	}
	b.goTo(p.Machine, p.Turn)
	b.takeKeyboard()
}

// takeKeyboard is for after a click, which may have left it nowhere.
func (b *morningBoard) takeKeyboard() {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(b); canvas != nil {
		canvas.Focus(b)
	}
}

var stateWords = map[morning.State]string{morning.ToDo: "not started", morning.Running: "running", morning.Finished: "finished"}

func (b *morningBoard) describe(p morning.Place) string {
	const layout = "Mon 15:04"
	e := b.check.At(p)
	said := fmt.Sprintf("%s is %s. It was planned for %s to %s.", e.Operation.Subject(), stateWords[e.State], e.Kept.Start.Format(layout), e.Kept.Finish.Format(layout))
	if e.Operation.Started != 0 {
		said += " The workbook says that it has started."
	}
	return said
}

func tallyOf(queues morning.Queues) string {
	count := map[morning.State]int{}
	for _, e := range slices.Concat(queues...) {
		count[e.State]++
	}
	against := driftOf(slices.Concat(queues...))
	if against == "" {
		against = "all as planned"
	}
	return fmt.Sprintf("%d finished and %d running: %s.", count[morning.Finished], count[morning.Running], against)
}

// driftOf counts the entries that are not as the kept plan expected. It is empty if all are.
func driftOf(entries []morning.Entry) string {
	behind, ahead := 0, 0
	for _, e := range entries {
		if e.State < e.Expected {
			behind++
		} else if e.State > e.Expected {
			ahead++
		}
	}
	var counts []string
	if behind > 0 {
		counts = append(counts, fmt.Sprint(behind, " behind"))
	}
	if ahead > 0 {
		counts = append(counts, fmt.Sprint(ahead, " ahead"))
	}
	return strings.Join(counts, ", ")
}

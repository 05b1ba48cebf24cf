package gui

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan/morning"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const queueHeight = 32

// widthsFor returns how wide the names of the machines and the chips are to be: enough for the longest, within limits.
func widthsFor(check *morning.Check) (name, chip float32) {
	const narrowest, widest, aroundName, aroundOrder = 112, 260, 12, 44
	var machines, orders []string
	for machine, queue := range check.Queues {
		machines = append(machines, check.Input.MachineName(machine))
		for _, e := range queue {
			orders = append(orders, e.Operation.Order.Name)
		}
	}
	fit := func(names []string, around float32) float32 {
		longest := slices.MaxFunc(names, func(a, b string) int { return len(a) - len(b) })
		return min(max(measure(words.Line(longest), true)+around, narrowest), widest)
	}
	return fit(machines, aroundName), fit(orders, aroundOrder)
}

// spot is a place to click that takes no keyboard focus, and says what a click would do.
type spot struct {
	widget.BaseWidget
	content fyne.CanvasObject
	glow    *canvas.Rectangle
	tapped  func()
	pointed func() // may be nil
}

func newSpot(width float32, content fyne.CanvasObject, tapped, pointed func()) *spot {
	s := &spot{content: atLeast(width, content), glow: canvas.NewRectangle(color.Transparent), tapped: tapped, pointed: pointed}
	s.glow.CornerRadius = 4
	s.ExtendBaseWidget(s)
	return s
}

func (s *spot) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(s.glow, s.content))
}

func (s *spot) Tapped(*fyne.PointEvent)        { s.tapped() }
func (s *spot) MouseMoved(*desktop.MouseEvent) {}
func (s *spot) MouseOut()                      { s.light(color.Transparent) }

func (s *spot) MouseIn(*desktop.MouseEvent) {
	s.light(theme.Color(theme.ColorNameSelection))
	if s.pointed != nil {
		s.pointed()
	}
}

func (s *spot) light(fill color.Color) {
	s.glow.FillColor = fill
	s.glow.Refresh()
}

// queueRow shows as much of a machine's queue as fits.
type queueRow struct {
	widget.BaseWidget
	board                       *morningBoard
	machine                     int
	name, drift, before, behind *text
	chips                       []*chip
	content                     fyne.CanvasObject
}

func newQueueRow(b *morningBoard) *queueRow {
	r := &queueRow{
		board: b, name: newHeading("", theme.SizeNameText).shrinking(), before: newMuted(""), behind: newMuted(""),
		drift: newText("", theme.ColorNameWarning, theme.SizeNameCaptionText).shrinking(),
	}
	chips := container.New(layout.NewGridLayoutWithColumns(b.columns))
	for range b.columns {
		c := newChip(b)
		r.chips = append(r.chips, c)
		chips.Add(c.content)
	}
	pager := func(label *text, step int) *spot {
		label.align = fyne.TextAlignCenter
		return newSpot(44, label, func() {
			b.scroll(r.machine, b.first[r.machine]+step*max(1, b.columns-1))
			if first := b.first[r.machine]; b.cursor.Machine == r.machine {
				b.cursor.Turn = min(max(b.cursor.Turn, first), first+b.columns-1)
			}
			b.Refresh()
			b.takeKeyboard()
		}, nil)
	}
	none := newSpot(0, inset(0, 6, newText("Clear", theme.ColorNamePrimary, theme.SizeNameCaptionText)),
		func() { b.edit(morning.Place{Machine: r.machine}, b.clear) },
		func() { b.pointedAt.set("Click if " + b.check.Input.MachineInWords(r.machine) + " has done nothing.") })
	left := container.NewHBox(atLeast(b.nameWidth, inset(0, 4, stacked(-2, layout.NewSpacer(), r.name, r.drift, layout.NewSpacer()))), none, pager(r.before, -1))
	r.content = container.NewBorder(nil, nil, left, inset(0, 6, pager(r.behind, 1)), chips)
	r.ExtendBaseWidget(r)
	return r
}

func (r *queueRow) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(r.content) }
func (r *queueRow) MinSize() fyne.Size                  { return fyne.NewSize(0, queueHeight) }

// Tapped keeps the list from selecting the row.
func (r *queueRow) Tapped(*fyne.PointEvent) {}

func (r *queueRow) fill(machine int) {
	b := r.board
	queue, first := b.check.Queues[machine], b.first[machine]
	r.machine, r.name.value, r.drift.value = machine, cmp.Or(words.Line(b.check.Input.MachineName(machine)), "The machine"), driftOf(queue)
	setVisible(r.drift, r.drift.value != "")
	r.before.value, r.behind.value = "", ""
	if first > 0 {
		r.before.value = fmt.Sprint("‹ ", first)
	}
	if rest := len(queue) - first - b.columns; rest > 0 {
		r.behind.value = fmt.Sprint(rest, " ›")
	}
	for i, c := range r.chips {
		setVisible(c.parts, first+i < len(queue))
		if c.parts.Visible() {
			c.fill(morning.Place{Machine: machine, Turn: first + i})
		}
	}
	r.Refresh()
}

// chip is an operation, with its tick box and the gap after it.
type chip struct {
	board           *morningBoard
	place           morning.Place
	content, parts  *fyne.Container // the content keeps its column when the parts are hidden
	face, mark      *canvas.Rectangle
	box             *widget.Icon
	order, step     *text
	tick, body, gap *spot
}

func newChip(b *morningBoard) *chip {
	c := &chip{
		board: b, face: canvas.NewRectangle(nil), mark: canvas.NewRectangle(nil), box: widget.NewIcon(nil),
		order: newText("", theme.ColorNameForeground, theme.SizeNameCaptionText).shrinking(),
		step:  newText("", colourMuted, theme.SizeNameCaptionText).shrinking(),
	}
	c.face.CornerRadius = 4
	part := func(width float32, content fyne.CanvasObject, change func(morning.Place), hint string) *spot {
		return newSpot(width, content, func() { b.edit(c.place, change) }, func() { b.pointedAt.set(b.describe(c.place) + " " + hint) })
	}
	c.tick = part(24, container.NewCenter(c.box), b.check.Tick, "Click to tick or untick this one alone.")
	c.body = part(0, inset(2, 0, stacked(-2, c.order, c.step)), b.check.Run, "Click if it is running.")
	c.gap = part(16, inset(0, 6, c.mark), b.check.FinishUpTo, "Click if the machine has finished up to here.")
	c.parts = container.NewBorder(nil, nil, nil, c.gap, container.NewStack(c.face, container.NewBorder(nil, nil, c.tick, nil, c.body)))
	c.content = container.NewStack(c.parts)
	return c
}

func (c *chip) fill(p morning.Place) {
	b := c.board
	e, fill := b.check.At(p), colourCard
	c.place, c.order.value, c.order.bold = p, words.Line(e.Operation.Order.Name), e.State == morning.Running
	c.step.value, c.box.Resource = words.Line(e.Operation.ShownLabel()), theme.CheckButtonIcon()
	switch e.State {
	case morning.Finished:
		fill, c.box.Resource = colourGoodNews, theme.NewSuccessThemedResource(theme.CheckButtonCheckedIcon())
	case morning.Running:
		fill, c.box.Resource = theme.ColorNameFocus, theme.MediaPlayIcon()
	case morning.ToDo:
	}
	c.face.FillColor, c.face.StrokeWidth = theme.Color(fill), 0
	switch {
	case b.focused && p == b.cursor:
		c.face.StrokeColor, c.face.StrokeWidth = theme.Color(theme.ColorNameForeground), 2
	case e.State != e.Expected:
		c.face.StrokeColor, c.face.StrokeWidth = theme.Color(colourAtRisk), 1.5
	}
	c.mark.FillColor = theme.Color(theme.ColorNameSeparator)
	if e.State == morning.Finished && b.check.Reached(p.Machine) == p.Turn+1 {
		c.mark.FillColor = theme.Color(theme.ColorNameSuccess)
	}
}

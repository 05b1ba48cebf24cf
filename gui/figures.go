package gui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// figures shows the headline figures that say something, as many of them as there is room for.
type figures struct{ row *fyne.Container }

type figure struct {
	title, value, note string
	colour             fyne.ThemeColorName
}

func newFigures() *figures { return &figures{container.New(whileTheyFit{})} }

func (f *figures) set(r, base *plan.Result) {
	f.row.Objects = nil
	for _, one := range figuresOf(r, base) {
		value := newHeading(one.value, theme.SizeNameText)
		if one.colour != "" {
			value.colour = one.colour
		}
		f.row.Objects = append(f.row.Objects,
			inset(0, 9, stacked(0, container.NewHBox(newMuted(one.title), value), newText(one.note, colourMuted, theme.SizeNameCaptionText))))
	}
	f.row.Refresh()
}

// figuresOf puts first those that matter most.
func figuresOf(r, base *plan.Result) (list []figure) {
	if len(r.Changes) > 0 {
		list = append(list, whatIfFigure(r, base))
	}
	if r.Timeline != nil {
		list = append(list, figure{title: "Finish", value: r.FinishAt().Format(finishLayout(r)), note: "after " + r.Input.Unit.Amount(r.Finish())})
	}
	total := figure{title: "Total cost", value: words.Number(r.Total()), note: explain.Proof(r)}
	if shared := r.Schedule.Shared; shared != nil {
		total.note = words.Number(shared.Cost) + " for the window"
	}
	order, _ := explain.Nouns(r)
	onTime := figure{title: "On time", value: words.Number(float64(r.OnTime())), note: "of " + words.Count(r.PricedOrders(), order)}
	if r.Problem.Variation > 0 {
		onTime.note += ", at planned times"
	}
	list = append(list, total, onTime)
	if amount, ok := r.CostOfLimits(); ok {
		list = append(list, figure{title: "Cost of limits", value: words.Number(amount), note: words.Number(*r.FreeCost) + " without them"})
	}
	if amount, share, ok := r.Saving(); ok && amount != 0 {
		list = append(list, figure{title: "Saving", value: words.Number(amount), note: fmt.Sprintf("%.1f%% on the listed order", 100*share)})
	}
	if r.Timeline == nil {
		list = append(list, figure{title: "Finish", value: r.Input.Unit.Amount(r.Finish()), note: "from the start"})
	}
	return list
}

func finishLayout(r *plan.Result) string {
	if r.SpansYears() {
		return "2 Jan 2006"
	}
	return "2 Jan 15:04"
}

func whatIfFigure(r, base *plan.Result) figure {
	if r == base { // a morning check has nothing to be measured against
		return figure{title: "Morning check", note: "not yet kept"}
	}
	extra, changes := plan.Difference(r.Total(), base.Total()), words.Count(len(r.Changes), "change")
	f := figure{title: "What-if", value: words.Number(extra), note: "extra cost, " + changes}
	if extra > 0 {
		f.value, f.colour = "+"+f.value, theme.ColorNameWarning
	} else if extra < 0 {
		f.note, f.colour = "less cost, "+changes, theme.ColorNameSuccess
	}
	return f
}

// whileTheyFit lays objects out in a row, and hides those from the first that does not fit. It asks for no width.
type whileTheyFit struct{}

func (whileTheyFit) MinSize(objects []fyne.CanvasObject) (size fyne.Size) {
	for _, object := range objects {
		size.Height = max(size.Height, object.MinSize().Height)
	}
	return size
}

func (whileTheyFit) Layout(objects []fyne.CanvasObject, room fyne.Size) {
	var x float32
	for _, object := range objects {
		size := object.MinSize()
		object.Resize(size)
		object.Move(fyne.NewPos(x, (room.Height-size.Height)/2))
		x += size.Width
		setVisible(object, x <= room.Width)
	}
}

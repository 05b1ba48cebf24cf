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

// figures is the row of headline figures.
type figures struct {
	row                                           *fyne.Container
	total, saving, onTime, finish, limits, whatIf *figure
}

type figure struct{ value, note *text }

const nothing = "–"

func newFigures() *figures {
	f := &figures{row: container.NewGridWithRows(1)}
	add := func(title string) *figure {
		added := &figure{newHeading("", theme.SizeNameSubHeadingText).shrinking(), newText("", colourMuted, theme.SizeNameCaptionText).shrinking()}
		f.row.Add(newCard(colourCard, inset(6, 10, stacked(0, newText(title, colourMuted, theme.SizeNameCaptionText), added.value, added.note))))
		return added
	}
	f.total, f.saving, f.onTime = add("Total cost"), add("Saving"), add("On time")
	f.finish, f.limits, f.whatIf = add("Finish"), add("Cost of limits"), add("What-if")
	return f
}

func (f *figure) set(value, note string) {
	const longestInLargeType = 14
	f.value.size = theme.SizeNameSubHeadingText
	if len(value) > longestInLargeType {
		f.value.size = theme.SizeNameText
	}
	f.value.set(value)
	f.note.set(note)
}

func (f *figures) set(r, base *plan.Result) {
	f.total.set(words.Number(r.Total()), explain.Proof(r))
	if shared := r.Schedule.Shared; shared != nil {
		f.total.note.set(words.Number(shared.Cost) + " for the window")
	}
	f.saving.set(nothing, "listed order breaks a limit")
	if amount, share, ok := r.Saving(); ok {
		f.saving.set(words.Number(amount), fmt.Sprintf("%.1f%% on the listed order", 100*share))
	}
	order, _ := explain.Nouns(r)
	f.onTime.set(words.Number(float64(r.OnTime())), "of "+words.Count(len(r.Orders), order))
	if r.Problem.Variation > 0 {
		f.onTime.note.set(f.onTime.note.value + ", at planned times")
	}
	work := r.Input.Unit.Amount(r.Finish())
	f.finish.set(work, "from the start")
	if r.Timeline != nil {
		f.finish.set(r.FinishAt().Format(finishLayout(r)), "after "+work)
	}
	f.limits.set(nothing, "no pins or ranges")
	if r.Interim && r.HasLimits() {
		f.limits.note.set("after the search")
	}
	if amount, ok := r.CostOfLimits(); ok {
		f.limits.set(words.Number(amount), words.Number(*r.FreeCost)+" without them")
	}
	f.setWhatIf(r, base)
}

func finishLayout(r *plan.Result) string {
	if r.SpansYears() {
		return "2 Jan 2006"
	}
	return "2 Jan 15:04"
}

func (f *figures) setWhatIf(r, base *plan.Result) {
	value, note, colour := nothing, "no changes", theme.ColorNameForeground
	if len(r.Changes) > 0 {
		extra := plan.Difference(r.Total(), base.Total())
		value, note = words.Number(extra), "extra cost, "+words.Count(len(r.Changes), "change")
		if extra > 0 {
			value, colour = "+"+value, theme.ColorNameWarning
		} else if extra < 0 {
			note, colour = "less cost, "+words.Count(len(r.Changes), "change"), theme.ColorNameSuccess
		}
	}
	f.whatIf.value.colour = colour
	f.whatIf.set(value, note)
}

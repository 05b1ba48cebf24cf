package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/session"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// warnings keeps a plan's warnings a click away. Only the most pressing that asks for a decision gets a line of its own.
type warnings struct {
	w      *window
	button *button
	line   *fyne.Container
	advice []session.Advice
	faults []fault.Fault // those that are not among the advice
}

func newWarnings(w *window) *warnings {
	b := &warnings{w: w, line: stacked(0)}
	b.button = w.newButton("", warningIcon(), b.showAll)
	return b
}

func warningIcon() fyne.Resource { return theme.NewWarningThemedResource(theme.WarningIcon()) }

func (b *warnings) set(r *plan.Result) {
	s := b.w.session
	b.advice, b.faults = s.Advice(r), fault.Gathered(r.Input.Warnings)
	if stale := r.OrdersWhere((*plan.Order).Stale); len(stale) > 0 && len(b.faults) > 0 {
		at := max(0, slices.IndexFunc(fault.Gather(r.Input.Warnings), func(g fault.Group) bool { return slices.Contains(g.Places, stale[0].Given.Place) }))
		b.advice = slices.Insert(b.advice, 0, session.Advice{Text: b.faults[at].String(), Offer: session.Offer{Label: "Quote again", Take: s.ReleaseStale}})
		b.faults = slices.Concat(b.faults[:at], b.faults[at+1:])
	}
	for _, check := range slices.Backward(fault.Checks(b.faults)) {
		b.advice = slices.Insert(b.advice, 0, session.Advice{Text: check.Message, Offer: session.Offer{Label: "Set up…", Take: s.SetUp}})
	}
	b.faults = slices.DeleteFunc(b.faults, func(f fault.Fault) bool { return f.Kind != "" })
	b.button.SetText(words.Count(b.count(), "warning"))
	setVisible(b.button, b.count() > 0)

	b.w.removeAll(b.line)
	if len(b.advice) > 0 {
		first := b.advice[0]
		var said fyne.CanvasObject = newText(first.Text, theme.ColorNameForeground, theme.SizeNameText).shrinking()
		if len(fault.Checks(r.Input.Warnings)) > 0 { // the whole plan is in doubt, so none of it may be cut
			said = newParagraph(words.Shorten(first.Text, 400))
		}
		take := b.w.newButton(first.Offer.Label, nil, first.Offer.Take)
		b.line.Add(newCard(colourBadNews, inset(0, 8, container.NewBorder(nil, nil, widget.NewIcon(warningIcon()), container.NewCenter(take), said))))
	}
	setVisible(b.line, len(b.advice) > 0)
}

func (b *warnings) count() int { return len(b.advice) + len(b.faults) }

// first is the warning to show where there is room for one, or nothing.
func (b *warnings) first() string {
	if len(b.faults) == 0 {
		return ""
	}
	return words.Shorten("Warning: "+b.faults[0].String(), 300)
}

func (b *warnings) showAll() {
	var hide func()
	decisions := stacked(0)
	for _, advice := range b.advice {
		take := b.w.newButton(advice.Offer.Label, nil, func() {
			hide()
			advice.Offer.Take()
		})
		decisions.Add(container.NewBorder(nil, widget.NewSeparator(), nil, container.NewCenter(take), newParagraph(advice.Text)))
	}
	list := prompt{title: "Warnings", content: container.NewBorder(decisions, nil, nil, nil, faultList(b.faults)), size: fyne.NewSize(760, 420)}
	if slices.ContainsFunc(b.faults, mendedBySetting) {
		list.accept, list.done = "Set up…", b.w.session.SetUp
	}
	hide = b.w.ask(list)
}

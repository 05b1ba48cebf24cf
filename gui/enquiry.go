package gui

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

const (
	deliverQuestion = "When can we deliver?"
	noFamily        = "None"
	anyMachine      = "Any"
)

func (s *planScreen) canQuote() bool { return s.result.Problem.Times != solver.Matrix }

// askEnquiry asks only for what this plan has a use for.
func (s *planScreen) askEnquiry() {
	form, name := widget.NewForm(), newField("")
	// A kept promise goes by this name, so it must not come round again tomorrow.
	name.PlaceHolder = time.Now().Format("Enquiry 0102-150405")
	addFields := addJobFields
	if len(s.result.Input.Products) > 0 {
		addFields = addProductFields
	}
	amount, read := addFields(form, s.result)
	fields, ready, wanted := []*field{amount, name}, newField(""), newField("")
	if s.result.Timeline != nil {
		ready.PlaceHolder, wanted.PlaceHolder = "It is here", "No date, or such as "+s.result.FinishAt().Format("2 Jan")
		form.Append("Material comes on", ready)
		form.Append("Customer wants it by", wanted)
		fields = append(fields, ready, wanted)
	}
	form.Append("Order number", name)

	var enquiry plan.Enquiry
	s.w.ask(prompt{
		title: deliverQuestion, content: form, fields: fields, accept: "Find the promise", size: fyne.NewSize(520, 0),
		check: func() (complaint string) {
			if enquiry, complaint = read(); complaint != "" || s.result.Timeline == nil {
				return complaint
			}
			return readDates(&enquiry, ready.Text, wanted.Text, s.result.Input.Calendar.Start)
		},
		done: func() {
			enquiry.Name = cmp.Or(strings.TrimSpace(name.Text), name.PlaceHolder)
			s.w.session.Quote(enquiry)
		},
	})
}

// enquiryReader returns what a form holds, or what is wrong with it.
type enquiryReader func() (enquiry plan.Enquiry, complaint string)

func addProductFields(form *widget.Form, r *plan.Result) (*field, enquiryReader) {
	product, quantity := newDropDown(nil, nil), newField("")
	for _, p := range r.Input.Products {
		product.Options = append(product.Options, p.Name)
	}
	product.SetSelectedIndex(0)
	form.Append(schema.Product.String(), product)
	form.Append(schema.Quantity.String(), quantity)
	return quantity, func() (plan.Enquiry, string) {
		pieces, err := parse.Number(quantity.Text)
		if err != nil || pieces.Ambiguous || !isAmount(pieces) || pieces.Value == 0 {
			return plan.Enquiry{}, "Type how many are wanted, such as 50 or 1200."
		}
		return plan.Enquiry{Product: product.Selected, Quantity: pieces.Value}, ""
	}
}

func addJobFields(form *widget.Form, r *plan.Result) (*field, enquiryReader) {
	duration := newField("")
	duration.PlaceHolder = "In " + r.Input.Unit.Plural()
	form.Append("Time it takes", duration)

	family := newDropDown(append([]string{noFamily}, r.Families()...), nil)
	machine := newDropDown(append([]string{anyMachine}, r.Centres()...), nil)
	for _, m := range r.Problem.Machines {
		machine.Options = append(machine.Options, m.Name)
	}
	family.SetSelectedIndex(0)
	machine.SetSelectedIndex(0)
	if len(family.Options) > 1 {
		form.Append("Family", family)
	}
	if r.HasMachines() {
		form.Append("Machine", machine)
	}
	return duration, func() (enquiry plan.Enquiry, complaint string) {
		var ok bool
		if enquiry.Time, ok = readDuration(duration.Text, r.Input.Unit); !ok {
			return enquiry, "Type the time that the order takes, such as 2.5 or 90 min."
		}
		if family.SelectedIndex() > 0 {
			enquiry.Family = family.Selected
		}
		if machine.SelectedIndex() > 0 {
			enquiry.Machine = machine.Selected
		}
		return enquiry, ""
	}
}

// readDates fills in an enquiry's dates, or says what is wrong with them. Either may be blank.
func readDates(enquiry *plan.Enquiry, ready, wanted string, start time.Time) (complaint string) {
	var readyOK, wantedOK bool
	enquiry.ReadyAt, readyOK = nearestDate(ready, start)
	enquiry.WantedBy, wantedOK = nearestDate(wanted, start)
	by, example := &enquiry.WantedBy, start.Format("2 Jan")+" or "+start.Format(time.DateOnly)
	if !by.IsZero() && by.Equal(by.Truncate(calendar.Day)) && !strings.Contains(wanted, ":") {
		*by = by.Add(calendar.Day) // a day lasts to its end
	}
	switch {
	case !readyOK:
		return "Type the date of the material, such as " + example + "."
	case !wantedOK:
		return "Type the date that is wanted, such as " + example + "."
	case !by.IsZero() && !by.After(start):
		return "That date is before the plan starts, on " + start.Format("2 Jan 2006") + "."
	default:
		return ""
	}
}

// withoutYear matches 15 Jan and Jan 15, and a time of day after them.
var withoutYear = regexp.MustCompile(`^((?:\pL+,? )?(?:[0-9]{1,2}\pL* \pL{3,}|\pL{3,} [0-9]{1,2}\pL*))( [0-9]{1,2}:.*)?$`)

// nearestDate reads a typed date, which is zero if it is blank. One with no year lies at most two months before the start.
func nearestDate(text string, start time.Time) (date time.Time, ok bool) {
	if text = words.Line(text); text == "" {
		return time.Time{}, true
	}
	parts := withoutYear.FindStringSubmatch(text)
	if parts == nil {
		date, err := parse.Moment(text)
		return date, err == nil
	}
	earliest := start.AddDate(0, -2, 0)
	for _, year := range []int{earliest.Year(), earliest.Year() + 1} {
		if date, err := parse.Moment(fmt.Sprint(parts[1], " ", year, parts[2])); err == nil && !date.Before(earliest) {
			return date, date.Before(earliest.AddDate(1, 0, 0))
		}
	}
	return time.Time{}, false
}

// readDuration returns a typed time in the plan's unit. It refuses days unless they are
// that unit, as a day could be a working day or 24 hours.
func readDuration(text string, in plan.Unit) (duration float64, ok bool) {
	number, unit, err := parse.Quantity(text)
	switch {
	case err != nil || !isAmount(number):
		return 0, false
	case unit == 0 || unit == parse.Unit(in.Name):
		return number.Value, true
	default:
		return number.Value * unit.Seconds() / in.Length.Seconds(), unit < calendar.Day
	}
}

// isAmount takes 1.125 for a decimal, as the window itself writes numbers with a point.
func isAmount(n parse.Numeral) bool {
	return (!n.Ambiguous || n.Decimal == '.') && n.Value >= 0 && n.Value <= solver.MaxValue
}

package gui

import (
	"cmp"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/typed"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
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

	var enquiry whatif.Enquiry
	s.w.ask(prompt{
		title: deliverQuestion, content: form, fields: fields, accept: "Find the promise", size: fyne.NewSize(520, 0),
		check: func() (complaint string) {
			if enquiry, complaint = read(); complaint != "" || s.result.Timeline == nil {
				return complaint
			}
			return typed.Dates(&enquiry, ready.Text, wanted.Text, s.result.Input.Calendar.Start)
		},
		done: func() {
			enquiry.Name = cmp.Or(strings.TrimSpace(name.Text), name.PlaceHolder)
			s.w.session.Quote(enquiry)
		},
	})
}

// enquiryReader returns what a form holds, or what is wrong with it.
type enquiryReader func() (enquiry whatif.Enquiry, complaint string)

func addProductFields(form *widget.Form, r *plan.Result) (*field, enquiryReader) {
	product, quantity := newDropDown(nil, nil), newField("")
	for _, p := range r.Input.Products {
		product.Options = append(product.Options, p.Name)
	}
	product.SetSelectedIndex(0)
	form.Append(schema.Product.String(), product)
	form.Append(schema.Quantity.String(), quantity)
	return quantity, func() (whatif.Enquiry, string) {
		pieces, err := parse.Number(quantity.Text)
		if err != nil || pieces.Ambiguous || !typed.IsAmount(pieces) || pieces.Value == 0 {
			return whatif.Enquiry{}, "Type how many are wanted, such as 50 or 1200."
		}
		return whatif.Enquiry{Product: product.Selected, Quantity: pieces.Value}, ""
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
	return duration, func() (enquiry whatif.Enquiry, complaint string) {
		var ok bool
		if enquiry.Time, ok = typed.Duration(duration.Text, r.Input.Unit); !ok {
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

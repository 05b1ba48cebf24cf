package plan

import (
	"fmt"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Enquiry is an order that is not on the list: a quantity of a product or, with no product, one job.
type Enquiry struct {
	Name     string
	Product  string
	Quantity float64

	Time    float64
	Family  string
	Machine string // or a work centre; empty for any

	// These need a calendar, and may be zero. A whole day is wanted by the midnight that ends it.
	ReadyAt, WantedBy time.Time

	Promise *Promise // set once a date has been found for WantedBy, or its promise has been kept
}

func (e Enquiry) isKept() bool { return e.Promise != nil && e.Promise.Kept }

func (r *Result) add(enquiry Enquiry) error {
	p := r.Problem
	if r.Input.Lists(enquiry.Name) {
		return nil // it has become an order
	}
	if place, taken := r.Input.PromisedNames[spelling.Key(enquiry.Name)]; taken && !enquiry.isKept() {
		return fault.InFile("An order called %s has a promise already, in %s. Give this one another name, or clear that promise.", words.Quote(enquiry.Name), place)
	}
	if p.Times == solver.Matrix {
		return fault.InFile("A new order needs a time for every position. Add it to the %s and %s sheets.", schema.Jobs, schema.Theta)
	}
	jobs, err := r.jobsFor(enquiry)
	if err != nil {
		return err
	}
	if err := r.setDates(jobs, enquiry); err != nil {
		return err
	}
	weight, index := p.Weights[len(p.Weights)-1], commonLearningIndex(p.Jobs)
	if r.Input.DefaultWeight != nil && !r.Input.IsRouted() { // a routed plan has one weight for all
		weight = *r.Input.DefaultWeight
	}
	for _, job := range jobs {
		job.LearningIndex = index
		p.Jobs, p.Weights = append(p.Jobs, job), append(slices.Clip(p.Weights), weight)
	}
	if p.IsRouted() && !r.Input.IsRouted() && obstacleToRouting(p) != "" {
		return fault.InFile("An order with several operations or a wait does not go with position weights or limits, learning, or %s.", schema.WaitIfEarly)
	}
	return nil
}

// setDates gives an enquiry's operations the date of its material, and its promise.
func (r *Result) setDates(jobs []solver.Job, enquiry Enquiry) error {
	in, name := r.Input, words.Line(enquiry.Name)
	if in.Calendar == nil {
		if enquiry.ReadyAt.IsZero() && enquiry.WantedBy.IsZero() {
			return nil
		}
		return fault.InFile("Order %s has dates, so the plan needs a %s. Fill in that setting.", name, schema.Start)
	}
	if !enquiry.ReadyAt.IsZero() {
		jobs[0].ReadyAt = max(0, in.WorkUntil(enquiry.ReadyAt))
		r.noteChange(fmt.Sprintf("The material for %s comes on %s.", name, words.Moment(enquiry.ReadyAt)))
	}
	if enquiry.Promise != nil {
		jobs[len(jobs)-1].Promise = in.workingWindow(*enquiry.Promise)
	}
	return nil
}

// readyAt returns the clock time at which a job is ready, if it was given as one.
func (r *Result) readyAt(job int) time.Time {
	if enquiry := r.enquiryOf(job); enquiry != nil && !r.Problem.Jobs[job].Continues {
		return enquiry.ReadyAt
	}
	return r.Input.ReadyAt[job]
}

// jobsFor returns an enquiry's operations, and notes the change.
func (r *Result) jobsFor(enquiry Enquiry) ([]solver.Job, error) {
	name, products := words.Line(enquiry.Name), r.Input.Products
	if enquiry.Product == "" {
		job := solver.Job{Name: enquiry.Name, Time: enquiry.Time, Family: enquiry.Family}
		if r.HasMachines() || r.IsUnlimited(0) {
			job.Machines = r.machinesCalled(enquiry.Machine)
		}
		r.noteChange(fmt.Sprintf("Job %s is added, taking %s.", name, r.Input.Unit.Amount(job.Time)))
		return []solver.Job{job}, nil
	}
	product := spelling.Index(enquiry.Product, len(products), func(i int) string { return products[i].Name })
	if product < 0 {
		return nil, fault.InFile("Order %s is for %s, which is not on the %s sheet.", name, words.Quote(enquiry.Product), schema.Routings)
	}
	r.noteChange(fmt.Sprintf("Order %s is added, for %s of %s.", name, words.Number(enquiry.Quantity), words.Line(products[product].Name)))
	return products[product].Jobs(enquiry.Name, enquiry.Quantity), nil
}

// enquiryOf returns the enquiry that a job belongs to, or nil if it is listed.
func (r *Result) enquiryOf(job int) *Enquiry {
	if job < len(r.Input.Problem.Jobs) {
		return nil
	}
	return &r.WhatIf.Added[slices.IndexFunc(r.WhatIf.Added, func(e Enquiry) bool { return e.Name == r.Problem.Jobs[job].Name })]
}

// commonLearningIndex returns the index that all jobs share, or zero if they differ.
func commonLearningIndex(jobs []solver.Job) float64 {
	if slices.ContainsFunc(jobs, func(job solver.Job) bool { return job.LearningIndex != jobs[0].LearningIndex }) {
		return 0
	}
	return jobs[0].LearningIndex
}

package templates

import "time"

// content is what a workbook is filled with. Zero values leave their cells empty.
type content struct {
	about   string
	jobs    []job
	weights []float64

	startCost, sizeCost, defaultWeight, learningFloor float64

	variation, onTimeTarget float64
	promiseIn               string

	start       time.Time
	shifts      []shift
	machines    []machine
	changeovers []changeoversFrom

	routings []step
	stops    []stop
}

type job struct {
	name                  string
	time, learningIndex   float64
	pin, earliest, latest int
	theta                 []float64
	customer, part        string
	quantity              int

	promisedBy, readyAt time.Time
	family, machines    string
	importance          float64

	product, operation string
	partOf, neededAt   string
	waitAfter          float64
	started            time.Time
	timeLeft           float64
}

// shift is on a weekday, or on a date if that is set.
type shift struct {
	weekday  time.Weekday
	date     time.Time
	from, to time.Duration
	note     string
	machine  string
}

type machine struct {
	name          string
	speed         float64
	availableFrom time.Time
	setUpFor      string
	centre        string
	count         value
}

// changeoversFrom is a row of the Changeovers sheet, whose columns are in the order of its rows.
type changeoversFrom struct {
	family string
	times  []float64
}

// step is a row of the Routings sheet.
type step struct {
	product, operation, machine         string
	setUp, minutesEach, time, waitAfter float64
	family                              string
}

// stop is a row of the Downtime sheet.
type stop struct {
	machine  string
	from, to time.Time
	note     string
}

package input

import (
	"fmt"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// settings are those that the other sheets are read by. The rest go straight into the input.
type settings struct {
	*entries
	source                       setting[string]
	defaultWeight                setting[float64]
	learningIndex, learningFloor setting[float64]
	start                        setting[time.Time]
	changeoverTime               setting[float64]
	// starters are the costs that were made up for a workbook with no Settings sheet.
	starters []Setting
}

// readSettings reads the calendar on its way, as a cost per day depends on the length of the working day.
func (r *reading) readSettings() *settings {
	r.input.Unit = plan.Unit{Name: schema.TimeUnits[0].String(), Length: time.Hour}
	s := &settings{entries: r.readEntries()}
	s.readDateOrder()
	s.readStart()
	r.readCalendar(s)
	s.readTimeUnit()
	s.readCosts()
	s.source = s.choice(schema.TimeSource, schema.TimeSources)
	s.learningIndex = s.number(schema.LearningIndex, learningIndex)
	s.learningFloor = s.number(schema.LearningFloor, learningFloor)
	s.readShop()
	s.numbers.report()
	return s
}

func (s *settings) readDateOrder() {
	orders := map[string]parse.DateOrder{schema.DayFirst.String(): parse.DayFirst, schema.MonthFirst.String(): parse.MonthFirst}
	s.r.listOrder = orders[s.choice(schema.DateOrder, schema.DateOrders).value]
}

func (s *settings) readStart() {
	e := s.entry(schema.Start)
	s.start = setting[time.Time]{given: e.given(), place: e.place}
	switch label := parse.NewLabel(e.cell.Text); {
	case !e.given():
	case label.Is(schema.Now):
		s.start.value = s.r.now().Truncate(time.Minute)
	case label.Is(schema.Today):
		s.start.value = s.r.now().Truncate(calendar.Day)
	default:
		s.start.value, _ = s.r.moment(e.cell, e.place)
	}
}

// now returns the wall-clock time, held as UTC.
func (r *reading) now() time.Time {
	if !r.options.Now.IsZero() {
		return r.options.Now
	}
	return calendar.Now()
}

func (s *settings) readCosts() {
	p := &s.r.input.Problem
	p.WindowStartCost = s.cost(schema.WindowStartCost, schema.StarterStartCost)
	p.WindowSizeCost = s.cost(schema.WindowSizeCost, schema.StarterSizeCost)
	s.defaultWeight = s.number(schema.DefaultWeight, positionWeight)
	p.WindowType = solver.WindowType(s.choice(schema.WindowType, schema.WindowTypes).value)
	charged := s.choice(schema.Charged, schema.Charges)
	p.ChargePerJob = charged.value == schema.PerJob.String()
	if p.ChargePerJob && p.WindowType == solver.DIF {
		s.r.warnings.Add(charged.place, "Not used: under DIF each job's own window is charged. It applies to CON and SLK.")
	}
}

// cost returns a cost that a Settings sheet must give.
func (s *settings) cost(name schema.Name, starter float64) float64 {
	cost, set := s.number(name, windowCost), assignment(name, words.Exact(starter))
	switch {
	case cost.given || s.unsound || slices.Contains(s.misspelt, name.String()):
	case s.sheet == nil:
		return s.starter(name, starter)
	case cost.place.Row == 0:
		s.r.faults.Suggest(set, cost.place, "%s is missing. Add a row with that name and a cost of zero or more.", name)
	default:
		s.r.faults.Suggest(set, cost.place, "%s is empty. Type a cost of zero or more.", name)
	}
	return cost.value
}

func (s *settings) starter(name schema.Name, cost float64) float64 {
	s.starters = append(s.starters, Setting{name.String(), words.Exact(cost)})
	return cost
}

func (s *settings) warnOfStarters() {
	if len(s.starters) == 0 {
		return
	}
	var costs []string
	for _, starter := range s.starters {
		costs = append(costs, fmt.Sprint(starter.Name, " ", starter.Value))
	}
	s.r.warnings.Suggest(s.starters[0].Name+"="+s.starters[0].Value, fault.Place{},
		"There is no %s sheet, so starter costs are used: %s. Times with no unit are read as %s.",
		schema.Settings, words.List(costs, "and"), s.r.input.Unit.Plural())
}

func (s *settings) readShop() {
	r, p := s.r, &s.r.input.Problem
	wait := s.choice(schema.WaitIfEarly, schema.NoOrYes)
	variation, target := s.number(schema.TimeVariation, timeVariation), s.number(schema.OnTimeTarget, onTimeTarget)
	rounding := s.choice(schema.PromiseIn, schema.Roundings)
	efforts := map[string]solver.Effort{"Quick": solver.Quick, "Normal": solver.Normal, "Thorough": solver.Thorough}

	p.WaitIfEarly, p.Variation, p.OnTimeTarget = wait.value == schema.Yes.String(), variation.value, target.value
	r.input.PromiseIn = parse.Unit(rounding.value)
	r.input.Effort = efforts[s.choice(schema.SearchEffort, schema.Efforts).value]
	r.input.NoWorkList = s.choice(schema.WriteWorkList, schema.YesOrNo).value == schema.No.String()
	s.changeoverTime = s.number(schema.ChangeoverTime, changeoverTime)

	r.noteShopInput(p.WaitIfEarly, wait.place, schema.WaitIfEarly)
	r.noteShopInput(p.Variation != 0, variation.place, schema.TimeVariation)
	r.noteShopInput(p.OnTimeTarget != 0, target.place, schema.OnTimeTarget)
	r.noteShopInput(r.input.PromiseIn != 0, rounding.place, schema.PromiseIn)
	if r.input.PromiseIn == calendar.Day && !s.start.given {
		r.faults.Suggest(startNow, rounding.place, "Promising whole days needs a %s. Fill in that setting, or choose %s.", schema.Start, schema.Roundings[0])
	}
}

var startNow = assignment(schema.Start, schema.Now.String())

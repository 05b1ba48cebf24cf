// Package settings reads the Settings sheet, and the choices that override it.
package settings

import (
	"fmt"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// Settings holds the settings that the other sheets are read by. The rest go straight into the input.
type Settings struct {
	*entries
	out                          *draft.Plan
	Source                       Value[string]
	DefaultWeight                Value[float64]
	LearningIndex, LearningFloor Value[float64]
	Start                        Value[time.Time]
	ChangeoverTime               Value[float64]
	// WaitBetween is the Wait between operations, as time on the clock in the plan's unit.
	WaitBetween Value[float64]
	// DecimalMark is zero if the numbers must show it.
	DecimalMark parse.Mark

	// starters are the costs that were made up for a workbook with no Settings sheet.
	starters []Setting
}

// Load reads the Settings sheet and the choices that override it. With asNewest, the workbook's version is ignored.
// The values are checked in two steps, [Settings.ReadStart] and [Settings.ReadRest], with the calendar read between them:
// it needs the Start, and a cost per day needs its working day.
func Load(r *values.Reader, out *draft.Plan, choices []Setting, asNewest bool) *Settings {
	s := &Settings{entries: readEntries(r, choices, asNewest), out: out}
	out.Version, out.Reading.SetUp = s.Version, s.HasSheet()
	r.Version = s.Version
	s.DecimalMark = map[string]parse.Mark{schema.Point.String(): '.', schema.Comma.String(): ','}[s.Choice(schema.DecimalMark, schema.DecimalMarks).Value]
	return s
}

// ReadRest reads the settings that come after the calendar.
func (s *Settings) ReadRest() {
	s.readTimeUnit()
	s.readCosts()
	s.Source = s.Choice(schema.TimeSource, schema.TimeSources)
	s.LearningIndex = s.number(schema.LearningIndex, values.LearningIndex)
	s.LearningFloor = s.number(schema.LearningFloor, values.LearningFloor)
	s.readShop()
	s.readPace()
	s.numbers.Report()
}

func (s *Settings) readTimeUnit() {
	s.r.SetWorkingDay(s.out.Calendar, s.number(schema.HoursPerDay, values.HoursPerDay).Value, schema.WorkingDays.In(s.Version))
	unit := s.Choice(schema.TimeUnit, schema.TimeUnits)
	s.r.Unit = worktime.Unit{Name: unit.Value, Length: s.r.LengthOf(parse.Unit(unit.Value), unit.Place, false)}
	s.out.Unit = s.r.Unit
}

// ReadStart reads the order of dates, and the Start. now is the wall-clock time, held as UTC.
func (s *Settings) ReadStart(now time.Time) {
	orders := map[string]parse.DateOrder{schema.DayFirst.String(): parse.DayFirst, schema.MonthFirst.String(): parse.MonthFirst}
	s.r.ListOrder = orders[s.Choice(schema.DateOrder, schema.DateOrders).Value]

	e := s.entry(schema.Start)
	s.Start = Value[time.Time]{Given: e.given(), Place: e.place}
	switch label := parse.NewLabel(e.cell.Text); {
	case !e.given():
	case label.Is(schema.Now):
		s.Start.Value = now.Truncate(time.Minute)
	case label.Is(schema.Today):
		s.Start.Value = now.Truncate(calendar.Day)
	default:
		s.Start.Value, _ = s.r.Moment(e.cell, e.place)
	}
}

func (s *Settings) readCosts() {
	p := &s.out.Model
	p.WindowStartCost = s.cost(schema.WindowStartCost, schema.StarterStartCost)
	p.WindowSizeCost = s.cost(schema.WindowSizeCost, schema.StarterSizeCost)
	s.DefaultWeight = s.number(schema.DefaultWeight, values.PositionWeight)
	windows := s.Choice(schema.WindowType, schema.WindowTypes)
	p.WindowType, s.out.WindowTypePlace = solver.WindowType(windows.Value), windows.Place
	charged := s.Choice(schema.Charged, schema.Charges)
	p.ChargePerJob = charged.Value == schema.PerJob.String()
	if p.ChargePerJob && p.WindowType == solver.DIF {
		s.r.Warnings.Add(charged.Place, "Not used: under DIF each job's own window is charged. It applies to CON and SLK.")
	}
}

// cost returns a cost that a Settings sheet must give.
func (s *Settings) cost(name schema.Name, starter float64) float64 {
	cost, set := s.number(name, values.WindowCost), remedy.Set(name, words.Exact(starter))
	switch {
	case cost.Given || s.unsound || slices.Contains(s.misspelt, name.String()):
	case !s.HasSheet():
		return s.starter(name, starter)
	case cost.Place.Row == 0:
		s.r.Faults.Suggest(set, cost.Place, "%s is missing. Add a row with that name and a cost of zero or more.", name)
	default:
		s.r.Faults.Suggest(set, cost.Place, "%s is empty. Type a cost of zero or more.", name)
	}
	return cost.Value
}

func (s *Settings) starter(name schema.Name, cost float64) float64 {
	s.starters = append(s.starters, Setting{name.String(), words.Exact(cost)})
	return cost
}

// WarnOfStarters names the costs that were made up, if any were.
func (s *Settings) WarnOfStarters() {
	if len(s.starters) == 0 {
		return
	}
	var costs []string
	for _, starter := range s.starters {
		costs = append(costs, fmt.Sprint(starter.Name, " ", starter.Value))
	}
	s.r.Warnings.Suggest(s.starters[0].Name+"="+s.starters[0].Value, fault.Place{},
		"There is no %s sheet, so starter costs are used: %s.", schema.Settings, words.List(costs, "and"))
}

func (s *Settings) readShop() {
	r, p := s.r, &s.out.Model
	wait := s.Choice(schema.WaitIfEarly, schema.NoOrYes)
	variation, target := s.number(schema.TimeVariation, values.TimeVariation), s.number(schema.OnTimeTarget, values.OnTimeTarget)
	rounding := s.Choice(schema.PromiseIn, schema.Roundings)
	efforts := map[string]solver.Effort{"Quick": solver.Quick, "Normal": solver.Normal, "Thorough": solver.Thorough}

	p.WaitIfEarly, p.Variation, p.OnTimeTarget = wait.Value == schema.Yes.String(), variation.Value, target.Value
	s.out.PromiseIn = parse.Unit(rounding.Value)
	s.out.Effort = efforts[s.Choice(schema.SearchEffort, schema.Efforts).Value]
	s.out.NoWorkList = s.Choice(schema.WriteWorkList, schema.YesOrNo).Value == schema.No.String()
	s.ChangeoverTime = s.number(schema.ChangeoverTime, values.ChangeoverTime)
	s.WaitBetween = s.number(schema.WaitBetween, values.Wait)
	s.out.HoldFor = r.DayOfWork()
	if hold := s.number(schema.HoldPlanFor, values.Hold); hold.Given {
		s.out.HoldFor = hold.Value
	}

	s.out.NoteShopInput(p.WaitIfEarly, wait.Place, schema.WaitIfEarly)
	s.out.NoteShopInput(p.Variation != 0, variation.Place, schema.TimeVariation)
	s.out.NoteShopInput(p.OnTimeTarget != 0, target.Place, schema.OnTimeTarget)
	s.out.NoteShopInput(s.out.PromiseIn != 0, rounding.Place, schema.PromiseIn)
	if s.out.PromiseIn == calendar.Day && !s.Start.Given {
		r.Faults.Suggest(remedy.StartNow, rounding.Place, "Promising whole days needs a %s. Fill in that setting, or choose %s.", schema.Start, schema.Roundings[0])
	}
}

// UseStarterWeight makes up a Default weight, if none is given.
func (s *Settings) UseStarterWeight() {
	if !s.DefaultWeight.Given {
		s.DefaultWeight = Value[float64]{Value: s.starter(schema.DefaultWeight, schema.StarterWeight), Given: true}
	}
}

// NeedsWeights reports whether the workbook must have a Weights sheet.
func (s *Settings) NeedsWeights() bool { return !s.DefaultWeight.Given && s.HasSheet() && !s.unsound }

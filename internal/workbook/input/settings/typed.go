package settings

import (
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// AsTyped returns each setting that is given, as a planner would type it. It takes the place of [Settings.ReadRest].
func (s *Settings) AsTyped() map[string]string {
	typed := map[string]string{}
	for name, e := range s.byName {
		isShare := e.is(schema.TimeVariation) || e.is(schema.OnTimeTarget) || e.is(schema.Pace)
		switch {
		case !e.given():
		case isShare && e.cell.Kind == grid.Number:
			typed[name] = words.Exact(100*e.cell.Number) + "%"
		case e.is(schema.Start) && e.cell.Kind == grid.Number && e.place.Col != 0 && !content.IsDate(e.cell):
			e.cell.Kind = grid.Date
			fallthrough
		default:
			typed[name] = s.typed(e)
		}
	}
	s.readTimeUnit()
	s.convertUnits(typed)
	return typed
}

// convertUnits retypes the settings whose names give a unit, as a choice is always in the time unit.
func (s *Settings) convertUnits(typed map[string]string) {
	for name, e := range s.byName {
		if !e.given() || e.label.Unit == 0 || !parse.IsMeasured(e.name) {
			continue
		}
		q := values.WindowCost
		if e.is(schema.ChangeoverTime) || e.is(schema.HoldPlanFor) {
			q = values.ChangeoverTime
		} else if e.is(schema.WaitBetween) {
			typed[name] = words.Exact(s.number(e.name, values.Wait).Value*s.r.Unit.Length.Hours()) + " h" // as a day of waiting is not a working day
			continue
		}
		if value := s.number(e.name, q).Value; value != 0 {
			typed[name] = words.Exact(value)
		}
	}
}

package settings

import (
	"slices"
	"strconv"
	"time"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

// Choices take the place of what the workbook says, until they are saved in it.
type Choices struct {
	Settings []Setting
	// Shifts, if not nil, replace the Calendar sheet's weekday rows. Its dated rows still count.
	Shifts []Shift
}

// IsZero reports whether nothing is chosen.
func (c Choices) IsZero() bool { return len(c.Settings) == 0 && c.Shifts == nil }

// Setting is a setting as a planner would type it. An empty value clears the setting.
type Setting struct{ Name, Value string }

// Shift is a shift that repeats every week.
type Shift struct {
	Day      time.Weekday
	From, To time.Duration // since midnight
}

// With returns a copy of the choices in which the setting has this value.
func (c Choices) With(name schema.Name, value string) Choices {
	others := slices.DeleteFunc(slices.Clone(c.Settings), func(s Setting) bool { return parse.NewLabel(s.Name).Is(name) })
	c.Settings = slices.Concat(others, []Setting{{name.String(), value}})
	return c
}

// Value returns what was last chosen for a setting, however its name was spelt.
func (c Choices) Value(name schema.Name) (value string, chosen bool) {
	for _, setting := range slices.Backward(c.Settings) {
		if parse.NewLabel(setting.Name).Is(name) {
			return setting.Value, true
		}
	}
	return "", false
}

// WithStarterCosts spells out what a list with no Settings sheet is planned with. Once it has one, they are required.
func (c Choices) WithStarterCosts() Choices {
	for _, starter := range []struct {
		name schema.Name
		cost int
	}{{schema.WindowStartCost, schema.StarterStartCost}, {schema.WindowSizeCost, schema.StarterSizeCost}, {schema.DefaultWeight, schema.StarterWeight}} {
		if value, _ := c.Value(starter.name); value == "" {
			c = c.With(starter.name, strconv.Itoa(starter.cost))
		}
	}
	return c
}

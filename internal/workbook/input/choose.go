package input

import (
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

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

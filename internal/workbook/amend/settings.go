package amend

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

var settingsHeadings = []heading{{schema.Setting, 28, ""}, {schema.Value, 32, ""}}

// SaveSettings writes the choices into the Settings and Calendar sheets, so that the workbook says what they said.
// It adds Settings if that is missing, and Calendar too if there is a start or shifts.
// If the workbook is at fault, the error is a [*fault.Error].
func SaveSettings(ctx context.Context, b *book.Book, choices input.Choices) (*book.Book, error) {
	return amend(ctx, b, func(e *edit) error {
		s, err := e.openSettings(ctx)
		if err != nil {
			return err
		}
		if err := s.save(choices.Settings); err != nil {
			return err
		}
		if choices.Shifts == nil && !s.hasStart() {
			return nil
		}
		return e.saveCalendar(ctx, choices.Shifts)
	})
}

// settingsSheet is the Settings sheet, and where each setting is.
type settingsSheet struct {
	*sheet
	at input.SettingsLayout
}

func (e *edit) openSettings(ctx context.Context) (s settingsSheet, err error) {
	s.at, err = input.LocateSettings(ctx, e.book)
	switch {
	case err != nil:
		return s, err
	case s.at.Sheet == "":
		s.sheet, err = e.addSheet(schema.Settings, settingsHeadings)
	default:
		s.sheet, err = e.openList(ctx, e.book.Sheets[e.book.Index(s.at.Sheet)], s.at.HeaderRow, settingsHeadings)
	}
	if s.at.HeaderRow == 0 {
		s.at.NameCol, s.at.ValueCol = 1, 2
	}
	return s, err
}

func (s settingsSheet) save(settings []input.Setting) error {
	for i, setting := range settings {
		usual, known := input.SettingNamed(setting.Name)
		if !known {
			return fault.InFile("%s is not a setting, so nothing was changed.", words.Quote(setting.Name))
		}
		isOverruled := slices.ContainsFunc(settings[i+1:], func(later input.Setting) bool { return parse.NewLabel(later.Name).Is(usual) })
		if isOverruled {
			continue
		}
		if err := s.saveOne(usual, setting); err != nil {
			return err
		}
	}
	return nil
}

func (s settingsSheet) saveOne(usual schema.Name, setting input.Setting) (err error) {
	typed, row := strings.TrimSpace(setting.Value), s.at.Rows[usual.String()]
	if typed == "" {
		s.set(s.at.ValueCol, row, value{})
		return nil
	}
	// A value is in the unit that its name gives, so the two are saved together.
	label, unit := usual.String(), parse.NewLabel(setting.Name).Unit
	if unit != 0 && parse.IsMeasured(usual) {
		label = setting.Name
	} else {
		unit = 0
	}
	if row == 0 {
		row, err = s.addRow(s.lastSetting(), s.at.NameCol, s.at.ValueCol)
		if err != nil {
			return err
		}
		s.at.Rows[usual.String()] = row
	}
	if s.added[row] || s.at.Units[usual.String()] != unit {
		s.set(s.at.NameCol, row, text(label))
	}
	if v := s.edit.settingValue(usual, typed); !s.edit.says(s.values[row].At(s.at.ValueCol), v) {
		s.set(s.at.ValueCol, row, v)
	}
	return nil
}

func (s settingsSheet) lastSetting() (last int) {
	for _, row := range s.at.Rows {
		last = max(last, row)
	}
	return last
}

func (s settingsSheet) hasStart() bool {
	row := s.at.Rows[schema.Start.String()]
	if v, changes := s.changes[position{s.at.ValueCol, row}]; changes {
		return v != value{}
	}
	return s.values[row].At(s.at.ValueCol).Kind != grid.Blank
}

// settingValue gives what was typed its type. Headers, statuses and the names of sheets and files stay text.
func (e *edit) settingValue(setting schema.Name, typed string) value {
	is := func(other schema.Name) bool { return other.String() == setting.String() }
	namesTable := slices.ContainsFunc(schema.Tables, func(t *schema.Table) bool { return setting.IsAmong(t.Settings()...) })
	if namesTable || setting.IsAmong(schema.SkipStatuses, schema.RunningStatuses, schema.StageColumns, schema.Encoding, schema.OwnColumns, schema.OwnSheets) {
		return name(typed)
	}
	if t, err := parse.Moment(typed); err == nil && is(schema.Start) {
		return e.moment(t)
	}
	numeral, err := parse.Number(typed)
	_, errPlain := strconv.ParseFloat(typed, 64)
	switch {
	case err != nil, numeral.Ambiguous && errPlain != nil:
		return text(typed)
	case strings.HasSuffix(typed, "%"):
		return number(asExcelKeeps(numeral.Value), grid.AsPercentage)
	case (is(schema.TimeVariation) || is(schema.OnTimeTarget) || is(schema.Pace)) && math.Abs(numeral.Value) < 1:
		return number(numeral.Value, grid.AsPercentage)
	default:
		return number(numeral.Value, grid.AsNumber)
	}
}

// asExcelKeeps rounds to 15 digits, so that 99.9% is 0.999.
func asExcelKeeps(n float64) float64 {
	rounded, _ := strconv.ParseFloat(words.Exact(n), 64)
	return rounded
}

// says reports whether a cell already has a value's meaning.
func (e *edit) says(cell grid.Cell, v value) bool {
	switch {
	case cell.Kind == grid.Error, cell.Kind == grid.Uncalculated:
		return false
	case !v.isNumber:
		return strings.TrimSpace(e.cells.Display(cell)) == v.text
	case v.look == grid.AsDate || v.look == grid.AsDateAndTime:
		t, err := parse.Moment(cell.Text)
		return cell.Kind == grid.Date && e.book.Time(cell.Number).Equal(e.book.Time(v.number)) || err == nil && t.Equal(e.book.Time(v.number))
	case cell.Kind == grid.Text:
		numeral, err := parse.Number(cell.Text)
		return err == nil && !numeral.Ambiguous && asExcelKeeps(numeral.Value) == asExcelKeeps(v.number)
	default:
		hasOwnUnit := parse.NewLabel("("+e.cells.FormatUnit(cell)+")").Unit != 0
		return cell.Kind == grid.Number && !hasOwnUnit && asExcelKeeps(cell.Number) == asExcelKeeps(v.number)
	}
}

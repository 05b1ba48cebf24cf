package input

import (
	"context"
	"time"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/doubts"
	"github.com/duewindow/duewindow/internal/workbook/input/routings"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/shifts"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Survey is what the set-up screen shows of a workbook, even one that cannot be planned yet.
type Survey struct {
	Sheets  []string // those that could hold the jobs
	Sheet   string   // the one chosen or guessed
	Headers []string
	Rows    [][]string // the first rows under the header, a text for each of Headers

	// Columns holds the header chosen or guessed for each of schema.JobColumns, by its usual spelling.
	Columns map[string]string
	// Settings holds each setting that is filled in or chosen, by its usual spelling, as a planner would type it.
	Settings map[string]string
	// TimesUnit is the unit that the sheet itself gives its times, as one of schema.TimeUnits; empty if it gives none.
	TimesUnit string
	Statuses  []Status
	Shifts    []Shift  // the weekly ones
	SetUp     bool     // whether the workbook has a Settings sheet
	Repeats   bool     // whether an order has several rows
	Stages    []string // the headers that are stages, or could be
	Offers

	Encodings Encodings
}

// Offers are what the list's values suggest, whatever its headers say.
type Offers = doubts.Offers

// Status is a value of the Status column.
type Status = orderlist.Status

// SurveyBook surveys the workbook b, which is the file at path, as the newest version would read it with the choices in options.
// It guesses where [Read] would ask, and passes over faults. Its error is of a damaged file, or of cancellation.
func SurveyBook(ctx context.Context, b *book.Book, path string, options Options) (*Survey, error) {
	f, err := table.Open(ctx, b, options.Progress)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	r, out := values.NewReader(f), draft.New()

	s := settings.Load(r, out, options.Choices.Settings, true)
	anyStart := settings.Value[time.Time]{Value: options.now(), Given: true} // or the shifts would not be read
	shifts.Read(r, out, anyStart, options.Choices.Shifts)
	survey := &Survey{Columns: map[string]string{}, Settings: s.AsTyped(), Shifts: shifts.Weekly(out.Calendar), SetUp: s.HasSheet()}

	if listFile := openListFile(f, path, s.Text(schema.JobsFile)); listFile != nil {
		if listFile.IsJobsFile {
			defer listFile.Close()
		}
		survey.Encodings = decodeList(listFile, s)
		list := orderlist.Survey(r.In(listFile), s, routings.Find(r, out).Place())
		survey.Sheets, survey.Sheet, survey.Headers, survey.Rows = list.Sheets, list.Sheet, list.Headers, list.Rows
		survey.Columns, survey.TimesUnit, survey.Statuses = list.Columns, list.TimesUnit, list.Statuses
		survey.Repeats, survey.Stages, survey.Offers = list.Repeats, list.Stages, list.Offers
	}
	if f.Fatal != nil {
		return nil, f.Fatal
	}
	return survey, nil
}

// Outline is what the settings alone say of a workbook.
type Outline struct {
	SetUp    bool   // whether it has a Settings sheet
	JobsFile string // that setting, or ""
}

// ReadOutline reads only the settings, and passes over their faults. Its error is of a damaged file, or of cancellation.
func ReadOutline(ctx context.Context, b *book.Book, choices Choices) (Outline, error) {
	return withReader(ctx, b, func(r *values.Reader) (Outline, error) {
		s := settings.Load(r, draft.New(), choices.Settings, true)
		return Outline{SetUp: s.HasSheet(), JobsFile: s.Text(schema.JobsFile).Value}, r.Fatal
	})
}

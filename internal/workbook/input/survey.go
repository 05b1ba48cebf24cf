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
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Survey is what the set-up screen shows of a workbook, even one that cannot be planned yet.
type Survey struct {
	orderlist.Preview
	Routings, Machines Glance // zero if there are none
	// SheetsFor holds the sheets on which those two could be, and Files the other files in the folder.
	SheetsFor map[*schema.Table][]string
	Files     []string
	// Settings holds each setting that is filled in or chosen, by its usual spelling, as a planner would type it.
	Settings map[string]string
	// Mistakes holds what is wrong with the tables' settings, in the same way.
	Mistakes  map[string]string
	Shifts    []Shift // the weekly ones
	SetUp     bool    // whether the workbook has a Settings sheet
	Encodings Encodings
}

type (
	// Glance is a table's first rows, and what its columns mean.
	Glance = table.Glance
	// Offers are what the list's values suggest, whatever its headers say.
	Offers = doubts.Offers
	// Status is a value of the Status column.
	Status = orderlist.Status
	// Encodings says how an export's bytes are read as text.
	Encodings = sources.Encodings
)

// GlanceRows is the most rows that a [Glance] has.
const GlanceRows = table.GlanceRows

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
	s.ReadStart(options.now())
	anyStart := settings.Value[time.Time]{Value: options.now(), Given: true} // or the shifts would not be read
	shifts.Read(r, out, anyStart, options.Choices.Shifts)
	survey := &Survey{Settings: s.AsTyped(), Shifts: shifts.Weekly(out.Calendar), SetUp: s.HasSheet(), SheetsFor: map[*schema.Table][]string{}}
	src := sources.New(r, path, s)
	defer src.Close()
	products := routings.Find(src, out)
	survey.Routings, survey.Machines, survey.Files = products.Glance(), shop.GlanceAtMachines(src), src.Beside()
	if list := src.FileOf(schema.JobsTable); list != nil {
		survey.Preview, survey.Encodings = *orderlist.Survey(list, src, products.Place()), src.EncodingsOf(list)
	}
	survey.Mistakes = map[string]string{}
	for _, t := range schema.Tables {
		survey.SheetsFor[t] = src.SheetsFor(t)
		for _, fault := range f.Faults.Faults() {
			for _, name := range t.Settings() {
				if setting := s.Text(name); setting.Given && setting.Place == fault.Place {
					survey.Mistakes[name.String()] = fault.Message
				}
			}
		}
	}
	if f.Fatal != nil {
		return nil, f.Fatal
	}
	return survey, nil
}

// Outline is what the settings alone say of a workbook.
type Outline struct {
	SetUp    bool     // whether it has a Settings sheet
	JobsFile string   // that setting, or ""
	Files    []string // all that the settings name
}

// ReadOutline reads only the settings, and passes over their faults. Its error is of a damaged file, or of cancellation.
func ReadOutline(ctx context.Context, b *book.Book, choices Choices) (Outline, error) {
	return withReader(ctx, b, func(r *values.Reader) (Outline, error) {
		s := settings.Load(r, draft.New(), choices.Settings, true)
		return Outline{SetUp: s.HasSheet(), JobsFile: s.Text(schema.JobsFile).Value, Files: sources.Named(s)}, r.Fatal
	})
}

// HeadersOf returns those of a sheet or a file that a formula could look up.
func HeadersOf(ctx context.Context, b *book.Book, path string, choices Choices, table string) ([]string, error) {
	return withReader(ctx, b, func(r *values.Reader) ([]string, error) {
		src := sources.New(r, path, settings.Load(r, draft.New(), choices.Settings, true))
		defer src.Close()
		return src.HeadersOf(table), r.Fatal
	})
}

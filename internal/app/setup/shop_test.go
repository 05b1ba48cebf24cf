package setup

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// screen follows a form as the window does, reading the files again after each choice.
type screen struct {
	Form
	t    testing.TB
	path string
}

// open saves files, each a name and then its text, and sets up the first.
func open(t testing.TB, files ...string) *screen {
	t.Helper()
	folder := t.TempDir()
	for file := range slices.Chunk(files, 2) {
		tb.Must(t, os.WriteFile(filepath.Join(folder, file[0]), []byte(strings.ReplaceAll(file[1], " / ", "\n")), 0o600))
	}
	s := &screen{t: t, path: filepath.Join(folder, files[0])}
	survey, err := workbook.SurveyFile(t.Context(), s.path, input.Choices{})
	tb.Must(t, err)
	s.Form = Suggest(survey).WithShop(t.Context(), s.path)
	return s
}

func (s *screen) follow(f Form) {
	s.t.Helper()
	survey, err := workbook.SurveyFile(s.t.Context(), s.path, f.Choices)
	if tb.Must(s.t, err); !f.Outdated {
		s.t.Fatal("the screen would not follow this choice")
	}
	s.Form = f.Surveyed(survey).WithShop(s.t.Context(), s.path)
}

func (s *screen) answer(question, label string) {
	s.t.Helper()
	for _, q := range s.Questions() {
		for _, a := range slices.Concat(q.Answers, q.Others) {
			if strings.Contains(q.Text, question) && strings.HasPrefix(a.Label, label) && !q.IsAnswered() {
				s.follow(a.Choose(s.Form))
				return
			}
		}
	}
	s.t.Fatalf("no open question about %s has the answer %s: %+v", question, label, s.Questions())
}

func TestAListIsSetUpByAnsweringAndNothingIsLeftUnsaid(t *testing.T) {
	s := open(t, "orders.csv", "Order,Step,Folge,Where,Minutes,Price,Customer / A,Weld,2,7,60,9.5,Acme / A,Cut,1,8,30,9.5,Acme / B,Cut,1,8,90,4,Birch")
	if !strings.HasPrefix(s.Shop.Checks[0], "No machine is named") || s.Shop.Totals != "2 orders, 3 operations and 3 hours of work." {
		t.Errorf("got %+v", s.Shop)
	}
	s.answer("sequence", "Folge: 2, 1")
	if !strings.Contains(s.Unanswered(), "machine") {
		t.Errorf("the open question is %q", s.Unanswered())
	}
	s.answer("machine", "Where: 7, 8")
	s.follow(s.Set(schema.TimeUnit, "Minutes").SetCount("8", 3).SetCount("7", 0).SetCount("8", 2))
	if got := fmt.Sprint(s.Shop.Workplaces, s.Shop.Checks, len(s.Shop.Unused), s.Unanswered()); got != "[{8 2 2} {7 0 1}] [] 1" || !strings.HasPrefix(s.Shop.Sample, "A: operation Cut") {
		t.Errorf("got %+v", s.Shop)
	}
	written, err := workbook.SaveSettings(t.Context(), s.path, s.Final(), false)
	tb.Must(t, err)
	for header, want := range map[string]int{"Price": 0, "Cost": 1} { // a column that appears later is named again
		tb.Must(t, os.WriteFile(s.path, []byte("Order,Step,Folge,Where,Minutes,"+header+"\nA,Cut,1,8,30,9"), 0o600))
		w, err := workbook.Read(t.Context(), written.Path, nil)
		if tb.Must(t, err); len(w.Input.Warnings) != want || len(w.Input.Machines) != 2 {
			t.Errorf("with %s, the warnings are %v", header, w.Input.Warnings)
		}
	}
}

func TestRoutingsInAnotherFileAreMappedOnTheScreen(t *testing.T) {
	s, routings := open(t, "orders.csv", "Order,Nr,Qty / A,P,30", "times.csv", "Xa,Xb,Xc / P,Saw,4"), schema.RoutingsTable
	if s.Shop.Problem == "" || fmt.Sprint(s.OtherTables()) != "[times.csv]" || s.Needs(schema.Product) {
		t.Errorf("got %+v, with %v", s.Shop, s.OtherTables())
	}
	s.follow(s.SetFileOf(routings, "times.csv"))
	if got := fmt.Sprint(s.Headers(routings), s.Glance(routings).Rows, s.Needs(schema.Product)); got != "[Xa Xb Xc] [[P Saw 4]] true" {
		t.Errorf("got %s", got)
	}
	s.follow(s.SetColumn(schema.Product, "Nr").SetColumnOf(routings, schema.Product, "Xa").SetColumnOf(routings, schema.Machine, "Xb").SetColumnOf(routings, schema.TimePerPiece, "[Xc] / 60"))
	if s.Shop.Totals != "1 order and 2 hours of work." || s.MeaningOf(routings, "Xc") != "In a formula" || len(s.Headers(routings)) != 3 {
		t.Errorf("got %+v, from %+v", s.Shop, s.Glance(routings))
	}
}

func TestAFormulaIsTriedOnTheFirstRows(t *testing.T) {
	s := open(t, "orders.csv", "Order,Part,Qty / A,P,30 / B,Q,1", "my times.csv", "Part,Min [net] / P,4")
	headers := s.HeadersOf(t.Context(), s.path, "my times.csv")
	for text, want := range map[string]string{
		"[Qty] * " + Lookup("Part", "my times.csv", headers[0], headers[1]): "120   from Part P, Qty 30;The formula of Processing time column fails",
		"[Qty] *":                            "At character 8, it ends",
		"2":                                  "A formula needs a [column]",
		"[Qti] * 2":                          `Processing time column, at character 1 of its formula: there is no column "Qti"`,
		Lookup("Part", "gone.csv", "A", "B"): `Processing time column, at character 17 of its formula: "gone.csv" cannot be read`,
	} {
		trial := s.Try(t.Context(), s.path, schema.JobsTable, schema.ProcessingTime, text)
		if got := trial.Problem + strings.Join(trial.Rows, ";"); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s", text, got)
		}
	}
}

func TestAStatusIsTakenInByAnyOfItsCodes(t *testing.T) {
	f := Form{Survey: list("")}.SetSkip("CNF", true).SetSkip("TECO", true)
	if !f.Skips("CNF REL") || f.Skips("PCNF REL") || f.SetSkip("CNF REL", false).Value(schema.SkipStatuses) != "Done, TECO" {
		t.Errorf("got %v", f.Skipped())
	}
}

// BenchmarkFollowingAChoice is what the screen does after each choice, with 20,000 rows, against one plain reading.
func BenchmarkFollowingAChoice(b *testing.B) {
	rows := []string{"Order,Op,Cell,Qty,Cycle (s),Status,Due,Xa,Xb"}
	for i := range 20_000 {
		rows = append(rows, fmt.Sprintf("W%d,%d,M%d,%d,%d,Open,2027-03-%02d,%d,K%d", i/4, 10+i%4, i%31, 1+i%90, 5+i%70, 1+i/4%28, i%13, i%5))
	}
	s := open(b, "orders.csv", strings.Join(rows, " / "))
	var reading time.Duration
	for b.Loop() {
		s.follow(s.SetColumn(schema.Machine, "Cell"))
		began := time.Now()
		_, err := workbook.Open(b.Context(), s.path, input.Options{Choices: s.Final()})
		tb.Must(b, err)
		reading += time.Since(began)
	}
	b.ReportMetric((b.Elapsed()-reading).Seconds()/reading.Seconds(), "readings")
}

func TestAMachineThatIsGuessedFromItsValuesIsAskedAbout(t *testing.T) {
	s := open(t, "orders.csv", "Order,Op,Xyz,Hours / A,10,K1,1 / A,20,K2,2 / B,10,K2,3 / B,20,K1,5")
	if s.Column(schema.Machine) != "Xyz" {
		t.Errorf("got %v", s.Survey.Columns)
	}
	s.answer("machine", "Xyz: K1, K2")
}

func TestANameAndATimeThatAreOnlyGuessedAreAskedAbout(t *testing.T) {
	s := open(t, "orders.csv", "Xa,Release (min),Xb,Centro trabalho / W1,0,2,K1 / W2,30,4,K1")
	s.answer("job or the order", "Xa")
	s.answer("time of the whole job", "Xb")
	if q := s.Questions()[2]; !strings.HasPrefix(q.Answers[0].Label, "Centro trabalho") || s.Shop.Totals != "2 orders and 6 hours of work." {
		t.Errorf("asks %+v of %+v", q, s.Shop)
	}
}

func TestTheScreenShowsWhatReadingWouldWarnOf(t *testing.T) {
	s := open(t, "orders.csv", "Job,Op,Machine,Hours,Price / A,10,Saw,1,3 / A,10,Mill,2,3")
	if len(s.Shop.Doubts) != 1 || !strings.Contains(s.Shop.Doubts[0], "twice") || !s.Needs(schema.Machine) {
		t.Errorf("got %+v", s.Shop)
	}
	if s = open(t, "orders.csv", "Job,Machine,Hours / A,Saw,1"); s.Shop.Sample == "" || len(s.Shop.Doubts) > 0 {
		t.Errorf("got %+v", s.Shop)
	}
}

func TestStagesAreMarkedOnTheListAloneAndNeedNoMachine(t *testing.T) {
	s := open(t, "orders.csv", "Order,Saw,Mill,Xyz / A,1,2,K1 / B,2,1,K2 / C,1,1,K1 / D,1,1,K2 / E,1,1,K1 / F,1,1,K2")
	s.follow(s.Set(schema.StageColumns, "Saw, Mill"))
	if got := fmt.Sprint(s.MeaningOf(schema.JobsTable, "Saw"), s.MeaningOf(schema.JobsTable, "Xyz"), s.MeaningOf(schema.RoutingsTable, "Saw"), s.Unanswered()); got != "Stage" {
		t.Errorf("got %q", got)
	}
}

func TestAQuestionShowsOnlyItsLikelyColumns(t *testing.T) {
	s := open(t, "orders.csv", "Job,Op,Folge,Machine,Hours / A,Weld,2,M,1 / A,Cut,1,N,2")
	if q := s.Questions()[0]; len(q.Answers) != 2 || len(q.Others) != 4 {
		t.Errorf("asks %+v", q)
	}
}

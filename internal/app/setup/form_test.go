package setup

import (
	"fmt"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

func list(due string) *input.Survey {
	s := &input.Survey{}
	s.Sheets, s.Sheet, s.Headers, s.Rows = []string{"Sheet1"}, "Sheet1", []string{"Order", "Processing time", "Due", "State"}, [][]string{{"A", "2", due, "Open"}}
	s.Columns = map[string]string{"Job": "Order", "Processing time": "Processing time", "Promised by": "Due", "Status": "State"}
	s.Statuses = []input.Status{{Name: "Open", Rows: 1}, {Name: "Done", Rows: 1, Finished: true}}
	return s
}

func TestTheGuessesThatWereShownAreSpeltOut(t *testing.T) {
	choices := Suggest(list("2027-01-05")).Final()
	want := "[{Window start cost 1} {Window size cost 2} {Default weight 10} {Start Now} " +
		"{Job column Order} {Promised by column Due} {Status column State} {Time unit Hours} {Skip statuses Done}]"
	if got := fmt.Sprint(choices.Settings); got != want || len(choices.Shifts) != 5 {
		t.Errorf("got %s and %d shifts", got, len(choices.Shifts))
	}
}

func TestDueDatesThatCountFromZeroGetNoStart(t *testing.T) {
	choices := Suggest(list("12")).Final()
	if _, chosen := choices.Value(schema.Start); chosen || choices.Shifts != nil {
		t.Errorf("got %+v", choices)
	}
}

func TestAHeaderHasOneMeaning(t *testing.T) {
	f := Suggest(list("")).SetColumn(schema.ReadyAt, "Due")
	if due, ready := f.Value(schema.ColumnSetting(schema.PromisedBy)), f.Value(schema.ColumnSetting(schema.ReadyAt)); due != "none" || ready != "Due" || !f.Outdated {
		t.Errorf("promised by %q, ready at %q", due, ready)
	}
}

func TestUntickingTheLastStatusSkipsNone(t *testing.T) {
	choices := Suggest(list("")).SetSkip("Done", false).Final()
	if skipped, _ := choices.Value(schema.SkipStatuses); skipped != "" {
		t.Errorf("%q is skipped", skipped)
	}
}

func TestASimpleListIsAskedNothingAboutOperations(t *testing.T) {
	f := Suggest(list(""))
	if slices.ContainsFunc(schema.OperationColumns, f.Needs) || f.AsksRunning() {
		t.Error("it is asked")
	}
	if f.Survey.Repeats = true; !f.Needs(schema.Operation) {
		t.Error("names that repeat need an Operation column")
	}
}

func TestStagesRunFromLeftToRightHoweverTheyAreTicked(t *testing.T) {
	f := Form{Survey: &input.Survey{}}
	f.Survey.Headers = []string{"Order", "Cut", "Weld", "Paint"}
	f = f.SetStage("Paint", true).SetStage("Cut", true).SetStage("Weld", true).SetStage("Paint", false)
	if got := f.Value(schema.StageColumns); got != "Cut, Weld" || !f.Outdated || f.MeaningOf(schema.JobsTable, "Cut") != "Stage" {
		t.Errorf("got %q", got)
	}
}

func TestRunningStatusesAreSpeltOutEvenIfNone(t *testing.T) {
	survey := list("")
	survey.Statuses = append(survey.Statuses, input.Status{Name: "WIP", Running: true})
	f := Suggest(survey)
	guessed, _ := f.Final().Value(schema.RunningStatuses)
	unticked, _ := f.SetRunning("WIP", false).Final().Value(schema.RunningStatuses)
	if guessed != "WIP" || unticked != "none" {
		t.Errorf("got %q, and then %q", guessed, unticked)
	}
}

func TestATimeThatMayBeByThePieceIsAskedAbout(t *testing.T) {
	survey := list("")
	survey.WholeOrByPiece = "Processing time"
	f := *Suggest(survey)
	questions := f.Questions()
	if len(questions) != 1 || questions[0].IsAnswered() {
		t.Fatalf("asks %v", questions)
	}
	f = questions[0].Answers[1].Choose(f)
	if whole, each := f.Value(schema.ColumnSetting(schema.ProcessingTime)), f.Value(schema.ColumnSetting(schema.TimePerPiece)); whole != "none" || each != "Processing time" {
		t.Errorf("the whole time is %q, and that of a piece %q", whole, each)
	}
}

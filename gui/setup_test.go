package gui

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

func openedExport(t *testing.T, text string) *harness {
	t.Helper()
	path := filepath.Join(t.TempDir(), "orders.csv")
	tb.Must(t, os.WriteFile(path, []byte(text), 0o600))
	return opened(t, path)
}

func (h *harness) answer(label string) {
	h.t.Helper()
	var offered []string
	for _, object := range h.visible() {
		if radio, ok := object.(*widget.RadioGroup); ok {
			if offered = append(offered, radio.Options...); slices.Contains(radio.Options, label) {
				radio.SetSelected(label)
				h.settle()
				return
			}
		}
	}
	h.t.Fatalf("there is no answer %q among %q", label, offered)
}

func TestAPlainListIsAskedNothingAndItsOddRowCanBeLeftOut(t *testing.T) {
	h := openedExport(t, "Job,Hours,Customer\nA,1,Acme\nB,soon,Acme\nC,3,Birch\nD,5,Birch\nE,7,Acme\nF,2,Birch\n")
	if form := h.state.Form; form.Shop.Sample != "" || len(form.Questions()) > 0 {
		t.Errorf("shows %q, and asks %v", form.Shop.Sample, form.Questions())
	}
	h.press("Plan it")
	h.see("The rest can be planned without 1 order: B (row 3).")
	h.press("Plan without them")
	h.see("Odd rows leave out 1 order: B (row 3).")
	if len(h.state.Result.Orders) != 5 || !h.state.UnsavedSettings {
		t.Errorf("planned %d orders", len(h.state.Result.Orders))
	}
}

func TestTheSampleOrderFollowsTheAnswers(t *testing.T) {
	h := openedExport(t, "Job,Nr,Hours,Due\nA,1,1,2027-01-08\nA,2,2,2027-01-08\nB,1,3,2027-01-09\nB,2,5,2027-01-09\nC,1,4,2027-01-09\nC,2,6,2027-01-09\n")
	h.answer("Lines, each made and promised by itself")
	h.see("A/1: 1 hour. Promised by the end of Fri 8 Jan 2027.")
	h.answer("Operations, made one after another")
	h.see("A: operation 1, 1 hour; then operation 2, 2 hours. Promised by the end of Fri 8 Jan 2027.")
	h.answer("Lines, each made and promised by itself")
	h.see("A/1: 1 hour.")
}

func TestAColumnOfCodesIsOfferedAsTheMachine(t *testing.T) {
	h := openedExport(t, "Job,Hours,Gep\nA,1,K1\nB,2,K2\nC,4,K1\nD,5,K2\nE,3,K1\nF,2,K2\nG,7,K1\nH,2,K2\n")
	h.answer("Gep: K1, K2")
	h.see("A: 1 hour on K1.")
}

func TestNamesAreShownAsEachEncodingWouldReadThem(t *testing.T) {
	h := openedExport(t, "Job,Hours\nA\xe8,1\nB,2\n")
	h.see("Which of these reads correctly?")
	for _, answer := range h.state.Form.Questions()[0].Answers {
		h.answer(answer.Label)
		name := h.state.Form.Survey.Rows[0][0]
		tb.Contains(t, answer.Label, name+"  (")
		h.see(name + ": 1 hour.")
	}
}

func TestRowsThatMayBeCopiesAreAskedAbout(t *testing.T) {
	const list = "Job,Hours,Component\nA,2,Bolt\nA,2,Nut\nB,3,Bolt\nB,3,Plate\nC,7,Nut\n"
	for answer, want := range map[string]int{"One job listed again, as for each component": 3, "Each is work of its own": 5} {
		h := openedExport(t, list)
		h.answer(answer)
		h.press("Plan it")
		if r := h.state.Result; r == nil || len(r.Operations) != want {
			t.Errorf("%s: the window shows %q", answer, h.texts())
		}
	}
}

func TestAListIsNotPlannedWithAQuestionOpenAndAFailedCheckShows(t *testing.T) {
	h := openedExport(t, "Job,Op,Hours\nA,10,1\nA,20,2\n")
	h.press("Plan it")
	h.see("Answer this first: Does a column name the machine?")
	h.answer("No")
	h.press("Plan it")
	if h.see("No machine is named, so all 2 operations are planned on one machine."); h.state.Result == nil {
		t.Error("there is no plan")
	}
}

func TestAFormulaShowsItsResultAsItIsTyped(t *testing.T) {
	h := openedExport(t, "Job,Pieces,Xyz\nA,30,4\n")
	lists := slices.DeleteFunc(h.visible(), func(o fyne.CanvasObject) bool {
		list, ok := o.(*dropDown)
		return !ok || !slices.Contains(list.Options, byFormula)
	})
	lists[1].(*dropDown).SetSelected(byFormula) // after the job's
	const text = "[Pieces] * [Xyz] / 60"
	h.win.Canvas().Focused().(*field).SetText(text)
	h.until("the result", func() bool { return slices.Contains(h.texts(), "2   from Pieces 30, Xyz 4") })
	h.press("Use it")
	h.see("1 order and 2 hours of work.")
}

func TestTheShopFollowsWhatIsTypedLast(t *testing.T) {
	h := openedExport(t, "Job,Hours,Machine\nA,1,Saw\n")
	for _, typed := range []string{"Saw", "Saw: 1", "Saw: 12"} {
		h.session.TypeSetting(schema.MachineCounts, typed)
	}
	if h.settle(); h.state.Form.Shop.Workplaces[0].Count != 12 {
		t.Errorf("got %+v", h.state.Form.Shop)
	}
}

package gui

import (
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// threeDays has a day's work due on Monday, and a day's work due on Wednesday that costs little if it is late.
func threeDays(variation string) *tb.Book {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time", "Promised by", "Late cost"}, tb.Row{"Tight", 8, "2027-01-04", 1}, tb.Row{"Slack", 8, "2027-01-06", 1})
	b.Sheet("Calendar").Add(tb.Row{"Day", "From", "To"}, tb.Row{"Mon-Fri", "8:00", "16:00"})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 40},
		tb.Row{"Workbook version", 3}, tb.Row{"Start", "2027-01-04 08:00"}, tb.Row{"Search effort", "Quick"}, tb.Row{"Time variation", variation})
	return b
}

// enquire fills in the dialog's boxes from the top.
func (h *harness) enquire(typed ...string) {
	h.choose(deliverQuestion)
	for _, object := range h.visible() {
		if box, ok := object.(*field); ok && len(typed) > 0 {
			box.SetText(typed[0])
			typed = typed[1:]
		}
	}
	h.key(fyne.KeyReturn)
}

func TestAWantedDateGetsYesOrTheFirstDateThatHolds(t *testing.T) {
	for _, c := range []struct{ why, variation, hours, material, wanted, answer string }{
		{"it goes ahead of slack", "0%", "8", "", "5 Jan", "Yes: N can be promised by Tue 5 Jan. It puts no other promise at risk."},
		{"it breaks no promise", "0%", "8", "", "4 Jan", "No, not by Mon 4 Jan. The first date that holds for N is Tue 5 Jan."},
		{"nor the second", "0%", "9", "", "6 Jan", "No, not by Wed 6 Jan. The first date that holds for N is Thu 7 Jan."},
		{"it waits for material", "0%", "9", "8 Jan", "5 Jan", "The first date that holds for N is Mon 11 Jan."},
		{"a time is wanted", "0%", "4", "", "5 Jan 11:00", "No, not by Tue 5 Jan 11:00. The first date that holds for N is Tue 5 Jan."},
		{"evens are not enough", "20%", "8", "", "5 Jan", "No, not by Tue 5 Jan. The first date that holds for N is Wed 6 Jan, with an estimated chance"},
		{"no date is wanted", "0%", "2", "7 Jan", "", "Promise N for Thu 7 Jan 10:00."},
	} {
		t.Run(c.why, func(t *testing.T) {
			h := opened(t, threeDays(c.variation).Save(t))
			h.enquire(c.hours, c.material, c.wanted, "N")
			if notice := h.state.Notice; notice == nil || !strings.Contains(notice.Text, c.answer) {
				t.Errorf("the answer is %+v", notice)
			}
		})
	}
}

func TestAnEnquiryDoesNotPutOffAnOrderThatIsLateAlready(t *testing.T) {
	b := threeDays("0%")
	b.Sheet("Jobs").Set("C2", "2027-01-04 12:00")
	h := opened(t, b.Save(t))
	h.enquire("8", "", "4 Jan", "N")
	h.see("The first date that holds for N is Tue 5 Jan.")
}

func TestKeepPromisesStoresTheWantedDate(t *testing.T) {
	path := threeDays("0%").Save(t)
	h := opened(t, path)
	h.enquire("8", "", "5 Jan", "N")
	h.press("Keep promises")
	h.see("Kept 1 new promise.")
	h.settle()
	h.expectOrder("Tight N Slack")
	wednesday := time.Date(2027, 1, 6, 0, 0, 0, 0, time.UTC)
	if o := h.state.Result.OrderNamed("N"); !o.HasKeptPromise() || o.IsOffered() {
		t.Errorf("the order is %+v", o)
	}
	tb.Edit(t, path, func(f *excelize.File) error { return f.SetSheetRow("Jobs", "A4", &[]string{"N", "8"}) })
	h.press("Reload")
	if o := h.state.Result.OrderNamed("N"); !h.state.Result.Input.Lists("N") || !o.Given.By.Equal(wednesday) || o.Late() {
		t.Errorf("once it is listed, the order is %+v", o)
	}
}

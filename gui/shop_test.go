package gui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// twoMachines has a promise for A that cannot be met, and C may run only on the saw.
func twoMachines() *tb.Book {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time", "Promised by", "Ready at", "Machine", "Customer"},
		tb.Row{"A", 2, "2027-01-04 12:00", "2027-01-04 13:00", "Mill", "Northbay"}, tb.Row{"B", 1, nil, nil, "Saw, Mill", "Ironvale"}, tb.Row{"C", 3, nil, nil, "Saw", "Ironvale"})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2},
		tb.Row{"Default weight", 10}, tb.Row{"Workbook version", 2}, tb.Row{"Start", "2027-01-04 08:00"})
	return b
}

func (h *harness) buttons() (labels []string) {
	for _, object := range h.visible() {
		if b, ok := object.(*button); ok {
			labels = append(labels, b.Text)
		}
	}
	return labels
}

func TestTheSimpleCaseShowsNothingOfTheShop(t *testing.T) {
	h, _ := openedFixed(t)
	for _, label := range []string{"Keep promises", "Search longer", deliverQuestion, "Show by job", "Release promise", "Save settings"} {
		if slices.Contains(h.buttons(), label) {
			t.Errorf("there is a button %q", label)
		}
	}
	if h.plan().finder.row.Visible() {
		t.Error("ten jobs have a search box")
	}
}

func TestFindingALateOrderAndMovingOneToAnotherMachine(t *testing.T) {
	h := opened(t, twoMachines().Save(t))
	h.press("1 late")
	h.see("Late by 3 hours: no plan could make it on time. It waits 5 hours for its material, until Mon 4 Jan 13:00.")
	h.press("1 late")

	h.choose("Find an order")
	h.enter("iron")
	h.see("2 of 3 in the table")
	h.enter("C")
	h.see("C, position 1 on Saw")
	h.choose("Move it to the machine above")
	h.see("No machine on that side may run C.")

	h.choose("Find an order")
	h.enter("b") // also in Northbay
	h.plan().selectRow(h.state.Result.OrderNamed("B").Last())
	h.choose("Move it to the machine below")
	h.see("B, position 1 on Saw")
	h.see("+1")
}

func TestQuoteKeepAndRelease(t *testing.T) {
	path := twoMachines().Save(t)
	h := opened(t, path)
	h.press(deliverQuestion)
	h.enter("soon")
	h.see("Type the time")
	h.enter("90 min")
	h.see("for Mon 4 Jan 10:30. It runs on Mill.")
	h.press("Undo")

	h.press("Keep promises")
	h.see("Kept 2 new promises.")
	if rows := tb.Read(t, path, "Promises"); len(rows) != 3 || rows[1][0]+rows[2][0] != "BC" {
		t.Errorf("the promises are %q", rows)
	}
	h.plan().selectRow(h.state.Result.OrderNamed("C").Last())
	h.see("promised for Mon 4 Jan 11:00")
	h.press("Release promise")
	h.see("Promise C for Mon 4 Jan 11:00")
}

func export() ([]byte, error) {
	return []byte("Order no;Customer;Hours;Status\r\n007;Northbay;2,5;Open\r\n008;Ironvale;1;Open\r\n009;Ironvale;4;Completed\r\n"), nil
}

func TestAnExportIsSetUpOnceAndFollowedAfterwards(t *testing.T) {
	path := tb.SaveAs(t, "orders.csv", export)
	h := opened(t, path)
	h.see("Set up orders.csv")
	h.key(fyne.KeyReturn)
	h.see("2 jobs and 3.5 hours of work")
	h.expectOrder("008 007")
	h.press("Write to workbook")
	h.see("Written to orders.xlsx")
	if title := h.win.Title(); !strings.HasPrefix(title, "orders.xlsx") {
		t.Errorf("the title is %s", title)
	}

	tomorrow := "Order no;Customer;Hours;Status\r\n007;Northbay;2,5;Completed\r\n010;Tidewater;6;Open\r\n"
	tb.Must(t, os.WriteFile(path, []byte(tomorrow), 0o600))
	h.see("1 job and 6 hours of work")
	h.choose("Close")
	h.session.Open(path)
	h.see("1 job and 6 hours of work")
	if filepath.Base(h.state.Path) != "orders.xlsx" || string(tb.Content(t, path)) != tomorrow {
		t.Errorf("%s is open, and the export holds %q", h.state.Path, tb.Content(t, path))
	}
}

func TestEveryPictureInTheGuideIsThere(t *testing.T) {
	pictures := pictureLine.FindAllStringSubmatch(string(tb.Content(t, "../docs/guide.md")), -1)
	for _, picture := range pictures {
		if _, err := guidePictures.Open(strings.TrimPrefix(picture[1], "../gui/")); err != nil {
			t.Error(err)
		}
	}
	if len(pictures) == 0 {
		t.Error("the guide has no pictures")
	}
}

func TestAReusedOrderNumberIsQuotedAgain(t *testing.T) {
	b := twoMachines()
	b.Sheet("Promises").Add(tb.Row{"Job", "Promised by"}, tb.Row{"C", "2026-07-01"})
	h := opened(t, b.Save(t))
	h.see(`Promises!B2: The promise for "C" ended on 1 July 2026`)
	h.press("Quote again")
	h.see("Promise C for Mon 4 Jan 2027 11:00")
	if slices.Contains(h.buttons(), "Quote again") {
		t.Error("it is still offered")
	}
}

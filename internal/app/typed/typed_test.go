package typed

import (
	"cmp"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/plan/whatif"
)

func TestTypedDates(t *testing.T) {
	start := time.Date(2026, 12, 21, 8, 0, 0, 0, time.UTC)
	for text, want := range map[string]string{
		"8 Jan": "2027-01-09 00:00", "Fri 8 Jan 12:00": "2027-01-08 12:00", "Dec 21": "2026-12-22 00:00", "2027-01-08": "2027-01-09 00:00",
		"20 Dec": "That date is before", "Mon 8 Jan": "Type the date", "03/04/2027": "Type the date", "soon": "Type the date",
	} {
		var enquiry whatif.Enquiry
		if got := cmp.Or(Dates(&enquiry, "", text, start), enquiry.WantedBy.Format(time.DateTime)); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s", text, got)
		}
	}
}

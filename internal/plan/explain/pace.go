package explain

import (
	"fmt"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
)

// Pace says what pace the plan is made at. It is empty for the planned times as they are.
func Pace(r *plan.Result) string {
	pace := r.Pace
	switch {
	case pace.Learn && pace.Shown != nil:
		return fmt.Sprintf("Planned at a pace of %s, learned from %s.", words.Percent(pace.InUse), lastDays(pace.Shown))
	case pace.InUse != 1:
		return "Planned at a pace of " + words.Percent(pace.InUse) + "."
	default:
		return ""
	}
}

// TimesAndPace is [TimeSource], with the pace unless that is 100%.
func TimesAndPace(r *plan.Result) string {
	if r.Pace.InUse == 1 {
		return TimeSource(r)
	}
	return TimeSource(r) + ", at a pace of " + words.Percent(r.Pace.InUse)
}

// PaceDoubt says how History disagrees with the pace in use. It is empty if it does not.
func PaceDoubt(r *plan.Result) string {
	shown := r.Pace.Shown
	if shown == nil || !shown.Disagrees {
		return ""
	}
	effect := "too hopeful"
	if shown.Share > r.Pace.InUse {
		effect = "too cautious"
	}
	what := "dates"
	if r.Problem.Variation > 0 {
		what = "dates and chances"
	}
	return fmt.Sprintf("The shop did %s of its planned work in %s. This plan counts on %s, so its %s are %s.",
		words.Percent(shown.Share), lastDays(shown), words.Percent(r.Pace.InUse), what, effect)
}

func lastDays(shown *yesterday.ShownPace) string {
	if shown.Days == 1 {
		return "the last day"
	}
	return "the last " + words.Count(shown.Days, "day")
}

// TrackRecord says how many recent promises were met. It is empty if the lists tell of none.
func TrackRecord(r *plan.Result) string {
	record := r.TrackRecord
	if record.Of == 0 {
		return ""
	}
	return words.Number(float64(record.Met)) + " of " + words.Count(record.Of, "recent promise") + " met."
}

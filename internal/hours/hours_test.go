package hours_test

import (
	"testing"

	"github.com/duewindow/duewindow/internal/hours"
)

// days works from 8 to 16. Day 1 is closed but for an hour at night, and day 2 has a stop at noon.
var days = hours.New(24, []hours.Span{{Start: 8, End: 16}}, []hours.Exception{
	{Span: hours.Span{Start: 24, End: 48}}, {Span: hours.Span{Start: 25, End: 26}, Open: true}, {Span: hours.Span{Start: 60, End: 61}},
})

func TestWorkingTimeAndTheClock(t *testing.T) {
	for _, c := range []struct{ work, finish, resume float64 }{
		{-8, -32, -16}, {0, -8, 8}, {3, 11, 11}, {8, 16, 25}, {9, 26, 56}, {13, 60, 61}, {16, 64, 80}, {8016, 24064, 24080},
	} {
		if finish, resume := days.Finish(c.work), days.Resume(c.work); finish != c.finish || resume != c.resume {
			t.Errorf("work of %v ends at %v and resumes at %v, want %v and %v", c.work, finish, resume, c.finish, c.resume)
		}
		if got := days.Work((c.finish + c.resume) / 2); got != c.work {
			t.Errorf("%v is worked by %v, want %v", got, c.finish, c.work)
		}
	}
}

func TestRoundingDoesNotSpillIntoTheNextShift(t *testing.T) {
	cursor, work := days.Cursor(), 0.0
	for range 79 {
		work += 0.1
	}
	if got := cursor.End(work, 0.1+1e-13); got != 16 {
		t.Errorf("it ends at %v", got)
	}
	if got := cursor.End(8, 0); got != 25 {
		t.Errorf("work of no time is done at %v", got)
	}
}

func TestWorkWithNoRoomEndsNever(t *testing.T) {
	once := hours.New(24, nil, []hours.Exception{{Span: hours.Span{Start: 8, End: 16}, Open: true}})
	if fits, over := once.Finish(8), once.Finish(9); fits != 16 || over < hours.Never {
		t.Errorf("got %v and %v", fits, over)
	}
}

package values

import (
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// localMoment reads a typed moment, and says, once, that times with a zone are turned into this computer's.
func (r *Reader) localMoment(text string, place fault.Place) (time.Time, error) {
	rest, zone := parse.CutZone(text)
	if zone == nil {
		return r.typedMoment(text, place)
	}
	t, err := r.typedMoment(text, place)
	if err != nil {
		return t, err
	}
	if !schema.ExportValues.In(r.Version) && strings.HasSuffix(strings.ToLower(text), "z") { // these versions pass over the Z
		written, err := r.typedMoment(rest, place)
		if !written.Equal(t) && !r.saidZones {
			r.saidZones = true
			r.WarnOfVersion(place, "the time zone", r.Version, int(schema.ExportValues))
		}
		return written, err
	}
	if !r.saidZones {
		r.saidZones = true
		r.Warnings.Add(place, "Times with a time zone are turned into this computer's time, so %s is read as %s.", words.Quote(text), words.Moment(t))
	}
	return t, nil
}

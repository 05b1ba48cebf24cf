package report

import "github.com/duewindow/duewindow/internal/plan/schema"

// A wide table would print too small on one page, so it prints in bands of columns.
const (
	// keyColumns, Position and Job, are repeated beside every band.
	keyColumns = 2
	// bandWidth is what fits across a page at about three quarters of full size, in characters.
	bandWidth = 185
	// slimBand is too little to be worth pages of its own.
	slimBand = 35
)

// band is the columns that print on one page, both ends included.
type band struct{ first, last int }

// divideIntoBands keeps the figures and clock times together in the first band, however wide.
func (s *schedule) divideIntoBands() {
	together := max(s.index(schema.OutWeight), s.index(schema.OutWindowEndAt))
	if s.has(schema.OutWindowEndAt) {
		const narrowestReason = 26 // it may save a band, and widenReason gives back what is left over
		reason := s.index(schema.OutReason)
		s.widths[reason] = min(s.widths[reason], narrowestReason)
	}
	s.bands = []band{{0, together}}
	room := bandWidth - sum(s.widths[:together+1])
	for column := together + 1; column < len(s.widths); column++ {
		if s.widths[column] > room {
			s.bands, room = append(s.bands, band{first: column}), s.laterBandWidth()
		}
		s.bands[len(s.bands)-1].last = column
		room -= s.widths[column]
	}
	// A routed plan is long, so it prints a little smaller rather than once more for its last few columns.
	if last := len(s.bands) - 1; s.result.IsRouted() && last > 1 && sum(s.widths[s.bands[last].first:]) <= slimBand {
		s.bands[last-1].last = s.bands[last].last
		s.bands = s.bands[:last]
	}
}

func (s *schedule) firstBandWidth() float64 { return sum(s.widths[:s.bands[0].last+1]) }

// laterBandWidth is the room beside the key columns. The widest band sets the scale for all.
func (s *schedule) laterBandWidth() float64 {
	return max(bandWidth, s.firstBandWidth()) - sum(s.widths[:keyColumns])
}

// widenReason gives the reasons whatever room is left on a later band, so that rows take fewer lines.
func (s *schedule) widenReason() {
	const widest = 90
	reason := s.index(schema.OutReason)
	for _, b := range s.bands[1:] {
		if b.first <= reason && reason <= b.last {
			room := s.laterBandWidth() - sum(s.widths[b.first:b.last+1])
			s.widths[reason] = min(s.widths[reason]+max(0, room), s.widthOf(s.columns[reason], "", widest))
		}
	}
}

// printAreas leaves the summary and the notes to the first band.
func (s *schedule) printAreas(lastRow int) []string {
	areas := []string{area(0, 1, s.bands[0].last, lastRow)}
	for _, b := range s.bands[1:] {
		areas = append(areas, area(b.first, headerRow, b.last, s.lastTableRow()))
	}
	return areas
}

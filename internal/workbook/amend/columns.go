package amend

import (
	"fmt"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// newColumn is a column that a list gains.
type newColumn struct {
	header schema.Name
	col    int
	joins  grid.Range // the list's table or filter, if it has one
}

// addColumn heads a new column, and returns it. It joins the list's table or filter, or sorting
// would part its cells from their rows. With neither, it is to the right of all that the sheet holds.
func (s *sheet) addColumn(header schema.Name) int {
	frame, isFramed := s.listFrame()
	last, title := frame.Right, value{text: header.String(), styleOf: position{frame.Right, s.listTop}}
	if !isFramed {
		title = value{text: header.String(), style: &headerStyle}
		for at, cell := range s.cells {
			if len(cell.children) > 0 {
				last = max(last, at.col)
			}
		}
	}
	s.gained = &newColumn{header, last + 1, frame}
	s.set(last+1, s.listTop, title)
	return last + 1
}

// listFrame returns the table or filter that holds the most of the list's headers.
func (s *sheet) listFrame() (frame grid.Range, found bool) {
	var frames []grid.Range
	for _, table := range s.tables {
		frames = append(frames, table.Range)
	}
	if filter := s.xml.root.child("autoFilter"); filter != nil {
		frames = append(frames, grid.ParseRange(filter.attribute("ref")))
	}
	most := 1 // another list beside ours may share a header
	for _, r := range frames {
		if count := s.headersIn(r); r.Top == s.listTop && r.Right < excelize.MaxColumns && count > most {
			frame, most = r, count
		}
	}
	return frame, most > 1
}

func (s *sheet) headersIn(r grid.Range) (count int) {
	for _, cell := range s.values[s.listTop].Cells {
		label := parse.NewLabel(cell.Text)
		isHeading := slices.ContainsFunc(s.headings, func(h heading) bool { return label.Is(h.name[:1]) })
		if r.Holds(cell.Col, s.listTop) && (isHeading || slices.Contains(s.listColumns, cell.Col)) {
			count++
		}
	}
	return count
}

// makeRoomForColumn refuses a new column that would take in something of the planner's, and makes it wide enough for a date.
func (s *sheet) makeRoomForColumn() error {
	if s.gained == nil {
		return nil
	}
	col := s.gained.col
	strip := grid.Range{Left: col, Top: s.listTop, Right: col, Bottom: max(s.listTop, s.gained.joins.Bottom)}
	isTaken := s.isObstructed(strip)
	for at, cell := range s.cells {
		isTaken = isTaken || at.col == col && at.row >= s.listTop && len(cell.children) > 0
	}
	if isTaken {
		return s.cannotGainColumn()
	}
	s.setWidth(col, momentWidth)
	return nil
}

func (s *sheet) cannotGainColumn() error {
	return fault.At(s.place(position{s.gained.col, s.listTop}),
		"The list needs a column %s, which cannot be added here, so nothing was changed. Insert a column with that header into the list in Excel, save, and try again.", s.gained.header)
}

const momentWidth = 18

// setWidth leaves a width that the planner has set.
func (s *sheet) setWidth(col, width int) {
	var left *element
	for _, columns := range s.columns {
		if columns.number("max") < col {
			left = columns
		} else if columns.number("min") <= col {
			return
		}
	}
	entry := s.xml.tag("col", fmt.Sprintf(` min="%d" max="%[1]d" width="%d" customWidth="1"`, col, width), "")
	if list := s.xml.root.child("cols"); list != nil {
		s.xml.insertAfter(list, left, entry)
	} else {
		s.xml.insertBefore(s.data, s.xml.tag("cols", "", entry))
	}
}

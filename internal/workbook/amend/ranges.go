package amend

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

func size(r grid.Range) int64 { return int64(r.Right-r.Left+1) * int64(r.Bottom-r.Top+1) }

func (s *sheet) changedIn(r grid.Range) []position {
	var within []position
	for at := range s.changes {
		if r.Holds(at.col, at.row) {
			within = append(within, at)
		}
	}
	slices.SortFunc(within, inFileOrder)
	return within
}

// unmerge parts merged cells that all change. If only some do, the rest would change with them.
func (s *sheet) unmerge() error {
	list := s.xml.root.child("mergeCells")
	var parted []*element
	for _, merge := range list.named("mergeCell") {
		r := grid.ParseRange(merge.attribute("ref"))
		switch changed := s.changedIn(r); {
		case len(changed) == 0:
		case r.Top == r.Bottom && slices.Equal(changed, []position{{r.Left, r.Top}}): // only a wide cell
		case int64(len(changed)) == size(r):
			parted = append(parted, merge)
		default:
			return fault.At(s.place(changed[0]), "This cell is merged with others, in %s, so nothing was changed. Unmerge them in Excel, save, and try again.", r)
		}
	}
	switch kept := len(list.named("mergeCell")) - len(parted); {
	case len(parted) == 0:
	case kept == 0:
		s.xml.replace(list, "") // the list may not be empty
	default:
		s.xml.setAttribute(list, "count", strconv.Itoa(kept))
		for _, merge := range parted {
			s.xml.replace(merge, "")
		}
	}
	return nil
}

// extendRanges takes what was added into the sheet's filter, table and stated size.
func (s *sheet) extendRanges() error {
	if filter := s.xml.root.child("autoFilter"); filter != nil {
		stated := grid.ParseRange(filter.attribute("ref"))
		if r := s.grown(stated); r != stated {
			s.xml.setAttribute(filter, "ref", r.String())
			if err := s.setFilterName(r); err != nil {
				return err
			}
		}
	}
	for _, table := range s.tables {
		if err := s.extendTable(table); err != nil {
			return err
		}
	}
	s.extendDimension()
	return nil
}

// extendDimension also puts right a size that was too small, at which some readers stop.
func (s *sheet) extendDimension() {
	dimension := s.xml.root.child("dimension")
	if dimension == nil {
		return
	}
	stated := grid.ParseRange(dimension.attribute("ref"))
	used := stated
	for _, at := range slices.AppendSeq(slices.Collect(maps.Keys(s.cells)), maps.Keys(s.changes)) {
		used = grid.Range{Left: min(used.Left, at.col), Top: min(used.Top, at.row), Right: max(used.Right, at.col), Bottom: max(used.Bottom, at.row)}
	}
	if used != stated {
		s.xml.setAttribute(dimension, "ref", used.String())
	}
}

// grown extends a range that begins at the list's header over the added column, and the added rows right under it.
func (s *sheet) grown(r grid.Range) grid.Range {
	if s.gained != nil && s.gained.joins == r {
		r.Right = s.gained.col
	}
	for r.Top == s.listTop && s.added[r.Bottom+1] {
		if next := rowOf(r, r.Bottom+1); !s.changesRow(next) || s.isObstructed(next) {
			break
		}
		r.Bottom++
	}
	return r
}

func rowOf(r grid.Range, row int) grid.Range {
	return grid.Range{Left: r.Left, Top: row, Right: r.Right, Bottom: row}
}

// isObstructed reports whether a range meets something that Excel allows in no table.
func (s *sheet) isObstructed(r grid.Range) bool {
	return slices.ContainsFunc(s.merges, r.Overlaps) || slices.ContainsFunc(s.arrays, r.Overlaps) ||
		slices.ContainsFunc(s.tables, func(t grid.Table) bool { return t.Overlaps(r) })
}

// changesRow reports whether a cell changes in a range of one row.
func (s *sheet) changesRow(r grid.Range) bool {
	for col := r.Left; col <= r.Right; col++ {
		if _, changes := s.changes[position{col, r.Top}]; changes {
			return true
		}
	}
	return false
}

// setFilterName moves the hidden name that Excel keeps for a sheet's filter.
func (s *sheet) setFilterName(r grid.Range) error {
	workbook, err := s.edit.graft.Parts.Root(s.edit.book.Workbook)
	if err != nil {
		return book.Damaged(err)
	}
	for _, defined := range workbook.FindElements("definedNames/definedName[@name='_xlnm._FilterDatabase']") {
		lastColon := strings.LastIndex(defined.Text(), ":$")
		if defined.SelectAttrValue("localSheetId", "") == strconv.Itoa(s.edit.book.Index(s.Name)) && lastColon >= 0 {
			end, _ := excelize.CoordinatesToCellName(r.Right, r.Bottom, true) // the range is on the sheet
			defined.SetText(defined.Text()[:lastColon+1] + end)
		}
	}
	return nil
}

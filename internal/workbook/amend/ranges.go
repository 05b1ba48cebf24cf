package amend

import (
	"slices"
	"strconv"
	"strings"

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

// extendRanges takes the new cells into the sheet's stated size, and the added rows into its filter and table.
func (s *sheet) extendRanges() error {
	if dimension := s.xml.root.child("dimension"); dimension != nil {
		stated := grid.ParseRange(dimension.attribute("ref"))
		used := stated
		for at := range s.changes {
			used = grid.Range{Left: min(used.Left, at.col), Top: min(used.Top, at.row), Right: max(used.Right, at.col), Bottom: max(used.Bottom, at.row)}
		}
		if used != stated {
			s.xml.setAttribute(dimension, "ref", used.String())
		}
	}
	if filter := s.xml.root.child("autoFilter"); filter != nil {
		if r, grew := s.grown(grid.ParseRange(filter.attribute("ref"))); grew {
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
	return nil
}

// grown extends a range that begins at the list's header over the added rows right under it.
func (s *sheet) grown(r grid.Range) (larger grid.Range, grew bool) {
	larger = r
	for r.Top == s.listTop && s.added[larger.Bottom+1] {
		next := grid.Range{Left: r.Left, Top: larger.Bottom + 1, Right: r.Right, Bottom: larger.Bottom + 1}
		if !s.changesRow(next) || slices.ContainsFunc(s.tables, func(t grid.Table) bool { return t.Overlaps(next) }) {
			break
		}
		larger.Bottom++
	}
	return larger, larger != r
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

// extendTable leaves a table with a totals row as it is: formulas elsewhere may point at that row.
func (s *sheet) extendTable(table grid.Table) error {
	r, grew := s.grown(table.Range)
	if !grew || table.HasTotals {
		return nil
	}
	source, err := s.edit.book.ReadUTF8(table.Part)
	if err != nil {
		return book.Damaged(err)
	}
	xml, err := parseMarkup(source)
	if err != nil {
		return book.Damaged(err)
	}
	xml.setAttribute(xml.root, "ref", r.String())
	xml.setAttribute(xml.root, "insertRow", "") // it marks a table with no rows yet
	if filter := xml.root.child("autoFilter"); filter != nil {
		xml.setAttribute(filter, "ref", r.String())
	}
	s.edit.graft.Parts.Set(table.Part, xml.write)
	return nil
}

// setFilterName moves the hidden name that Excel keeps for a sheet's filter.
func (s *sheet) setFilterName(r grid.Range) error {
	workbook, err := s.edit.graft.Parts.Root(s.edit.book.Workbook)
	if err != nil {
		return book.Damaged(err)
	}
	for _, defined := range workbook.FindElements("definedNames/definedName[@name='_xlnm._FilterDatabase']") {
		lastDollar := strings.LastIndexByte(defined.Text(), '$')
		if defined.SelectAttrValue("localSheetId", "") == strconv.Itoa(s.edit.book.Index(s.Name)) && strings.Contains(defined.Text(), ":$") {
			defined.SetText(defined.Text()[:lastDollar+1] + strconv.Itoa(r.Bottom))
		}
	}
	return nil
}

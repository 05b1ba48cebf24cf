package amend

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// dropFormulas lets go of the formulas that are overwritten, and keeps the others working.
func (s *sheet) dropFormulas() error {
	orphaned := map[string]position{} // for each shared formula that loses it, the cell which spells it out
	for _, at := range slices.SortedFunc(maps.Keys(s.cells), inFileOrder) {
		formula := s.cells[at].child("f")
		if _, overwritten := s.changes[at]; formula == nil || !overwritten {
			continue
		}
		s.edit.graft.DropFormulas(s.Sheet, at.String())
		if formula.attribute("t") == "shared" && formula.contentStart < formula.contentEnd {
			orphaned[formula.attribute("si")] = at
		}
	}
	if len(orphaned) == 0 {
		return nil
	}
	return s.unshare(orphaned)
}

// filledBy returns the cells of a formula that fills several.
func filledBy(formula *element) (filled grid.Range, isArray bool) {
	if kind := formula.attribute("t"); kind != "array" && kind != "dataTable" {
		return filled, false
	}
	filled = grid.ParseRange(formula.attribute("ref"))
	return filled, size(filled) > 1
}

// checkArrays refuses, as Excel does, to change a cell of a formula that fills several.
func (s *sheet) checkArrays() error {
	for _, filled := range s.arrays {
		if changed := s.changedIn(filled); len(changed) > 0 {
			return fault.At(s.place(changed[0]), "This cell is filled by one formula for %s, so nothing was changed. Replace that formula by its values, and try again.", filled)
		}
	}
	return nil
}

// unshare gives each cell that shared one of these formulas its own.
func (s *sheet) unshare(orphaned map[string]position) error {
	for _, at := range slices.SortedFunc(maps.Keys(s.cells), inFileOrder) {
		formula := s.cells[at].child("f")
		origin, isOrphan := orphaned[formula.attribute("si")]
		if _, overwritten := s.changes[at]; overwritten || formula.attribute("t") != "shared" || !isOrphan {
			continue
		}
		for _, sharing := range []string{"t", "si", "ref"} {
			s.xml.setAttribute(formula, sharing, "")
		}
		if formula.contentStart < formula.contentEnd {
			continue
		}
		own, err := s.copyFormula(s.xml.text(s.cells[origin].child("f")), origin, at)
		if err != nil {
			return err
		}
		s.xml.insertAfter(formula, nil, escape(own))
	}
	return nil
}

func (s *sheet) copyFormula(formula string, from, to position) (string, error) {
	copied, ok := grid.Shift(formula, to.col-from.col, to.row-from.row)
	if !ok || copied == "" {
		return "", fault.At(s.place(from), "This formula cannot be copied safely to %s, so nothing was changed. Replace it by its values, and try again.", to)
	}
	return copied, nil
}

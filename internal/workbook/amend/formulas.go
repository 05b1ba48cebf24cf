package amend

import (
	"bytes"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// dropFormulas lets go of the formulas that are overwritten, and keeps the others working.
func (s *sheet) dropFormulas() error {
	orphaned := map[string]bool{} // the shared formulas that lose the cell which spells them out
	for at, cell := range s.cells {
		formula := cell.child("f")
		if formula == nil {
			continue
		}
		if err := s.checkArray(formula); err != nil {
			return err
		}
		if _, overwritten := s.changes[at]; !overwritten {
			continue
		}
		s.edit.graft.DropFormulas(s.Sheet, at.String())
		if formula.attribute("t") == "shared" && formula.contentStart < formula.contentEnd {
			orphaned[formula.attribute("si")] = true
		}
	}
	if len(orphaned) == 0 {
		return nil
	}
	return s.unshare(orphaned)
}

// checkArray refuses, as Excel does, to change a cell of a formula that fills several.
func (s *sheet) checkArray(formula *element) error {
	if kind := formula.attribute("t"); kind != "array" && kind != "dataTable" {
		return nil
	}
	filled := grid.ParseRange(formula.attribute("ref"))
	if changed := s.changedIn(filled); len(changed) > 0 && size(filled) > 1 {
		return fault.At(s.place(changed[0]), "This cell is filled by one formula for %s, so nothing was changed. Replace that formula by its values, and try again.", filled)
	}
	return nil
}

// unshare gives each cell that shared one of these formulas its own.
func (s *sheet) unshare(orphaned map[string]bool) error {
	file, err := excelize.OpenReader(bytes.NewReader(s.edit.book.Data))
	if err != nil {
		return book.Damaged(err)
	}
	defer file.Close()
	for at, cell := range s.cells {
		formula := cell.child("f")
		if _, overwritten := s.changes[at]; overwritten || formula.attribute("t") != "shared" || !orphaned[formula.attribute("si")] {
			continue
		}
		own, err := file.GetCellFormula(s.Name, at.String())
		if err != nil {
			return book.Damaged(err)
		}
		s.xml.replace(formula, s.xml.tag("f", "", escape(own)))
	}
	return nil
}

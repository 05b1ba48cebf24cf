package grid

import (
	"errors"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// scratch is a workbook of plain values, in which excelize works out one function at a time.
type scratch struct {
	file    *excelize.File
	results map[string]value // by formula
}

func (s *scratch) set(sheet string, at position, v value) error {
	cell := CellName(at.col, at.row)
	switch v.kind {
	case numberValue:
		return s.file.SetCellFloat(sheet, cell, v.number, -1, 64)
	case textValue:
		return s.file.SetCellStr(sheet, cell, v.text)
	case logicalValue:
		return s.file.SetCellBool(sheet, cell, v.number != 0)
	default:
		return errors.New("excelize passes over an error in a range")
	}
}

func (s *scratch) call(function string, arguments []string, givesText bool) value {
	formula := function + "(" + strings.Join(arguments, ",") + ")"
	if _, known := s.results[formula]; !known {
		s.results[formula] = s.result(formula, givesText)
	}
	return s.results[formula]
}

func (s *scratch) result(formula string, givesText bool) (v value) {
	// Any arguments at all can reach excelize, and one bad cell must not end the program.
	defer func() {
		if recover() != nil {
			v = value{}
		}
	}()
	const sheet, cell = "Sheet1", "A1"
	if s.file.SetCellFormula(sheet, cell, formula) != nil {
		return value{}
	}
	text, err := s.file.CalcCellValue(sheet, cell, excelize.Options{RawCellValue: true})
	number, notNumber := strconv.ParseFloat(text, 64)
	switch hasLeadingZero := len(text) > 1 && text[0] == '0' && text[1] != '.'; {
	case err != nil && strings.HasPrefix(text, "#"):
		return ofError(text)
	case err != nil:
		return value{}
	case givesText:
		return ofText(text)
	case text == "":
		return value{kind: emptyValue}
	case notNumber != nil, hasLeadingZero:
		return ofWord(text)
	default:
		return ofNumber(number)
	}
}

package grid

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/excelize/v2"
)

var (
	// verbatim matches what only seems to hold references: a string, a quoted sheet name, the innermost
	// brackets of a table's column, in which ' escapes the next character, and a spelled-out line break.
	verbatim    = regexp.MustCompile(`^(?s:"[^"]*"|'[^']*'|\[(?:'.|[^\[\]'])*\]|` + spelledSpace + `)`)
	spelledNext = regexp.MustCompile(`^` + spelledSpace)
	// cornerParts matches a cell, or one end of a range of whole columns or rows.
	cornerParts = regexp.MustCompile(`^(?:(\$?)([A-Za-z]{1,3}))?(?:(\$?)([0-9]{1,7}))?$`)
)

const spelledSpace = `_x000[9AaDd]_`

// Shift returns a formula as Excel would copy it. Only its relative references change, and every
// other character stays. It fails if a quote is left open, or a reference would leave the sheet.
func Shift(formula string, cols, rows int) (shifted string, ok bool) {
	var out strings.Builder
	for rest := formula; rest != ""; {
		if kept := verbatim.FindString(rest); kept != "" {
			out.WriteString(kept)
			rest = rest[len(kept):]
			continue
		}
		if rest[0] == '"' || rest[0] == '\'' {
			return "", false
		}
		corners, length := referenceAt(rest)
		if corners == nil {
			out.WriteString(rest[:length])
		}
		for i, c := range corners {
			if i > 0 {
				out.WriteByte(':')
			}
			if c = c.moved(cols, rows); !c.isOnSheet() {
				return "", false
			}
			out.WriteString(c.String())
		}
		rest = rest[length:]
	}
	return out.String(), true
}

// referenceAt measures the first piece of a formula, and returns its corners if it is a reference.
// The two cells of A1:B2 are pieces of their own, but A and 1 refer to something only in A:B and 1:2.
func referenceAt(text string) (corners []reference, length int) {
	first, length := cornerAt(text)
	if first.hasCol && first.hasRow {
		return []reference{first}, length
	}
	if rest, isRange := strings.CutPrefix(text[length:], ":"); isRange && first.hasCol != first.hasRow {
		if last, more := cornerAt(rest); last.hasCol == first.hasCol && last.hasRow == first.hasRow {
			return []reference{first, last}, length + len(":") + more
		}
	}
	return nil, max(length, 1)
}

// cornerAt measures the word that text begins with, and reads it as a corner. Any other word gives the zero reference.
func cornerAt(text string) (r reference, length int) {
	length = wordLength(text)
	parts := cornerParts.FindStringSubmatch(text[:length])
	namesSomething := strings.IndexAny(text[length:], "(![") == 0 // a function, a sheet or a table
	if parts == nil || namesSomething {
		return reference{}, length
	}
	r = reference{colAnchor: parts[1], hasCol: parts[2] != "", rowAnchor: parts[3], hasRow: parts[4] != ""}
	r.col, _ = excelize.ColumnNameToNumber(parts[2]) // beyond XFD it is off the sheet
	r.row, _ = strconv.Atoi(parts[4])
	if !r.isOnSheet() {
		return reference{}, length
	}
	return r, length
}

// wordLength measures the name, number or corner that text begins with.
func wordLength(text string) int {
	for i, r := range text {
		isInWord := unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(`_.\?$`, r) || r > unicode.MaxASCII && !unicode.IsSpace(r)
		if !isInWord || r == '_' && spelledNext.MatchString(text[i:]) {
			return i
		}
	}
	return len(text)
}

// reference is a cell, a column or a row. An anchor is "$" or empty.
type reference struct {
	col, row             int
	hasCol, hasRow       bool
	colAnchor, rowAnchor string
}

func (r reference) moved(cols, rows int) reference {
	if r.colAnchor == "" {
		r.col += cols
	}
	if r.rowAnchor == "" {
		r.row += rows
	}
	return r
}

func (r reference) isOnSheet() bool {
	return (!r.hasCol || 1 <= r.col && r.col <= excelize.MaxColumns) && (!r.hasRow || 1 <= r.row && r.row <= excelize.TotalRows)
}

func (r reference) String() (text string) {
	if r.hasCol {
		letters, _ := excelize.ColumnNumberToName(r.col) // it is on the sheet
		text = r.colAnchor + letters
	}
	if r.hasRow {
		text += r.rowAnchor + strconv.Itoa(r.row)
	}
	return text
}

package grid

import (
	"errors"
	"io"
	"iter"
	"slices"

	"github.com/xuri/excelize/v2"
)

// outline is what the tags say about a row. It lists only cells with a value or a formula.
type outline struct {
	number int
	// numberInBatch is how excelize counts the row. It differs if rows carry no numbers.
	numberInBatch int
	hidden        bool
	cells         []cellOutline
}

type cellOutline struct {
	col, style int32
	storage    storage
	formula    bool
	sums       bool
	// A formula whose result is "" is stored, though it has no value.
	stored, hasValue bool
}

// storage is a cell's t attribute.
type storage uint8

const (
	storedNumber storage = iota
	storedText
	storedBool
	storedError
	storedISODate
)

func storageOf(t []byte) storage {
	switch string(t) {
	case "s", "str", "inlineStr":
		return storedText
	case "b":
		return storedBool
	case "e":
		return storedError
	case "d":
		return storedISODate
	default:
		return storedNumber
	}
}

// batch is a run of whole rows.
type batch struct {
	xml  []byte
	rows []outline
}

const (
	batchSize  = 256 << 10
	largestRow = 64 << 20
)

var errMalformed = errors.New("its rows are malformed or cut off")

// batches cuts a worksheet into batches, and leaves out those with nothing in them.
func batches(r io.Reader, sums *sumFinder) iter.Seq2[batch, error] {
	return func(yield func(batch, error) bool) {
		s := scanner{sums: sums}
		var pending []byte
		for !s.ended {
			kept := len(pending)
			pending = slices.Grow(slices.Clip(pending), max(batchSize, kept))
			n, err := io.ReadFull(r, pending[kept:cap(pending)])
			exhausted := errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
			if err != nil && !exhausted {
				yield(batch{}, err)
				return
			}
			var b batch
			b, pending = s.scan(pending[:kept+n])
			if s.disordered || !s.ended && (exhausted || len(pending) > largestRow) {
				yield(batch{}, errMalformed)
				return
			}
			if len(b.rows) > 0 && !yield(b, nil) {
				return
			}
		}
		// The checksum is only checked at the end of the part.
		if _, err := io.Copy(io.Discard, r); err != nil {
			yield(batch{}, err)
		}
	}
}

type scanner struct {
	sums       *sumFinder
	lastRow    int
	ended      bool
	disordered bool
}

// scan outlines the whole rows at the front of xml, and returns the rest.
func (s *scanner) scan(xml []byte) (b batch, unscanned []byte) {
	var (
		row   outline
		cell  cellOutline
		cells []cellOutline
	)
	unscanned = xml
	for t, rest := nextTag(xml); rest != nil && !s.ended; t, rest = nextTag(rest) {
		opens, ends := !t.closes, t.closes || t.empty
		switch string(t.name) {
		case "c":
			if opens {
				cell = openCell(t, cell.col+1)
			}
			if ends && (cell.hasValue || cell.formula) {
				s.disordered = s.disordered || len(cells) > 0 && cell.col <= cells[len(cells)-1].col || cell.col < 1
				cells = append(cells, cell)
			}
		case "v", "t":
			cell.stored = true
			cell.hasValue = cell.hasValue || !ends && (len(rest) < 2 || string(rest[:2]) != "</")
		case "f":
			if opens {
				cell.formula, cell.sums = true, s.sums.inFormula(t, rest, int(cell.col))
			}
		case "row":
			if opens {
				row, cell, cells = openRow(t, s.lastRow+1, row.numberInBatch+1), cellOutline{}, cells[:0]
			}
			if ends {
				s.disordered = s.disordered || row.number <= s.lastRow || row.number > excelize.TotalRows
				s.lastRow, unscanned = row.number, rest
				if row.cells = slices.Clone(cells); len(cells) > 0 {
					b.rows = append(b.rows, row)
				}
			}
		case "sheetData":
			s.ended = ends
		}
	}
	b.xml = xml[:len(xml)-len(unscanned)]
	return b, unscanned
}

func openRow(t tag, number, numberInBatch int) outline {
	row := outline{number: number, numberInBatch: numberInBatch}
	for name, value := t.nextAttribute(); name != nil; name, value = t.nextAttribute() {
		switch string(name) {
		case "r":
			row.number = leadingDigits(value)
			row.numberInBatch = row.number
		case "hidden":
			row.hidden = string(value) == "1" || string(value) == "true"
		}
	}
	return row
}

func openCell(t tag, col int32) cellOutline {
	cell := cellOutline{col: col}
	for name, value := t.nextAttribute(); name != nil; name, value = t.nextAttribute() {
		switch string(name) {
		case "r":
			cell.col = int32(columnOf(value))
		case "s":
			cell.style = int32(leadingDigits(value))
		case "t":
			cell.storage = storageOf(value)
		}
	}
	return cell
}

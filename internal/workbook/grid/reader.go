package grid

import (
	"context"
	"fmt"
	"iter"
	"runtime"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/workbook/book"
)

// Reader reads the sheets of one workbook.
type Reader struct {
	// Progress, if set, is told the share of the current sheet that has been read.
	Progress func(done float64)

	book    *book.Book
	formats *formats

	decoder    func() (*excelize.File, error)
	decoderUse sync.Mutex
	calculator *excelize.File // the whole workbook, opened only for formulas with no stored value
}

// NewReader returns a reader, which must be closed.
func NewReader(b *book.Book) (*Reader, error) {
	r := &Reader{book: b}
	r.decoder = sync.OnceValues(r.newDecoder)
	var err error
	if r.formats, err = readFormats(b); err != nil {
		return nil, book.Damaged(err)
	}
	return r, nil
}

// Close removes the temporary files that calculating may have made.
func (r *Reader) Close() error {
	if r.calculator == nil {
		return nil
	}
	return r.calculator.Close()
}

// Display returns a cell as a planner knows it: a date as a date, and 7 in the format 000 as 007.
func (r *Reader) Display(c Cell) string {
	switch text, code := c.Label(), r.formats.codes[c.Format]; {
	case c.Kind == Date:
		return strings.TrimSuffix(r.book.Time(c.Number).Format("2006-01-02 15:04"), " 00:00")
	case c.Kind == Duration:
		minutes := int64(c.Number*24*60 + 0.5)
		return fmt.Sprintf("%d:%02d", minutes/60, minutes%60)
	case c.Kind == Number && strings.Trim(code, "0") == "" && strings.Trim(text, "0123456789") == "":
		return strings.Repeat("0", max(0, len(code)-len(text))) + text
	default:
		return text
	}
}

// HasMoreRowsThan reports whether so many rows hold values. It decodes nothing, so it is quick.
func (r *Reader) HasMoreRowsThan(ctx context.Context, sheet book.Sheet, limit int) bool {
	const smallestRow = len("<row><c><v>1</v></c></row>")
	if r.book.Package.Size(sheet.Part) < int64(limit*smallestRow) {
		return false
	}
	part, err := r.book.Package.Open(sheet.Part)
	if err != nil {
		return false // Rows will report it
	}
	defer part.Close()
	for b, err := range batches(part) {
		for _, row := range b.rows {
			if row.hasValue() {
				limit--
			}
		}
		if limit < 0 || err != nil || ctx.Err() != nil {
			break
		}
	}
	return limit < 0
}

type decoded struct {
	rows []Row
	size int
	err  error
}

// Rows yields the rows that hold something, in order. It stops after an error.
func (r *Reader) Rows(ctx context.Context, sheet book.Sheet) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		ctx, stop := context.WithCancel(ctx)
		defer stop()
		queue := make(chan chan decoded, min(runtime.GOMAXPROCS(0), 8))
		go r.decodeAll(ctx, sheet, queue)
		read, size := 0, float64(r.book.Package.Size(sheet.Part))
		for next := range queue {
			var d decoded
			select {
			case d = <-next:
			case <-ctx.Done():
			}
			if d.err != nil {
				yield(Row{}, book.Damaged(fmt.Errorf("sheet %s: %w", sheet.Name, d.err)))
				return
			}
			for _, row := range d.rows {
				if row = r.calculate(ctx, sheet, row); len(row.Cells) > 0 && !yield(row, nil) {
					return
				}
			}
			if read += d.size; r.Progress != nil {
				r.Progress(float64(read) / size)
			}
		}
		if err := ctx.Err(); err != nil {
			yield(Row{}, err)
		}
	}
}

// decodeAll queues a promise for each batch. The queue's size bounds the work in flight.
func (r *Reader) decodeAll(ctx context.Context, sheet book.Sheet, queue chan<- chan decoded) {
	defer close(queue)
	start := func(work func() decoded) bool {
		promise := make(chan decoded, 1)
		select {
		case queue <- promise:
			go func() { promise <- work() }()
			return ctx.Err() == nil
		case <-ctx.Done():
			return false
		}
	}
	part, err := r.book.Package.Open(sheet.Part)
	if err != nil {
		start(func() decoded { return decoded{err: err} })
		return
	}
	defer part.Close()
	for b, err := range batches(part) {
		if !start(func() (d decoded) {
			if d.size, d.err = len(b.xml), err; err == nil {
				d.rows, d.err = r.decode(b)
			}
			return d
		}) {
			return
		}
	}
}

// Package fault describes what is wrong with a workbook, and where.
package fault

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// Place is a cell, a whole sheet if Row is zero, or the whole file if Sheet is empty too.
type Place struct {
	Sheet    string
	Col, Row int
}

func (p Place) String() string {
	cell, err := excelize.CoordinatesToCellName(p.Col, p.Row)
	if err != nil {
		return p.Sheet
	}
	return p.Sheet + "!" + cell
}

// Fault says what is wrong in one place and how to mend it.
type Fault struct {
	Place   Place
	Message string
	// Set, if not empty, is a NAME=VALUE setting that would mend it, or an example of one.
	// The window then offers the set-up screen, and the console names the flag.
	Set string
	// Kind is set for a warning that the list, as it was read, does not look like a shop.
	Kind Kind
}

// Kind names one of the checks of a whole list. Scripts depend on the values.
type Kind string

// The checks.
const (
	OneQueue   Kind = "one-queue"
	AllOverdue Kind = "all-overdue"
	Overload   Kind = "overload"
)

func (f Fault) String() string {
	if f.Place.Sheet == "" {
		return f.Message
	}
	return f.Place.String() + ": " + f.Message
}

// Error is every fault that stopped the work.
type Error struct {
	Faults []Fault
	// Offer, if not nil, is a way to plan all the same: it names the orders that its setting would leave out.
	Offer *Fault
}

func (e *Error) Error() string {
	lines := make([]string, len(e.Faults))
	for i, f := range e.Faults {
		lines[i] = f.String()
	}
	return strings.Join(lines, "\n")
}

// At returns an error with one fault.
func At(place Place, format string, args ...any) error {
	return &Error{Faults: []Fault{{Place: place, Message: fmt.Sprintf(format, args...)}}}
}

// InFile returns an error with one fault of the file as a whole.
func InFile(format string, args ...any) error { return At(Place{}, format, args...) }

// In returns the faults that err stands for. Any other error is one fault of the file.
func In(err error) []Fault {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Faults
	}
	return []Fault{{Message: words.Sentence(words.Line(err.Error()))}}
}

// OfferIn returns the [Error.Offer] of err, or nil.
func OfferIn(err error) *Fault {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Offer
	}
	return nil
}

// listedPerKind is how many faults of one kind on one sheet are listed before the rest are counted.
const listedPerKind = 20

// List gathers faults, and sums up those that repeat. The zero value is ready for use.
type List struct{ kinds []*kind }

// kind is the faults on one sheet that share a message format.
type kind struct {
	format   string
	listed   []Fault
	unlisted []Place
}

// Add records a fault.
func (l *List) Add(place Place, format string, args ...any) { l.Suggest("", place, format, args...) }

// Suggest records a fault with the NAME=VALUE setting that would mend it.
func (l *List) Suggest(set string, place Place, format string, args ...any) {
	l.kindOf(place.Sheet, format).add(place, func() Fault {
		return Fault{Place: place, Message: fmt.Sprintf(format, args...), Set: set}
	})
}

// AddMessage records a fault whose message is ready.
func (l *List) AddMessage(place Place, message string) {
	l.kindOf(place.Sheet, message).add(place, func() Fault { return Fault{Place: place, Message: message} })
}

// add builds a fault only if it will be listed.
func (k *kind) add(place Place, build func() Fault) {
	if len(k.listed) == listedPerKind {
		k.unlisted = append(k.unlisted, place)
	} else {
		k.listed = append(k.listed, build())
	}
}

func (l *List) kindOf(sheet, format string) *kind {
	for _, k := range l.kinds {
		if k.format == format && k.listed[0].Place.Sheet == sheet {
			return k
		}
	}
	l.kinds = append(l.kinds, &kind{format: format})
	return l.kinds[len(l.kinds)-1]
}

// Take moves the faults of other into l.
func (l *List) Take(other *List) { l.kinds, other.kinds = append(l.kinds, other.kinds...), nil }

// Empty reports whether nothing has been recorded.
func (l *List) Empty() bool { return len(l.kinds) == 0 }

// Faults returns the faults sheet by sheet and row by row, followed by the counts of those not listed.
func (l *List) Faults() []Fault {
	var listed, counts []Fault
	for _, k := range l.kinds {
		listed = append(listed, k.listed...)
		if last := k.listed[len(k.listed)-1].Place; len(k.unlisted) > 0 {
			message := "And " + words.Number(float64(len(k.unlisted))) + moreLike(last)
			counts = append(counts, Fault{Place: Place{Sheet: last.Sheet}, Message: message})
		}
	}
	slices.SortStableFunc(listed, func(a, b Fault) int {
		return cmp.Or(strings.Compare(a.Place.Sheet, b.Place.Sheet), a.Place.Row-b.Place.Row, a.Place.Col-b.Place.Col)
	})
	return append(listed, counts...)
}

// moreLike ends the message that counts the faults that are not listed.
func moreLike(last Place) string { return moreLikeThe + last.String() + "." }

const moreLikeThe = " more like the one at "

// Every returns a fault for each place, even those that [List.Faults] only counts.
func (l *List) Every() (faults []Fault) {
	for _, k := range l.kinds {
		faults = append(faults, k.listed...)
		like := fmt.Sprintf("This fault is like the one at %s.", k.listed[0].Place)
		for _, place := range k.unlisted {
			faults = append(faults, Fault{Place: place, Message: like})
		}
	}
	return faults
}

// Err returns the faults as an [*Error], or nil if there are none.
func (l *List) Err() error {
	if l.Empty() {
		return nil
	}
	return &Error{Faults: l.Faults()}
}

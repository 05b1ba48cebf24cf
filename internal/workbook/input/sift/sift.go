// Package sift tells the jobs of an order list from its totals, group rows, footers and notes.
//
// Arithmetic alone never makes a total, as a job may happen to equal the sum
// above it. The row must also stand out: by a formula, by a word such as Total,
// by having no name, or by a name or a layout unlike the jobs'.
package sift

import "slices"

// Row is what matters of a filled row under the header.
type Row struct {
	Name string
	// Label is the text left of the name, or all the text of a row that has no name.
	Label string
	// Amount is what a total would add up: the time, or else the quantity.
	Amount    float64
	HasAmount bool
	Sums      bool // a cell has a formula that adds up its own column
	Formula   bool // the amount is any formula
	Cells     int  // how many are filled
	Described bool // it has text beside its name, such as a customer
	AfterGap  bool // an empty row or a header comes just before it
}

// Kind says what a row is.
type Kind uint8

// The kinds of row.
const (
	Job Kind = iota
	// Doubtful is a job that could be a total or a footer.
	Doubtful
	Total
	Group  // it adds up the rows below it
	Footer // a figure about the list, such as the capacity
	Note   // or a heading
)

// Kinds returns the kind of each row. A row with no name is a Job unless it is shown to be something else.
func Kinds(rows []Row) []Kind {
	l := newList(rows)
	l.findNotes()
	l.findTotals()
	l.findFooters()
	l.findDoubts()
	return l.kinds
}

// list is the rows, and what is usual among them.
type list struct {
	rows   []Row
	names  []name
	kinds  []Kind
	proven map[shape]bool // of the names of the rows that add up

	// oddRowsAreJobs is set once it is seen that rows unlike the rest are, in this list, mostly jobs.
	oddRowsAreJobs bool

	usualShape                   shape
	amounts, formulas, described int // how many rows have an amount, and how many of those the rest
	first, last                  int // of the rows with an amount
	sum, largest                 float64
	mostWords                    int // in the name of a row with an amount
}

func newList(rows []Row) *list {
	l := &list{rows: rows, names: make([]name, len(rows)), kinds: make([]Kind, len(rows)), proven: map[shape]bool{}, first: -1, last: -1}
	shapes := map[shape]int{}
	for i, row := range rows {
		n := readName(row)
		l.names[i] = n
		if !row.HasAmount {
			continue
		}
		if l.first < 0 {
			l.first = i
		}
		l.last, l.amounts, l.mostWords = i, l.amounts+1, max(l.mostWords, n.words)
		l.sum, l.largest = l.sum+row.Amount, max(l.largest, row.Amount)
		if row.Formula {
			l.formulas++
		}
		if row.Described {
			l.described++
		}
		if row.Name == "" || n.saysTotal || n.isFooter || row.Sums {
			continue
		}
		shapes[n.shape]++
		lead := shapes[n.shape] - shapes[l.usualShape]
		if lead > 0 || lead == 0 && !n.shape.hasWord() {
			l.usualShape = n.shape
		}
	}
	return l
}

// isCodeLikeJobs reports whether a row's name is a code of the kind that the jobs have, as WO-3 is among WO-1 and WO-2.
func (l *list) isCodeLikeJobs(i int) bool {
	s := l.names[i].shape
	return s != "" && s != onlyWords && (s == l.usualShape || !s.hasWord())
}

// isUnlikeJobs reports whether a row's name has words where the jobs have codes.
func (l *list) isUnlikeJobs(i int) bool {
	s := l.names[i].shape
	return s.hasWord() && s != l.usualShape && l.usualShape != onlyWords && l.usualShape != ""
}

func (l *list) findNotes() {
	const sentence = 4 // words
	setApart, untimed := false, 0
	for i, row := range l.rows {
		n := l.names[i]
		setApart = i > l.last && (setApart || row.AfterGap)
		switch {
		case row.HasAmount:
		case row.Sums || n.isTotal:
			l.kinds[i] = Total
		case row.Name == "":
		case n.words == 0, // a ruled line
			setApart && !l.isCodeLikeJobs(i),
			row.Cells == 1 && (l.isUnlikeJobs(i) || n.endsWithColon || n.words >= max(sentence, l.mostWords+1)):
			l.kinds[i] = Note
		default:
			untimed++
		}
	}
	// Where few jobs have a time, the times are on another sheet, and to lack one says nothing.
	if last := len(l.rows) - 1; last >= 0 && (l.amounts == 0 || untimed > l.amounts) {
		clear(l.kinds)
		if l.names[last].isTotal && !l.rows[last].HasAmount {
			l.kinds[last] = Total
		}
	}
}

// findFooters looks at what follows the last row that is plainly a job.
func (l *list) findFooters() {
	lastJob := -1
	for i, row := range l.rows {
		switch {
		case l.kinds[i] != Job || !row.HasAmount:
		case l.names[i].isFooter && l.isUnlikeJobs(i):
			l.kinds[i] = Footer
		case row.Name != "" && !l.isUnlikeJobs(i) && !l.names[i].isFooter:
			lastJob = i
		}
	}
	var afterTotal, afterGap bool
	for i := lastJob + 1; lastJob >= 0 && i < len(l.rows); i++ {
		afterTotal, afterGap = afterTotal || l.kinds[i] == Total, afterGap || l.rows[i].AfterGap
		switch {
		case l.kinds[i] != Job || !l.rows[i].HasAmount:
		case l.names[i].isFooter && (afterTotal || afterGap), afterTotal && l.isUnlikeJobs(i):
			l.kinds[i] = Footer
		case afterGap || l.names[i].isFooter:
			l.kinds[i] = Doubtful
		}
	}
}

// findDoubts marks the jobs that would be totals or footers on a little more evidence.
func (l *list) findDoubts() {
	belowTotal := len(l.rows) // where the rows under a single total begin
	if at := slices.Index(l.kinds, Total); at > l.first && !slices.Contains(l.kinds[at+1:], Total) {
		belowTotal = at
	}
	for i, row := range l.rows {
		if l.kinds[i] != Job || !row.HasAmount || l.isCodeLikeJobs(i) && !l.names[i].isTotal {
			continue
		}
		atAnEnd := i == l.first || i == l.last
		addsUp := l.amounts > 2 && row.Amount > 0 && run{l.sum - row.Amount, l.amounts - 1}.equals(row.Amount)
		if l.names[i].isTotal || i > belowTotal || l.proven[l.names[i].shape] && l.isUnlikeJobs(i) && !l.oddRowsAreJobs || atAnEnd && (addsUp || l.names[i].saysTotal && row.Amount == l.largest) {
			l.kinds[i] = Doubtful
		}
	}
}

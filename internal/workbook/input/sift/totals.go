package sift

import (
	"math"
	"slices"
	"sort"
)

// run is some rows' amounts, added up.
type run struct {
	sum   float64
	count int
}

func (r run) plus(amount float64) run { return run{r.sum + amount, r.count + 1} }

func (r run) minus(other run) run { return run{r.sum - other.sum, r.count - other.count} }

// equals allows for an export that rounds each figure to two decimals.
func (r run) equals(amount float64) bool {
	rounding := min(0.005*float64(r.count+1), 0.1, 0.005*r.sum)
	return math.Abs(amount-r.sum) <= max(rounding, 1e-9*r.sum)
}

// roundsTo allows for a total that was typed as a round figure.
func (r run) roundsTo(amount float64) bool {
	return math.Abs(amount-r.sum) <= 0.01*r.sum || amount == math.Round(r.sum)
}

// findTotals trusts the odd rows that add up only if most of them do. Among many, some will by chance.
func (l *list) findTotals() {
	notes := slices.Clone(l.kinds)
	l.addUpTwice()
	totals, jobs := l.oddRows()
	if len(totals) > 0 && len(totals) <= 2*jobs {
		l.kinds, l.proven, l.oddRowsAreJobs = notes, map[shape]bool{}, true
		l.addUpTwice()
		totals, _ = l.oddRows()
	}
	if len(totals) == 1 && !l.isConvincingAlone(totals[0]) {
		l.kinds[totals[0]] = Doubtful
	}
}

// addUpTwice goes again if it must. A row that equals a single row proves
// little, unless rows with names of its shape are totals elsewhere in the list.
func (l *list) addUpTwice() {
	below := l.lookAhead()
	unproven := l.addUp(below)
	if unproven && len(l.proven) > 0 {
		l.addUp(below)
	}
}

func (l *list) addUp(below ahead) (unproven bool) {
	var above, aboveLastTotal run // the jobs so far
	var breaks []run              // the jobs above each gap, note and total
	for i, row := range l.rows {
		if row.AfterGap {
			breaks = append(breaks, above)
		}
		if l.kinds[i] == Job && l.standsOut(i) {
			runs := []run{above, above.minus(aboveLastTotal)}
			for _, before := range breaks[max(0, len(breaks)-l.reach(i)):] {
				runs = append(runs, above.minus(before))
			}
			if l.names[i].count > 0 && !l.names[i].saysTotal {
				runs = nil // a row that counts its jobs comes before them
			}
			kind, count := Total, l.longestEqual(i, runs)
			if under := l.longestEqual(i, l.runsBelow(i, below)); under > count {
				kind, count = Group, under
			}
			switch shape := l.names[i].shape; {
			case count > 1, count == 1 && (l.proven[shape] && !l.isCodeLikeJobs(i) || l.isTotalOfOne(i, kind)):
				l.kinds[i], l.proven[shape] = kind, true
			case l.isTotalAnyway(i):
				l.kinds[i] = Total
			case count == 1:
				unproven, breaks = true, append(breaks, above.plus(row.Amount))
			}
		}
		if l.kinds[i] != Job {
			breaks, aboveLastTotal = append(breaks, above), above
		} else if row.HasAmount {
			above = above.plus(row.Amount)
		}
	}
	return unproven
}

// longestEqual returns how many rows the longest run has that a row is the sum of.
func (l *list) longestEqual(i int, runs []run) (count int) {
	amount, n := l.rows[i].Amount, l.names[i]
	for _, r := range runs {
		miscounted := n.count > 0 && n.count != r.count && !n.saysTotal
		if amount > 0 && !miscounted && (r.equals(amount) || n.saysTotal && r.count > 1 && r.roundsTo(amount)) {
			count = max(count, r.count)
		}
	}
	return count
}

func (l *list) isTotalOfOne(i int, kind Kind) bool {
	row, n := l.rows[i], l.names[i]
	return row.Sums || n.isTotal || n.saysTotal && kind == Total && !l.isCodeLikeJobs(i) || n.count == 1 || row.Name == "" && row.Formula || l.isUnlikeJobs(i) && l.isBare(i)
}

// isTotalAnyway reports whether a row is a total though it does not add up, as when a job was changed since.
func (l *list) isTotalAnyway(i int) bool {
	row := l.rows[i]
	if row.Sums || !l.names[i].isTotal {
		return row.Sums
	}
	endsBlock := i == l.last || l.rows[i+1].AfterGap || l.names[i+1].isFooter
	return row.Formula || row.Name == "" || i == l.last || endsBlock && row.AfterGap ||
		row.Amount == l.largest && l.amounts > 2 && (endsBlock || i == l.first)
}

// ahead is what a group row, which comes before its jobs, is compared with.
type ahead struct {
	before []run // for each row and for the end: the rows above it that do not stand out
	breaks []int // the rows that end a group
}

func (l *list) lookAhead() ahead {
	a := ahead{before: make([]run, len(l.rows)+1)}
	for i, row := range l.rows {
		standsOut := l.standsOut(i)
		if standsOut || row.AfterGap || l.kinds[i] != Job {
			a.breaks = append(a.breaks, i)
		}
		a.before[i+1] = a.before[i]
		if row.HasAmount && !standsOut {
			a.before[i+1] = a.before[i].plus(row.Amount)
		}
	}
	return a
}

func (l *list) runsBelow(i int, a ahead) []run {
	runs := []run{a.before[len(l.rows)].minus(a.before[i])}
	if i == l.first {
		runs = append(runs, run{l.sum - l.rows[i].Amount, l.amounts - 1})
	}
	// The first break that has a job between it and the row.
	next := sort.Search(len(a.breaks), func(k int) bool { return a.before[a.breaks[k]].count > a.before[i].count })
	for _, end := range a.breaks[next:min(len(a.breaks), next+l.reach(i))] {
		runs = append(runs, a.before[end].minus(a.before[i]))
	}
	return runs
}

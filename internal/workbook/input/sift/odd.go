package sift

// standsOut reports whether a row may be a total, if it adds up.
func (l *list) standsOut(i int) bool {
	return l.rows[i].HasAmount && (l.isMarked(i) || l.isOdd(i) && (!l.oddRowsAreJobs || i == l.first || i == l.last))
}

// isOdd reports whether a row differs from the jobs in its name, its formula or its blanks.
func (l *list) isOdd(i int) bool {
	row := l.rows[i]
	describedLikeJobs := row.Described && l.described*2 > l.amounts
	return l.isUnlikeJobs(i) && !describedLikeJobs || !l.isCodeLikeJobs(i) && (l.hasOddFormula(i) || l.isBare(i))
}

func (l *list) hasOddFormula(i int) bool { return l.rows[i].Formula && l.formulas*2 < l.amounts }

// isMarked reports whether a row says that it is a total or a group, or has no name.
func (l *list) isMarked(i int) bool {
	return l.rows[i].Sums || l.rows[i].Name == "" || l.names[i].saysTotal || l.names[i].count > 0
}

func (l *list) isBare(i int) bool { return !l.rows[i].Described && l.described*2 >= l.amounts }

// reach is how many groups a row is tried across. Only a marked row may be a total of totals.
func (l *list) reach(i int) int {
	if l.isMarked(i) {
		return 50
	}
	return 1
}

// oddRows returns the odd rows that are taken for totals, and how many others there are. Footers are not counted.
func (l *list) oddRows() (totals []int, jobs int) {
	afterTotal, perhapsFooters := false, 0
	for i, row := range l.rows {
		switch odd := !l.isMarked(i) && l.isOdd(i); {
		case !row.HasAmount:
		case l.kinds[i] != Job:
			afterTotal = true
			if odd {
				totals = append(totals, i)
			}
		case odd && afterTotal:
			perhapsFooters++
		case odd:
			jobs++
		default:
			afterTotal, jobs, perhapsFooters = false, jobs+perhapsFooters, 0
		}
	}
	return totals, jobs
}

// isConvincingAlone reports whether the only odd row that adds up is a total: blanks alone do not show
// that, and a subtotal among the jobs, with no other total anywhere, is likelier a coincidence.
func (l *list) isConvincingAlone(at int) bool {
	if !l.isUnlikeJobs(at) && !l.hasOddFormula(at) {
		return false
	}
	jobsFollow, totalsFollow := false, false
	for i := at + 1; i <= l.last; i++ {
		jobsFollow = jobsFollow || l.rows[i].HasAmount && !l.isOdd(i) && l.kinds[i] == Job
		totalsFollow = totalsFollow || l.kinds[i] == Total
	}
	return at == l.first || !jobsFollow || totalsFollow
}

package parse

import (
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode/utf8"
)

// language has the names of the weekdays from Sunday on, without accents. A name may
// be cut short to two letters, and is followed by any short form that it does not begin with.
type language [7]string

var languages = []language{
	{"sundays", "mondays", "tuesdays", "wednesdays weds", "thursdays", "fridays", "saturdays"},
	{"sonntags", "montags", "dienstags", "mittwochs", "donnerstags", "freitags", "samstags sonnabends"},
	{"dimanche", "lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi"},
	{"domingo", "lunes", "martes", "miercoles", "jueves", "viernes", "sabado"},
	{"domenica", "lunedi", "martedi", "mercoledi", "giovedi", "venerdi", "sabato"},
	{"domingo", "segunda", "terca", "quarta", "quinta", "sexta", "sabado"},
	{"zondag", "maandag", "dinsdag", "woensdag", "donderdag", "vrijdag", "zaterdag"},
	{"sondag", "mandag", "tisdag", "onsdag", "torsdag", "fredag", "lordag"},
	{"sondag", "mandag", "tirsdag", "onsdag", "torsdag", "fredag", "lordag"},
	{"sunnuntai", "maanantai", "tiistai", "keskiviikko", "torstai", "perjantai", "lauantai"},
	{"niedziela nd", "poniedzialek pn", "wtorek", "sroda", "czwartek", "piatek pt", "sobota sb"},
	{"nedele", "pondeli", "utery", "streda", "ctvrtek", "patek", "sobota"},
	{"воскресенье вс", "понедельник пн", "вторник", "среда", "четверг чт", "пятница пт", "суббота сб"},
}

// weekdaySets are the words for several days, as keys, with their first and last day.
var weekdaySets = []struct {
	keys        string
	first, last time.Weekday
}{
	{"weekday weekdays workday workdays workingdays businessdays mf wochentags wochentage arbeitstage joursouvres ensemaine entresemana werkdagen diasuteis", time.Monday, time.Friday},
	{"weekend weekends wochenende findesemana fimdesemana finesettimana", time.Saturday, time.Sunday},
	{"daily everyday alldays allweek taglich touslesjours todoslosdias tuttiigiorni dagelijks", time.Monday, time.Sunday},
}

var (
	listJoint = regexp.MustCompile(`[,;/&+]| (?:and|und|et|y|e|en|och|og|i) `)
	runJoint  = regexp.MustCompile(` (?:to|through|thru|till?|until|bis|a|au|al|tot|t/m|tot en met) |—`)
	stroked   = strings.NewReplacer("ø", "o", "ł", "l", "-feira", "", " feira", "")
)

// Weekdays reads "Monday", "Mo", "Mon-Fri", "Mon, Wed and Fri" or "Weekdays",
// in the main European languages. It returns nil for anything else.
func Weekdays(text string) []time.Weekday { return Week{languages}.Days(text) }

// Week reads the weekdays of one list, whose language settles whether Di is Dienstag or dimanche.
type Week struct{ likeliestFirst []language }

// WeekOf returns the reader for a list with these texts.
func WeekOf(texts []string) Week {
	understood := map[language]int{}
	for _, text := range texts {
		runs := runsIn(text)
		for _, l := range languages {
			if l.daysIn(runs) != nil {
				understood[l]++
			}
		}
	}
	return Week{slices.SortedStableFunc(slices.Values(languages), func(a, b language) int { return understood[b] - understood[a] })}
}

// Days is [Weekdays] for a text of the list.
func (w Week) Days(text string) []time.Weekday {
	runs := runsIn(text)
	for _, l := range w.likeliestFirst {
		if days := l.daysIn(runs); days != nil {
			return days
		}
	}
	return nil
}

// runsIn splits "Mon-Wed, Fri" into the keys {mon, wed} and {fri}.
func runsIn(text string) (runs [][]string) {
	text = withoutAccents(strings.ToLower(plain(text)))
	text = strings.TrimPrefix(strings.TrimPrefix(text, "de "), "du ") // as in "du lundi au vendredi"
	for _, item := range listJoint.Split(runJoint.ReplaceAllString(text, "-"), -1) {
		run := strings.Split(item, "-")
		for i := range run {
			run[i] = Key(run[i])
		}
		runs = append(runs, run)
	}
	return runs
}

func (l language) day(word string) (day time.Weekday, ok bool) {
	matches := 0
	for i, names := range l {
		if utf8.RuneCountInString(word) >= 2 && strings.Contains(" "+names, " "+word) {
			day = time.Weekday(i)
			matches++
		}
	}
	return day, matches == 1
}

func (l language) daysIn(runs [][]string) (days []time.Weekday) {
	for _, run := range runs {
		first, last, ok := l.endsOf(run)
		if !ok {
			return nil
		}
		for day := first; ; day = (day + 1) % 7 {
			if !slices.Contains(days, day) {
				days = append(days, day)
			}
			if day == last {
				break
			}
		}
	}
	return days
}

func (l language) endsOf(run []string) (first, last time.Weekday, ok bool) {
	for _, set := range weekdaySets {
		if slices.Contains(strings.Fields(set.keys), strings.Join(run, "")) {
			return set.first, set.last, true
		}
	}
	first, knowsFirst := l.day(run[0])
	last, knowsLast := l.day(run[len(run)-1])
	return first, last, len(run) <= 2 && knowsFirst && knowsLast
}

// weekdayNamed reads the one weekday that may stand before a date.
func weekdayNamed(word string) (time.Weekday, bool) {
	days := Weekdays(word)
	if len(days) != 1 {
		return 0, false
	}
	return days[0], true
}

func withoutAccents(text string) string { return unaccented(stroked.Replace(text)) }

package parse

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
)

var units = func() map[string]time.Duration {
	lengths := map[string]time.Duration{}
	for length, names := range map[time.Duration]string{
		time.Second:        "s sec secs second seconds sek sekunde sekunden seconde secondes seconden seg segundo segundos secondi сек",
		time.Minute:        "m min mins minute minutes minuten mn minuto minutos minuti minuut minuty minut minuter мин",
		time.Hour:          "h hr hrs hour hours std stunde stunden heure heures hora horas ora ore uur uren godz godziny timmar hod ч час часы",
		24 * time.Hour:     "d day days workday workdays tag tage tagen arbeitstage jour jours dia dias giorno giorni dag dagen dagar dni дни",
		7 * 24 * time.Hour: "wk wks week weeks woche wochen semaine semaines semana semanas settimana settimane weken",
	} {
		for name := range strings.FieldsSeq(names) {
			lengths[name] = length
		}
	}
	return lengths
}()

// Unit returns the length of the unit of time that the text names, or zero.
func Unit(text string) time.Duration { return units[Key(unaccented(text))] }

// unitSpeltOut finds a unit in the plural among other words, as in "Minutes needed".
func unitSpeltOut(words string) time.Duration {
	for word := range strings.FieldsSeq(words) {
		if len(word) > 2 && (strings.HasSuffix(word, "s") || strings.HasSuffix(word, "en")) && units[word] != 0 {
			return units[word]
		}
	}
	return 0
}

// joinedUnits find a unit at the end of a label's words. Within a word, a short one needs a word for time before it, or Admin would be in minutes.
var joinedUnits = []*regexp.Regexp{
	regexp.MustCompile(`^(.+?)(?: in)? (h|\pL{2,})$`),
	regexp.MustCompile(`^(.*(?:time|duration|zeit|dauer|setup))(?: ?in)?(min|sec|sek|std|hr|days)$`),
	regexp.MustCompile(`^(.{3,}?)(hours|hrs|minutes|mins|seconds|secs|stunden|minuten|sekunden)$`),
}

// cutJoinedUnit takes the unit off the words of a label such as RunTimeSec or SETUPHRS.
func cutJoinedUnit(words string) (stem string, unit time.Duration) {
	for _, pattern := range joinedUnits {
		if parts := pattern.FindStringSubmatch(words); parts != nil && units[parts[2]] != 0 {
			return parts[1], units[parts[2]]
		}
	}
	return "", 0
}

// WithoutPieces returns "600" for "600 pcs", and any other text as it is.
func WithoutPieces(text string) string {
	number := strings.TrimRightFunc(strings.TrimRight(text, ". "), unicode.IsLetter)
	if slices.Contains(pieceWords, nameKey(text[len(number):])) {
		return number
	}
	return text
}

var (
	pieceWords = strings.Fields("pc pcs pce piece pieces part parts unit units item items ea each qty st stk stuck stueck " +
		"u un unite unidad unidades ud uds pieza piezas pz pza pezzo pezzi peca pecas stuk stuks szt ks")
	perWords = strings.Fields("per pro je par por al")
)

// Ratio says what a label divides by what.
type Ratio uint8

// The ratios.
const (
	NoRatio     Ratio = iota
	PerPiece          // as in "min/pc"
	PerTime           // pieces in a unit of time, as in "pcs/h"
	TimePerTime       // as in "Hours per day", which is not a duration
	PerOther          // as in "per month" or "min/kg"
)

// readRatio finds a ratio in a label's words, where "/" counts as a word.
func (l *Label) readRatio(words []string) {
	if len(words) > 1 && words[len(words)-1] == "each" && !slices.Contains(words, "/") {
		words = append(slices.Clip(words[:len(words)-1]), "per", "each")
	}
	for at := 1; at < len(words)-1; at++ {
		spelt := slices.Contains(perWords, words[at])
		if !spelt && words[at] != "/" {
			continue
		}
		above, below, count := words[at-1], words[at+1], 1.0
		if number, err := strconv.ParseUint(below, 10, 32); err == nil && number > 0 && units[above] != 0 {
			below, count = pieceWords[0], float64(number) // as in h/100
		}
		switch {
		case slices.Contains(pieceWords, below):
			l.Ratio, l.Pieces = PerPiece, count
			if unit := units[above]; unit != 0 && above != "m" { // m/pc is a length
				l.Unit = unit
			}
		case units[below] != 0 && slices.Contains(pieceWords, above):
			l.Ratio, l.Unit = PerTime, units[below]
		case units[below] != 0 && units[above] != 0:
			l.Ratio = TimePerTime
		case units[below] == 0 && (spelt || l.Unit == 0 || units[above] != 0) && below != "time" && below != "job" && below != "order":
			l.Ratio = PerOther
		}
	}
}

// UnitName returns "minutes" for a minute, and so on for each unit that [Unit] knows.
func UnitName(length time.Duration) string {
	for _, name := range []string{"seconds", "minutes", "hours", "days", "weeks"} {
		if units[name] == length {
			return name
		}
	}
	return ""
}

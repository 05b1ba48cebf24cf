package sift

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// name is what a row's name shows.
type name struct {
	shape shape
	words int
	// saysTotal is set if it has a word for a total, and isTotal if it has nothing else of note.
	saysTotal, isTotal bool
	isFooter           bool
	endsWithColon      bool
	count              int // as in "Waiting (2)"
}

var countInBrackets = regexp.MustCompile(`\pL.* \(([0-9]{1,6})(?: \pL+)?\)$`)

func readName(row Row) name {
	n := name{shape: shapeOf(row.Name), endsWithColon: strings.HasSuffix(row.Name, ":")}
	if strings.HasSuffix(row.Name, ")") {
		if found := countInBrackets.FindStringSubmatch(row.Name); found != nil {
			n.count, _ = strconv.Atoi(found[1])
		}
	}
	var saysFooter, saysMore bool
	// A code such as SUM-17 is one word.
	for word := range strings.FieldsSeq(strings.ToLower(cmp.Or(row.Name, row.Label))) {
		word = strings.TrimFunc(word, isPunctuation)
		if word == "" {
			continue
		}
		n.words++
		n.saysTotal, saysFooter = n.saysTotal || totalWords[word], saysFooter || footerWords[word]
		saysMore = saysMore || !totalWords[word] && !footerWords[word] && !fillers[word]
	}
	n.isTotal, n.isFooter = n.saysTotal && !saysFooter && !saysMore, saysFooter && !saysMore
	if row.Name != "" && row.Label != "" { // the name may be a count of the jobs
		_, labelled := SaysTotal(row.Label)
		n.saysTotal = n.saysTotal || labelled
	}
	return n
}

func isPunctuation(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) && r != '∑'
}

// SaysTotal reports whether text has a word for a total, and whether it is that alone, as "Grand total" is.
func SaysTotal(text string) (says, alone bool) {
	n := readName(Row{Label: text})
	return n.saysTotal, n.isTotal
}

// shape is a name with w for words, A for up to three capitals, and 9 for digits: "WO-17" is "A-9".
type shape string

const onlyWords shape = "w"

func (s shape) hasWord() bool { return strings.Contains(string(s), string(onlyWords)) }

func shapeOf(text string) shape {
	const longestCode = 3
	var s strings.Builder
	for text != "" {
		part, mark := leading(text, unicode.IsLetter), "w"
		switch {
		case part == "" && leading(text, unicode.IsDigit) != "":
			part, mark = leading(text, unicode.IsDigit), "9"
		case part == "":
			part = leading(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
			mark = part
		case len(part) <= longestCode && leading(part, unicode.IsUpper) == part:
			mark = "A"
		}
		s.WriteString(mark)
		text = text[len(part):]
	}
	// Names in words differ in their spaces, hyphens and initials, and are still alike.
	if found := shape(s.String()); !found.hasWord() || strings.Contains(s.String(), "9") {
		return found
	}
	return onlyWords
}

// leading returns the start of text, for as long as its characters are of a kind.
func leading(text string, is func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, is))]
}

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

var (
	totalWords = setOf(`total totals subtotal subtotals grandtotal sub-total sous-total sum overall altogether σ ∑ summe summen gesamt insgesamt ergebnis
		gesamtsumme gesamtergebnis teilergebnis zwischensumme endsumme totaux somme totale totali subtotale somma totales totais suma soma
		totaal subtotaal eindtotaal razem ogółem łącznie celkem součet spolu összesen végösszeg summa totalt delsumma ialt yhteensä toplam
		ukupno skupaj σύνολο итого итог всего сумма разом всього общо 合计 合計 总计 總計 総計 小计 小計 합계 총계 소계`)
	footerWords = setOf(`capacity available free spare remaining balance difference utilisation utilization load average avg mean count
		maximum minimum kapazität verfügbar frei rest auslastung differenz durchschnitt mittelwert anzahl capacité disponible libre
		moyenne capacidad promedio capacità disponibile capaciteit beschikbaar gemiddelde`)
	// fillers may stand beside either kind of word.
	fillers = setOf(`grand sub all of per in h hrs hours min minutes days time work jobs orders planned machine week weekly day daily
		stunden zeit sous général general generale geral complessivo heures horas ore uren końcowa celkový genel общий`)
)

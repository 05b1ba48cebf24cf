package delimited

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The detectors that there are for Go know neither the DOS code pages nor the Baltic one, and need running prose.
// An export may have just two names with accents, so each code page is judged by how those few would read in it.

// Guess is what the bytes say about a file's encoding.
type Guess struct {
	Encoding
	// Rival is set if the file reads differently, and nearly as well, in another.
	Rival Encoding
	// Plain is the encoding if the only code page is taken to be Windows-1252.
	Plain Encoding
	// Candidates has every code page, the likeliest first. It is empty if the file is ASCII or sound Unicode.
	Candidates []Encoding

	samples []string // cells that are not ASCII, as bytes
}

// Samples returns cells that are not ASCII, as they read in an encoding.
func (g Guess) Samples(e Encoding) []string {
	texts := make([]string, len(g.samples))
	for i, sample := range g.samples {
		texts[i] = mended(e.read(sample))
	}
	return texts
}

func guessEncoding(data []byte) Guess {
	if e, certain := unicodeOf(data); certain {
		return Guess{Encoding: e, Plain: e}
	}
	g := Guess{Plain: western, samples: sampleCells(data)}
	scores := map[Encoding]float64{}
	for _, page := range codePages {
		scores[page.Encoding] = page.rarity + page.surprise(g.samples)
		g.Candidates = append(g.Candidates, page.Encoding)
	}
	slices.SortStableFunc(g.Candidates, func(a, b Encoding) int { return cmp.Compare(scores[a], scores[b]) })
	g.Encoding = g.Candidates[0]

	const doubt, soundPerByte = 2, 4.6
	readsWell := scores[g.Encoding] <= doubt*2+soundPerByte*float64(highBytes(g.samples))
	if sound, broken := countUTF8(data); isDamagedUTF8(sound, broken) {
		g.Plain = utf8Text
		if sound >= broken || !readsWell || g.Encoding == western { // other scripts make up some UTF-8 by chance
			g.Encoding, g.Candidates = utf8Text, slices.Insert(g.Candidates, 0, utf8Text)
			return g
		}
	}
	best := g.Samples(g.Encoding)
	for _, other := range g.Candidates[1:] {
		if (scores[other] < scores[g.Encoding]+doubt || !readsWell) && !slices.Equal(g.Samples(other), best) {
			g.Rival = other
			break
		}
	}
	if g.Rival != (Encoding{}) && g.Encoding != western && scores[western] < scores[g.Encoding]+doubt/2 {
		g.Encoding, g.Rival = western, g.Encoding // promises may be kept under these names
	}
	return g
}

func isHigh(r rune) bool { return r >= utf8.RuneSelf }

func highBytes(samples []string) (count int) {
	for _, c := range []byte(strings.Join(samples, "")) {
		if c >= utf8.RuneSelf {
			count++
		}
	}
	return count
}

// sampleCells returns the first different cells that are not ASCII. It parts them only at bytes that are never half of a character.
func sampleCells(data []byte) (cells []string) {
	const most, longest = 200, 200
	seen := map[string]bool{}
	for cell := range bytes.FieldsFuncSeq(data, func(r rune) bool { return r < ' ' || r == ',' || r == ';' || r == '"' }) {
		if !bytes.ContainsFunc(cell, isHigh) {
			continue
		}
		cell = cell[:min(len(cell), longest)]
		// Tür-1 and Tür-2 are one piece of evidence.
		if key := strings.Map(withoutDigits, western.read(string(cell))); !seen[key] {
			seen[key] = true
			if cells = append(cells, strings.Trim(string(cell), " ")); len(cells) == most {
				break
			}
		}
	}
	return cells
}

func withoutDigits(r rune) rune {
	if unicode.IsDigit(r) {
		return -1
	}
	return r
}

// A surprise is roughly the negative logarithm of a chance, so surprises add up.
const (
	usualSign  = 3
	misplaced  = 5 // such as a capital within a word
	foreign    = 8 // a letter of another language, or an unusual sign
	rareGlyph  = 13
	impossible = 20
)

// surprise says how unlikely the cells are in this code page, in the language that suits them best.
func (p codePage) surprise(cells []string) float64 {
	text := []rune(" " + p.read(strings.Join(cells, " ")) + " ")
	const rankPerUnit = 8
	letters := math.Inf(1)
	for rank, alphabet := range p.alphabets {
		letters = min(letters, float64(rank)/rankPerUnit+surpriseOfLetters(text, []rune(alphabet)))
	}
	if p.alphabets == nil {
		letters = p.surpriseOfGlyphs(text)
	}
	for i := 1; i < len(text)-1; i++ {
		if isHigh(text[i]) {
			letters += surpriseOfPlace(text[i-1], text[i], text[i+1])
		}
	}
	return letters
}

func isBroken(r rune) bool { return r == utf8.RuneError || unicode.In(r, unicode.Cc, unicode.Co) }

const usualSigns = "€£°±×²³µ½¼¾Øø§®™№ºª…«»„“”‘" + joiningSigns

// joiningSigns may stand between two letters.
const joiningSigns = "’´–—·\u00a0"

func surpriseOfLetters(text, alphabet []rune) (sum float64) {
	commonest := math.Log(float64(len(alphabet))) - 1
	for i, r := range text {
		if !isHigh(r) {
			continue
		}
		rank := max(slices.Index(alphabet, r), slices.Index(alphabet, unicode.ToLower(r)))
		switch {
		case rank >= 0:
			sum += commonest + 3*float64(rank)/float64(len(alphabet))
		case isBroken(r):
			sum += impossible
		case strings.ContainsRune(usualSigns, r) && (!unicode.IsLetter(r) || !unicode.IsLower(text[i+1]) || r == 'µ'):
			sum += usualSign
		default:
			sum += foreign
		}
	}
	return sum
}

func (p codePage) surpriseOfGlyphs(text []rune) (sum float64) {
	encoder := p.codec.NewEncoder()
	for _, r := range text {
		if !isHigh(r) {
			continue
		}
		code, _ := encoder.String(string(r))
		at := slices.IndexFunc(p.everyday, func(c codeRange) bool { return c.holds(code) })
		switch {
		case at >= 0:
			sum += p.everyday[at].surprise
		case isBroken(r):
			sum += impossible
		case len(code) == 1: // Japanese in half width
			sum += misplaced
		default:
			sum += rareGlyph
		}
	}
	return sum
}

func (c codeRange) holds(code string) bool {
	if len(code) != 2 {
		return false
	}
	number := uint16(code[0])<<8 | uint16(code[1])
	return c.first <= number && number <= c.last && code[1] >= c.lowestTrail
}

// surpriseOfPlace judges a character by its neighbours.
func surpriseOfPlace(before, r, after rune) (sum float64) {
	isLatin := func(r rune) bool { return unicode.Is(unicode.Latin, r) }
	switch {
	case !unicode.IsLetter(r):
		if unicode.IsLetter(after) && (unicode.IsLetter(before) || unicode.IsLower(after) && !unicode.IsPunct(r)) && !strings.ContainsRune(joiningSigns, r) {
			sum += misplaced
		}
		if isHigh(after) && r <= unicode.MaxLatin1 && !strings.ContainsRune("«\u00a0", r) { // signs seldom come in runs
			sum += usualSign
		}
	case r == 'µ':
	case !isLatin(r):
		// Chinese and Japanese do put a code in capitals straight beside a word.
		isCased := unicode.IsUpper(r) || unicode.IsLower(r)
		for _, neighbour := range []rune{before, after} {
			if isLatin(neighbour) && (isCased || unicode.IsLower(neighbour)) {
				sum += misplaced
			}
		}
	case isHigh(before) && isHigh(after) && unicode.IsLetter(before) && unicode.IsLetter(after):
		sum += misplaced
	case isHigh(before) && unicode.IsLetter(before):
		sum++
	}
	if unicode.IsUpper(r) && unicode.IsLower(before) || unicode.IsLower(r) && r != 'ß' && unicode.IsUpper(before) && unicode.IsUpper(after) {
		sum += misplaced
	}
	return sum
}

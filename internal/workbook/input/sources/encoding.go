package sources

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/delimited"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Encodings says how an export's bytes are read as text. It is zero for a workbook.
type Encodings struct {
	InUse   string // as the Encoding setting would have it
	InDoubt bool   // whether the planner should look at the names; never once Encoding is set
	// Candidates has the likeliest first, and the one in use among them. It is empty if there is nothing to choose.
	Candidates []Encoding
}

// Encoding is one way to read an export.
type Encoding struct {
	Name   string   // for the Encoding setting, such as windows-1250
	Region string   // such as Central European; may be empty
	Names  []string // a few cells that are not ASCII, as they would be read
}

// decode reads an export in the encoding that is set, or else in the likeliest.
func decode(list *table.File, s *settings.Settings) Encodings {
	if !list.Book.IsText {
		return Encodings{}
	}
	guess := list.Book.Text.Guess
	use, isSet := chosenEncoding(list.Log, s)
	var rival delimited.Encoding
	switch {
	case guess.Candidates == nil: // Unicode is unmistakable, and an export may turn to it any day
		return Encodings{InUse: guess.Name}
	case isSet:
	case !schema.ExportValues.In(s.Version) && guess.Encoding != guess.Plain: // its promises are kept under the names as they were read
		use, rival = guess.Plain, guess.Encoding
	case !schema.ExportValues.In(s.Version):
		use = guess.Plain
	default:
		use, rival = guess.Encoding, guess.Rival
	}
	if use != guess.Encoding {
		if err := list.Decode(use); err != nil {
			list.Fatal = err
		}
	}
	return Encodings{use.Name, warnOfRival(list, guess, use, rival), candidatesOf(guess, use)}
}

func chosenEncoding(log *table.Log, s *settings.Settings) (_ delimited.Encoding, isSet bool) {
	name := s.Text(schema.Encoding)
	if !name.Given || parse.NewLabel(name.Value).Is(schema.Auto) {
		return delimited.Encoding{}, false
	}
	chosen, known := delimited.EncodingNamed(name.Value)
	if !known {
		log.Faults.Suggest(remedy.Set(schema.Encoding, schema.Auto.String()), name.Place,
			"%s is not an encoding that DueWindow knows. Type one such as windows-1250, cp850 or Shift_JIS, or %s.", words.Quote(name.Value), schema.Auto)
	}
	return chosen, known
}

// warnOfRival shows a cell that reads differently in the rival encoding, if there is one.
func warnOfRival(list *table.File, guess delimited.Guess, use, rival delimited.Encoding) (warned bool) {
	if rival.Name == "" {
		return false
	}
	others := guess.Samples(rival)
	for i, text := range guess.Samples(use) {
		if text != others[i] {
			list.Warnings.Suggest(remedy.Set(schema.Encoding, rival.Name), fault.Place{Sheet: list.Book.Sheets[0].Name},
				"The file is read as %s, which gives %s. If that should be %s, set %s to %s; if it is right, set it to %[1]s.",
				use.Name, words.Quote(text), words.Quote(others[i]), schema.Encoding, rival.Name)
			return true
		}
	}
	return false
}

func candidatesOf(guess delimited.Guess, use delimited.Encoding) (candidates []Encoding) {
	all := guess.Candidates
	if !slices.Contains(all, use) {
		all = slices.Concat([]delimited.Encoding{use}, all)
	}
	// The cells that tell the likeliest two apart come first.
	var telling, alike []int
	first, second := guess.Samples(guess.Encoding), guess.Samples(all[1])
	if guess.Rival.Name != "" {
		second = guess.Samples(guess.Rival)
	}
	for i := range first {
		if first[i] != second[i] {
			telling = append(telling, i)
		} else {
			alike = append(alike, i)
		}
	}
	const few = 3
	shown := slices.Concat(telling, alike)[:min(len(first), few)]
	for _, e := range all {
		candidate, texts := Encoding{Name: e.Name, Region: e.Region}, guess.Samples(e)
		for _, i := range shown {
			candidate.Names = append(candidate.Names, texts[i])
		}
		candidates = append(candidates, candidate)
	}
	return candidates
}

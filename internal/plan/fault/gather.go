package fault

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// Group is the warnings that have one cause, as one. Its place is the first of Places.
type Group struct {
	Fault
	Places []Place
}

// namesAndFigures matches what varies among messages with one wording: quoted text, and any word with a digit.
var namesAndFigures = regexp.MustCompile(`"[^"]*"|\S*\d\S*`)

// Gather makes one warning of three or more that have the same wording and the same remedy.
// It stands where the first stood, and names each of the others' cells with whatever was particular to it.
func Gather(warnings []Fault) (groups []Group) {
	const fewest = 3
	type cause struct{ wording, set string }
	causeOf := func(f Fault) cause { return cause{namesAndFigures.ReplaceAllString(f.Message, ""), f.Set} }
	alike := map[cause][]Fault{}
	for _, f := range warnings {
		alike[causeOf(f)] = append(alike[causeOf(f)], f)
	}
	gathered := map[cause]bool{}
	for _, f := range warnings {
		counted := slices.IndexFunc(groups, func(g Group) bool { return g.goesOnIn(f) })
		switch c := causeOf(f); {
		case counted >= 0:
			groups[counted].Message += " " + f.Message
		case len(alike[c]) < fewest || slices.ContainsFunc(alike[c], isOfNoCell):
			groups = append(groups, Group{f, []Place{f.Place}})
		case !gathered[c]:
			gathered[c], groups = true, append(groups, groupOf(alike[c]))
		}
	}
	return groups
}

// Gathered is [Gather] for those who need only the words.
func Gathered(warnings []Fault) (gathered []Fault) {
	for _, group := range Gather(warnings) {
		gathered = append(gathered, group.Fault)
	}
	return gathered
}

func isOfNoCell(f Fault) bool { return f.Place.Row == 0 }

// goesOnIn reports whether f only counts the rest of the group, which a [List] has not listed.
func (g Group) goesOnIn(f Fault) bool {
	return isOfNoCell(f) && strings.HasSuffix(f.Message, moreLike(g.Places[len(g.Places)-1]))
}

func groupOf(alike []Fault) Group {
	group := Group{Fault: alike[0]}
	var others []string
	for i, f := range alike {
		group.Places = append(group.Places, f.Place)
		if own := particulars(f.Message, alike[0].Message); own != "" {
			others = append(others, fmt.Sprintf("%s (%s)", f.Place, own))
		} else if i > 0 {
			others = append(others, f.Place.String())
		}
	}
	last := len(others) - 1
	group.Message += fmt.Sprintf(" Likewise %s and %s.", strings.Join(others[:last], ", "), others[last])
	return group
}

// particulars returns a message without the words that begin and end the model too.
func particulars(message, model string) string {
	own, shared := strings.Fields(message), strings.Fields(model)
	for len(own) > 0 && len(shared) > 0 && own[0] == shared[0] && !strings.HasPrefix(own[0], `"`) {
		own, shared = own[1:], shared[1:]
	}
	if slices.Equal(own, shared) {
		return ""
	}
	for len(own) > 1 && len(shared) > 0 && own[len(own)-1] == shared[len(shared)-1] && !strings.Contains(own[len(own)-1], `"`) {
		own, shared = own[:len(own)-1], shared[:len(shared)-1]
	}
	return strings.TrimRight(strings.Join(own, " "), ".,:;")
}

// WorstFirst sorts warnings by how much of the plan they may put wrong: the checks of the whole list,
// then those about a sheet or a column, then those about rows, and last those about no place.
func WorstFirst(warnings []Fault, isHeader func(Place) bool) {
	reach := func(f Fault) int {
		switch {
		case f.Kind != "":
			return 0
		case f.Place.Sheet == "":
			return 3
		case isHeader(f.Place), isOfNoCell(f) && !strings.Contains(f.Message, moreLikeThe):
			return 1
		default:
			return 2
		}
	}
	slices.SortStableFunc(warnings, func(a, b Fault) int { return reach(a) - reach(b) })
}

// Checks returns the warnings that have a [Kind].
func Checks(warnings []Fault) []Fault {
	return slices.DeleteFunc(slices.Clone(warnings), func(f Fault) bool { return f.Kind == "" })
}

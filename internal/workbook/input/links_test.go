package input_test

import (
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/facts"
)

// linksOf lists the operations with what they wait for, as "A/20<B". A part has its assembly after a colon.
func linksOf(in *facts.Input) string {
	var all []string
	for _, op := range in.Operations() {
		text := strings.TrimSuffix(op.Order.Name+"/"+op.Label, "/")
		if op.Order.IsPart {
			text += ":" + op.Order.PartOf
		}
		all = append(all, strings.Join(append([]string{text}, op.AwaitedNames()...), "<"))
	}
	return strings.Join(all, " ")
}

func TestLinks(t *testing.T) {
	const head, routed = "Job|Hours|Waits for|Part of|Finished", "Job|Op|Hours|Part of|Needed at|Started|Finished / A|10 Cut|1 / A|20 Fit|1"
	const others = " / X|1 / Y|1 / Z|1"
	checkAs(t, version4, linksOf, map[string]listCase{
		"both ways":           {list(head + " / A|1|B, c / B|1 / C|1||A"), nil, "A<B<C B C:A", nil},
		"a comma in a name":   {list(head + " / A|1|B, left / B, left|2"), nil, "A<B, left B, left", nil},
		"lost zeros":          {list(head + " / A|1|7 / '007|1"), nil, "A<007 007", nil},
		"a finished part":     {list(head + " / A|1|B / B|1||A|Yes"), nil, "A", nil},
		"a finished assembly": {list(head + " / A|1|||Yes / B|1||A"), nil, "B", nil},
		"unknown":             {list(head + " / A|1|Q / B|1||R"), nil, "A B", say(`Jobs!C2: There is no order "Q"`, `Jobs!D3: There is no order "R"`)},
		"once promised":       {list(head+" / A|1|Q", "Promises: Job|Promised by / Q|2027-01-01"), say("Start=2027-01-04"), "A", nil},
		"a circle":            {list(head + " / A|1|B|C / B|1|C / C|1"), nil, "", say(`Jobs!C2: "A", "B" and "C" wait for each other in a circle, so none could start. Clear a link in Jobs!C2, Jobs!C3 or Jobs!D2.`)},
		"itself":              {list(head + " / A|1|A"), nil, "", say(`Jobs!C2: "A" would wait for itself.`)},
		"needed first":        {list(routed + " / B|10|1|A"), nil, "A/10 Cut<B A/20 Fit B/10:A", nil},
		"needed later":        {list(routed + " / B|10|1|A / B|20|1||20"), nil, "A/10 Cut A/20 Fit<B B/10:A B/20:A", nil},
		"needed nowhere":      {list(routed + " / B|10|1|A|30"), nil, "A/10 Cut<B A/20 Fit B/10:A", say(`Jobs!E4: "A" has no operation "30" left`)},
		"on a finished row":   {list(routed + " / B|10|1|A|||Yes / B|20|1"), nil, "A/10 Cut<B A/20 Fit B/20:A", nil},
		"passed on":           {list(routed+" / B|10|1|A", "Progress: Job|Operation|Finished / A|10 Cut|Yes"), nil, "A/20 Fit<B B/10:A", nil},
		"reported done":       {list(routed+" / B|10|1|A / C|10|1|B", "Progress: Job|Operation|Finished / B|10|Yes"), nil, "A/10 Cut A/20 Fit C/10", nil},
		"started":             {list("Job|Hours|Waits for|Started / A|1|B|Yes / B|1"), nil, "A<B B", say(`Jobs!C2: Job A has started, so it does not wait for "B"`)},
		"an odd part":         {list(head + " / A|1|B / B|1 / C|soon||B / D|1||A" + others), say("Odd rows=Skip"), "D:A X Y Z", say("")},
	})
	checkAs(t, strings.Replace(version4, "version|4", "version|3", 1), linksOf, map[string]listCase{
		"an older workbook": {list("Job|Hours|Part of / A|1 / B|1|A"), nil, "A B", say(`Jobs!C1: Not used: "Part of" is your own column in a version 3 workbook.`)},
	})
}

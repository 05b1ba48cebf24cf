package input_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
)

func TestSurveyGoesByTheValues(t *testing.T) {
	for rows, want := range map[string]string{
		"Tilaus|Vaihe|Kone|Kesto / T-1|10|Saha|5 / T-1|20|Sorvi|1 / T-2|10|Saha|2 / T-2|20|Sorvi|3":  "Tilaus, Vaihe, , {[Kone] [Vaihe] Vaihe false}",
		"Teksti|Tilaus|Vaihe|Hours / a|T-1|10|5 / b|T-1|20|1 / c|T-2|10|2 / d|T-2|20|3":              "Tilaus, Vaihe, Hours, {[] [Vaihe] Vaihe false}",
		"Order|Vaihe|Machine|Hours / A|20|Mill|1 / B|30|Mill|2 / A|10|Saw|3 / B|10|Saw|4":            "Order, Vaihe, Hours, {[] [Vaihe]  false}",
		"Order|Line|Hours / A|1|1 / A|2|2":                                                           "Order + Line, , Hours, {[] [Line]  false}",
		"Order|Pos|Machine|Hours / A|1|Saw|1 / A|2|Mill|2":                                           "Order, Pos, Hours, {[] [Pos] Pos false}",
		"Order|Customer|Kone|Hours / A|North|K1|1 / B|North|K2|1 / C|East|K1|1 / D|East|K2|1":        "Order, , Hours, {[Kone] []  false}",
		"Order|Osa|Määrä|Hours / A|Board|2|4 / A|Glue|7|4 / B|Board|1|2 / B|Film|9|2 / C|Pallet|1|3": "Order, , Hours, {[] []  true}",
		"Order|Vaihe|Machine|Hours|Osa / A|10|Saw|4|a / A|10|Saw|4|b / A|10|Saw|4|c / A|20|Mill|1|d": "Order, Vaihe, Hours, {[] [Vaihe]  false}",
	} {
		s := look(t, typed("Jobs:"+rows).Save(t))
		if got := fmt.Sprintf("%s, %s, %s, {%v %v %s %t}", s.Columns["Job"], s.Columns["Operation"], s.Columns["Processing time"],
			s.Codes, s.Numberings, s.OperationsOrLines, s.MayBeCopies); got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", rows, got, want)
		}
	}
}

func TestRepeatedRows(t *testing.T) {
	const (
		header     = "Order|Operation|Machine|Hours"
		said       = "This row repeats the order, operation, machine and time of row 2"
		quantities = "Order|Hours|Qty / A|4|10 / A|4|20 / B|1|5"
		twice      = header + " / A|Cut|Saw|1 / A|Weld|Bay|2 / A|Cut|Saw|1 / A|Weld|Bay|2"
	)
	once, each := say("Repeated rows=Once"), say("Repeated rows=Each")
	checkRoutes(t, map[string]listCase{
		"apart, with the promise on the copy": {list(header + "|Due / A|10|Saw|1 / A|20|Mill|2 / A|'0010|Saw|1|9"), nil, "A: 10 Saw=1 > 20 Mill=2 by 9", say("Jobs!A4: " + said)},
		"two steps alike":                     {list(header + " / A|10|Saw|1 / A|20|Saw|1"), nil, "A: 10 =1 > 20 =1", nil},
		"a second visit":                      {list(header + " / A|Paint|Booth|1 / A|Dry|Oven|2 / A|Paint|Booth|1"), once, "A: Paint Booth=1 > Dry Oven=2 > Paint Booth=1", nil},
		"a route twice":                       {list(twice), nil, "A: Cut Saw=1 > Weld Bay=2 > Cut Saw=1 > Weld Bay=2", say(`Jobs!B4: From here "A" goes through all its operations again`)},
		"a route listed twice":                {list(twice), once, "A: Cut Saw=1 > Weld Bay=2", nil},
		"other pieces": {
			list("Order|Operation|Qty|Time per piece (h) / A|10|1|2 / A|10|3|2"), nil, "A: 10 =2 > 10 =6", say(`Jobs!B3: "A" has operation "10" twice`),
		},
		"components":         {list("Order|Hours|Osa / A|4|a / A|4|b / B|2|a / B|2|c"), nil, "A: =4; B: =2", say("Jobs!A3: " + said + ", so the work counts once (2 rows")},
		"parts, or not":      {list("Order|Hours|Part / A|4|a / A|4|b / B|2|a"), nil, "", say(`Jobs!A3: Job "A" is listed twice, here and in Jobs!A2. The rows have the same machine and time`)},
		"other quantities":   {list(quantities), nil, "", say(`Jobs!A3: Job "A" is listed twice => Repeated rows=Each`)},
		"answered with once": {list(quantities), once, "A: =4; B: =1", nil},
		"answered with each": {list(quantities), each, "A: =4; A/2: =4; B: =1", nil},
		"version 2":          {list("Order|Hours / A|4 / A|4", version2), nil, "", say(`Jobs!A3: Job "A" is listed twice`)},
		"joined in version 2": {
			list("Order|Hours|Osa / A|4|a / A|4|b", version2), say("Job column=Order + Osa"), "A/a: =4; A/b: =4", say(`Jobs!C1: Each "Osa" is planned as a job of its own, though`),
		},
	})
}

func TestOneWarningNamesWhatIsNotUsed(t *testing.T) {
	sheets := list("Order|Hours|Customer|Note|Price|Kone|Pvm|Odotus (min) / A|1|North|x|5|K1|2027-01-05|5 / B|1|North|x|6|K2|2027-01-06 / C|1|East|y|7|K1 / D|1|East|y|8|K2",
		"Machines: Machine|Pesu|Cleanup time / Saw|2|1", "Huollot: Kone|Alku / K1|2027-01-05", "Notes: Call / North")
	mustRead(t, typed(sheets...).Save(t), nil, "There is no Settings sheet",
		`Machines!B1: Not used: "Pesu" (Machines!B1), "Cleanup time" (Machines!C1), "Price" (Jobs!E1), "Kone" (Jobs!F1), `+
			`"Pvm" (Jobs!G1), "Odotus (min)" (Jobs!H1) and the sheet "Huollot".`)
	mustRead(t, typed(append(sheets, routed)...).Save(t), say("Promised by column=none"), `Machines!C1: Not used: "Cleanup time" (Machines!C1).`)
}

func TestProgressUnderOtherHeaders(t *testing.T) {
	for header, want := range map[string]string{
		"Act. start of execution": "Started", "Fecha inicio real": "Started", "Ist-Start Datum": "Started", "Date de fin réelle": "Finished",
		"ActualEndDateTime": "Finished", "Actual delivery date": "", "Fecha fin prevista": "",
	} {
		got := ""
		for meaning, title := range look(t, typed("Jobs: Order|Hours|"+header+" / A|1|2027-01-01 / B|1").Save(t)).Columns {
			if title == header {
				got = meaning
			}
		}
		if got != want {
			t.Errorf("%q is read as %q, want %q", header, got, want)
		}
	}
	checkRoutes(t, map[string]listCase{
		"done is taken off": {list("Order|Qty|Qty Complete|Time per piece (h) / A|10|4|1"), nil, "A: =6", nil},
		"but never twice":   {list("Order|Open qty|Qty Complete|Time per piece (h) / A|6|4|1"), nil, "A: =6", say("Jobs!C1: Not used")},
	})
}

// workAndSequence is what no advice may change: each order's times, in sequence, and which of them have started.
func workAndSequence(in *facts.Input) string {
	var text strings.Builder
	for _, job := range in.Problem().Jobs {
		fmt.Fprint(&text, job.Continues, math.Round(1e6*(job.Time+job.SetupTime)), job.Started > 0, "; ")
	}
	return text.String()
}

// follow takes each suggested setting in turn, and those that it leads to. It calls check with every plan that ends a trail.
func follow(t *testing.T, path string, settings []string, check func(in *facts.Input, settings []string)) {
	t.Helper()
	in, messages := tryRead(t, path, settings...)
	messages = slices.DeleteFunc(slices.Clone(messages), func(f fault.Fault) bool {
		return f.Set == "" || strings.HasSuffix(f.Set, "=HEADER") || slices.Contains(settings, f.Set)
	})
	if len(messages) == 0 && in != nil {
		check(in, settings)
	}
	for _, message := range messages {
		name, _, _ := strings.Cut(message.Set, "=")
		others := slices.DeleteFunc(slices.Clone(settings), func(s string) bool { return strings.HasPrefix(s, name+"=") })
		follow(t, path, append(others, message.Set), check)
	}
}

// Each export is also tried with its Operation header in an unknown language, and with that column or the components joined to its names.
func TestAdviceKeepsTheWorkAndItsSequence(t *testing.T) {
	paths, err := filepath.Glob("testdata/exports/*.csv")
	tb.Must(t, err)
	base, checked := say(monday, "Window start cost=1", "Window size cost=2", "Default weight=10"), 0
	for _, path := range paths {
		right, _ := tryRead(t, path, monday)
		if right == nil {
			continue
		}
		check := func(in *facts.Input, settings []string) {
			if checked++; workAndSequence(in) != workAndSequence(right) {
				t.Errorf("%s with %q:\ngot  %s\nwant %s", path, settings, routesOf(in), routesOf(right))
			}
		}
		follow(t, path, base, check)
		survey := look(t, path)
		joined := "Job column=" + survey.Columns["Job"] + " + "
		if slices.Contains(survey.Headers, "Component") {
			follow(t, path, append(base, joined+"Component"), check)
		}
		if operation := survey.Columns["Operation"]; operation != "" {
			text, err := os.ReadFile(path)
			tb.Must(t, err)
			foreign := filepath.Join(t.TempDir(), "foreign.csv")
			tb.Must(t, os.WriteFile(foreign, []byte(strings.Replace(string(text), operation, "Vaihe", 1)), 0o600))
			follow(t, foreign, base, check)
			follow(t, foreign, append(base, joined+"Vaihe"), check)
		}
	}
	if checked < len(paths) || checked == 0 {
		t.Errorf("only %d plans of %d exports were checked", checked, len(paths))
	}
}

func TestAdviceNeverSkipsAnUnknownStatusNorPromisesByUnknownDates(t *testing.T) {
	checkRoutes(t, map[string]listCase{
		"status": {list("Order|Hours|Status / A|1|Käynnissä"), nil, "A: =1", say("Jobs!C1: Jobs with the status => Status column=Status")},
		"dates":  {list("Order|Hours|Valmistui / A|1|2027-01-01"), nil, "A: =1", say(`Jobs!C1: Not used: "Valmistui" holds dates => `)},
		"actual": {list("Order|Hours|Actual delivery / A|1|2027-01-01"), nil, "A: =1", say(`Jobs!C1: Not used: "Actual delivery" looks like actual dates => `)},
	})
}

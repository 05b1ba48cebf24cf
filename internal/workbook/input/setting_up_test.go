package input_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook"
)

const version4 = version1 + " / Workbook version|4 / Time unit|Hours"

// shopOf lists the operations with what they have, as "A/Cut=3@Saw by 01-05".
func shopOf(in *facts.Input) string {
	var all []string
	for _, op := range in.Operations() {
		text := fmt.Sprintf("%s=%.6g", strings.TrimSuffix(op.Order.Name+"/"+op.Label, "/"), op.Time+op.SetupTime)
		for _, machine := range op.Machines {
			text += "@" + in.MachineName(machine)
		}
		if promise := op.Order.Promise; promise != nil {
			text += promise.By.Format(" by 01-02")
		}
		all = append(all, text)
	}
	return strings.Join(all, " ")
}

func TestFormulas(t *testing.T) {
	const times = "Times: Our standards /  / Part|Min / Hinge|30 / Latch|'1,5"
	time := func(text string) []string { return say("Processing time column=" + text) }
	lookUp := time("XLOOKUP([Part], Times[Part], Times[Min])")
	checkAs(t, version4, shopOf, map[string]listCase{
		"no unit is guessed":        {list("All times in minutes / Job|Run (min)|Unit / A|90|MIN"), time("[Run (min)] / 60"), "A=1.5", nil},
		"a cell's own unit":         {list("Job|Run|More / A|1:30|45 min / B|0.125{[h]:mm}|-"), time("[Run] + [More]"), "A=2.25 B=3", nil},
		"a set-up counts once":      {list("Job|Hours|Setup / A|2|1"), time("[Hours] + [Setup]"), "A=3", nil},
		"unless it is not read":     {list("Job|Hours|Setup / A|2|1"), time("[Hours] * 2"), "A=5", nil},
		"pieces come off once":      {list("Job|Qty|Qty done|Cycle (h) / A|5 pcs|2|1"), say("Quantity column=[Qty] - [Qty done]"), "A=3", nil},
		"a header wins":             {list("Job|[h]|h / A|2|3"), append(time("[h]"), "Own columns=h"), "A=2", nil},
		"notes and totals":          {list("Job|Run / A-1|2 / Second week orders: / A-2|3 / Total|5=SUM(B2:B4)"), time("[Run] + 1"), "A-1=3 A-2=4", say("Jobs!A3: This row has no time", "Jobs!A5: This row is taken for a total")},
		"an empty row is no time 0": {list("Job|Run|Note / A|2 / B||x"), time("[Run] * 2"), "", say("Jobs!B3: This cell is empty")},
		"a time of 0 is named":      {list("Job|Run|Qty / A|2|1 / B||3"), time("[Run] * [Qty]"), "A=2 B=0", say("Jobs!B3: This formula gives 0")},
		"names keep their zeros":    {list("Nr|Line|Hours / '007|1|2"), say(`Job column=[Nr] & "-" & [Line]`), "007-1=2", nil},
		"dates":                     {list("Job|Hours|Ship / A|1|10.01.2027 / B|1|20270111 / C|1|46399{yyyy-mm-dd} / D|1|NULL"), say(monday, `Promised by column=IF([Ship] = "", "", [Ship] - 2)`), "A=1 by 01-09 B=1 by 01-10 C=1 by 01-11 D=1", nil},
		"a date needs a start":      {list("Job|Hours|Ship / A|1|2027-01-10"), say("Promised by column=[Ship] - 2"), "", say("Jobs!C2: \"2027-01-08\" is a date")},
		"finished":                  {list("Job|Hours|Made|Of / A|1|'10|'9 / B|2|'9|'10"), say("Finished column=[Made] >= [Of]"), "B=2", nil},
		"a lookup":                  {list("Job|Part / A|hinge / B|Latch", times), lookUp, "A=30 B=1.5", nil},
		"a key twice":               {list("Job|Part / A|Hinge", times+" / Hinge|40"), lookUp, "A=30", say(`Times!A6: Not used: "Hinge" is in Times!A4 too`)},
		"a doubtful number":         {list("Job|Part / A|Pin", "Times: Part|Min / Pin|'1,250"), lookUp, "", say(`Times!B2: "1,250" is text that could mean => Decimal mark=Point`)},
		"settled by another":        {list("Job|Part / A|Pin", times+" / Pin|'1.250"), lookUp, "A=1250", say("Times!B6: In this text")},
		"a row that fails":          {list("Job|Part / A|Hinge / B|Bolt", times), lookUp, "", say(`Jobs!B3: The formula of Processing time column fails on this row, as "Bolt" is not under Times[Part].`)},
		"is an odd row":             {list("Job|Part / A|Hinge / B|Bolt / C|Latch / D|Latch / E|Latch", times), append(say("Odd rows=Skip"), lookUp...), "A=30 C=1.5 D=1.5 E=1.5", say("")},
		"by its order's name":       {list("Job|Op|Machine / A|1|M / A|2|M / B|1|M / C|1|M / C|2|M", "Times: Job|Min / A|1 / C|2"), append(say("Odd rows=Skip"), time("XLOOKUP([Job], Times[Job], Times[Min])")...), "A/1=1 A/2=1 C/1=2 C/2=2", say("")},
		"a mistake":                 {list("Job|Run / A|1", version4+" / Processing time column|[Run] *"), nil, "", say("Settings!B7: Processing time column, at character 8 of its formula: it ends")},
		"no such column":            {list("Job|Run / A|1", version4+" / Processing time column|2 * [Ran]"), nil, "", say(`Settings!B7: Processing time column, at character 5 of its formula: there is no column "Ran". The headers on "Jobs" are "Job", "Run".`)},
		"no such table":             {list("Job|Part / A|1"), lookUp, "", say(`The chosen setting`)},
		"no such column there":      {list("Job|Part / A|1", "Times: Part|Sec / 1|2"), lookUp, "", say(`The chosen setting`)},
		"outside the folder":        {list("Job|Part / A|1"), time("XLOOKUP(1, '../a.csv'[A], '../a.csv'[B])"), "", say(`The chosen setting`)},
		"an older workbook":         {list("Job|Run / A|1", version2), time("[Run] * 2"), "", say("The chosen setting => Workbook version=4")},
	})
}

// A formula that fails must never pass for an empty cell, whatever its column.
func TestAFailureIsAFaultInEveryColumn(t *testing.T) {
	path := typed("Jobs: Job|Op|Hours|Qty|Bad / A|Cut|1|1|1 / A|Weld|1|1|0 / B|Cut|1|1|1", "Routings: Product|Op|Processing time / 1|Cut|1", version4).Save(t)
	for _, column := range schema.JobColumns {
		settings := say(monday, schema.ColumnSetting(column).String()+`=IF(1 / [Bad], "", "") & [Qty]`)
		if column.IsAmong(schema.Quantity, schema.TimePerPiece, schema.PiecesPerHour, schema.Product, schema.QuantityDone) {
			settings = append(settings, "Processing time column=none", "Time per piece column=Hours", settings[1])
		}
		if column.IsAmong(schema.NeededAt) {
			settings = append(settings, `Part of column=IF([Job] = "A", "B", "")`, "Job column=Job + Op", "Operation column=none")
		}
		if column.IsAmong(schema.PiecesPerHour, schema.Product) {
			settings = append(settings, "Time per piece column=none")
		}
		if in, faults := tryRead(t, path, settings...); in != nil || !strings.Contains(textOf(faults), "Jobs!E3: ") || !strings.Contains(textOf(faults), "fails on this row") {
			t.Errorf("%s: got %s", column, textOf(faults))
		}
	}
}

func TestTablesElsewhere(t *testing.T) {
	const orders, plan = "Job|Teil|Qty / A|P|60", "Plan: Nr|Schritt|Folge|Platz|Sek / P|Mill|2|M|120 / P|Saw|1|S|60"
	routings := say("Product column=Teil", "Routings sheet=Plan", "Routings product column=Nr", "Routings operation column=Schritt",
		"Routings machine column=Platz", "Routings time per piece column=[Sek] / 3600")
	inOrder := append(say("Routings sequence column=Folge"), routings...)
	machines := func(more ...string) []string { return slices.Concat(inOrder, say("Machines sheet=Park"), more) }
	checkAs(t, version4, shopOf, map[string]listCase{
		"routings":       {list(orders, plan), inOrder, "A/Saw=1@S A/Mill=2@M", nil},
		"with no turns":  {list(orders, plan), routings, "A/Mill=2@M A/Saw=1@S", say(`Plan!B1: The operations have no numbers, so they run as listed. If "Folge"`, `Plan!C1: Not used: "Folge"`)},
		"no such sheet":  {list("Job|Hours / A|1"), say("Routings sheet=Gone"), "", say("The chosen setting")},
		"no such header": {list(orders, plan), append(slices.Clip(inOrder), "Routings family column=Gone"), "", say("The chosen setting => Routings family column=HEADER")},
		"no product":     {list(orders, plan), say("Product column=Teil", "Routings sheet=Plan"), "", say("Plan: There is no Product column")},
		"machines":       {list(orders, plan, "Park: Id|Name|Stk / S|Big saw|1 / M|Mills|2"), machines("Machines machine column=Id", "Machines count column=[Stk] + 0", "Own columns=Name"), "A/Saw=1@S A/Mill=2@M 1@M 2", nil},
		"unnamed":        {list(orders, plan, "Park: Id|Stk / S|1"), machines(), "", say("Park: There is no Machine column. => Machines machine column=HEADER")},
	})
}

func TestOtherFilesAreReadAndReported(t *testing.T) {
	path := typed("Jobs: Job|Part / A|P", version4).Save(t)
	for name, text := range map[string]string{"steps.csv": "Part;Op;Machine;Processing time;Price\nP;10;Saw;1,5;9", "park.csv": "Machine,Count\nSaw,2", "due.csv": "Order,Due\nA,03/01/2027"} {
		tb.Must(t, os.WriteFile(filepath.Join(filepath.Dir(path), name), []byte(text), 0o600))
	}
	options := choose(monday, "Routings file=steps.csv", "Machines file=park.csv", "Date order=Month first", "Promised by column=XLOOKUP([Job], 'due.csv'[Order], 'due.csv'[Due])")
	w, err := workbook.Open(t.Context(), path, options)
	tb.Must(t, err)
	if expect(t, w.Input.Warnings, `steps.csv!E1: Not used: "Price"`); shopOf(w.Input) != "A/10=1.5 by 03-02" || len(w.Input.Machines) != 2 || len(w.Files()) != 4 || w.Changed() {
		t.Errorf("got %s from %v", shopOf(w.Input), w.Files())
	}
	result, other := testshop.Price(t, w.Input), filepath.Join(filepath.Dir(path), "due.csv")
	if _, err := w.Write(t.Context(), result, other); err == nil {
		t.Error("a file that is read was written over")
	}
	written, err := w.Write(t.Context(), result, filepath.Join(t.TempDir(), "copy.xlsx"))
	if tb.Must(t, err); !slices.Contains(written.Remarks, "To plan from the copy, put due.csv beside it.") {
		t.Errorf("the remarks are %q", written.Remarks)
	}
	if tb.Must(t, os.WriteFile(other, nil, 0o600)); !w.Changed() {
		t.Error("a change to a file that is looked up is not noticed")
	}
}

func TestGeneralRules(t *testing.T) {
	const named = "Job|Operation|Machine|Hours|"
	checkAs(t, version4, shopOf, map[string]listCase{
		"a sequence":        {list(named + "Sequence / A|Weld|M|1|20 / A|Cut|M|2|5"), nil, "A/Cut=2 A/Weld=1", nil},
		"with a gap":        {list(named + "Sequence / A|Weld|M|1|20 / A|Cut|M|2"), nil, "", say("Jobs!E3: This row has no number under Sequence")},
		"beside numbers":    {list(named + "Sequence / A|10|M|1|20 / A|20|M|2|5"), nil, "A/10=1 A/20=2", say(`Jobs!E1: Not used: "Sequence"`)},
		"in version 3":      {list(named+"Sequence / A|Weld|M|1|20 / A|Cut|M|2|5", version1+" / Workbook version|3"), nil, "A/Weld=1 A/Cut=2", nil},
		"numbers, unused":   {list(named + "Xyz / A|Weld|M|1|20 / A|Cut|M|2|5"), nil, "A/Weld=1 A/Cut=2", say("Jobs!B1: The operations have no numbers => Sequence column=HEADER", "Jobs!E1: Not used")},
		"numbers, declined": {list(named + "Xyz / A|Weld|M|1|20 / A|Cut|M|2|5"), say("Own columns=Xyz"), "A/Weld=1 A/Cut=2", nil},
		"status codes":      {list("Job|Hours|Status / A|1|REL DONE / B|1|NOT DONE / C|1|Almost done / D|1|Printed, done / E|1|NEARLY DONE"), say("Skip statuses=Done"), "B=1 C=1 E=1", nil},
		"lists":             {list("Job|Hours|Machine / A|1|[4 5] / B|1|['L 1' 'L2'] / C|1|[Press 1]"), nil, "A=1@4@5 B=1@L 1@L2 C=1@Press 1", nil},
		"lots":              {list("Job|Hours / A|1 / A|2 / B|4 / A|2"), say("Repeated rows=Each"), "A=1 A/2=2 B=4 A/3=2", nil},
		"counts":            {list("Job|Hours|Machine / A|1|Mill / B|1|Saw / C|1|mill"), say("Machine counts=Mill: 2, Gone: 3; Saw: 1"), "A=1@Mill 1@Mill 2 B=1@Saw C=1@Mill 1@Mill 2", nil},
		"over a sheet's":    {list("Job|Hours / A|1", "Machines: Machine|Count / Mill|3"), say("Machine counts=Mill: 2, Gone: 3"), "A=1", say("Machines!A2: Not used: this row's Count", "The chosen setting")},
		"no counts":         {list("Job|Hours / A|1"), say("Machine counts=Mill: many"), "", say("The chosen setting")},
		"an assumed unit":   {list("Job|Giorni lavoro / A|1", version1+" / Workbook version|4"), say("Processing time column=Giorni lavoro"), "A=1", say(`Jobs!B1: "Giorni lavoro" has no unit`)},
	})
}

func TestAllThatIsNotUsedIsNamedUntilItIsConfirmed(t *testing.T) {
	sheets := list("Job|Hours|Customer name|Part weight|Notes on it|Empty|a|b|c|d|e|f|g|h|i,j / A|1|Acme|3|x|-|1|1|1|1|1|1|1|1|1|stray", "Old: a / b", "Read me: a / b", version4)
	path := typed(sheets...).Save(t)
	in := mustRead(t, path, nil, `Jobs!D1: Not used: "Part weight" (Jobs!D1), "a" (Jobs!G1), "b" (Jobs!H1), "c" (Jobs!I1), "d" (Jobs!J1), "e" (Jobs!K1), "f" (Jobs!L1), `+
		`"g" (Jobs!M1), "h" (Jobs!N1), "i,j" (Jobs!O1), "Column P" (Jobs!P1) and the sheet "Old".`)
	mustRead(t, path, say("Own columns=Part weight, a, b, c, d, e, f, g, i,j, Column P", "Own sheets=old"), `Jobs!N1: Not used: "h" (Jobs!N1). `)
	if older := mustRead(t, path, say("Workbook version=3")); len(older.Reading.Unused) != 15 || !slices.Equal(older.Reading.Unused, in.Reading.Unused) {
		t.Errorf("got %v and %v", older.Reading.Unused, in.Reading.Unused)
	}
}

func TestWarningsComeWorstFirst(t *testing.T) {
	in, _ := tryRead(t, typed("Jobs: Job|Op|Hours|Xyz / A|10|1|x / A|10|2|y").Save(t))
	var got []string
	for _, warning := range in.Warnings {
		got = append(got, string(warning.Kind)+warning.Place.String())
	}
	if want := say("one-queue", "Jobs!D1", "Jobs!B3", ""); !slices.Equal(got, want) {
		t.Errorf("got %q from\n%s", got, textOf(in.Warnings))
	}
}

// BenchmarkLookup reads 100,000 rows with their times, and with a formula that looks them up among 5,000. That may take twice as long.
func BenchmarkLookup(b *testing.B) {
	var orders, times strings.Builder
	for i := range 100_000 {
		fmt.Fprintf(&orders, "J%d,P%d,%d,%d.5\n", i, i%5000, 1+i%90, i%7)
	}
	for i := range 5000 {
		fmt.Fprintf(&times, "P%d,%d.5\n", i, i%7)
	}
	path := filepath.Join(b.TempDir(), "orders.csv")
	tb.Must(b, os.WriteFile(path, []byte("Job,Part,Qty,Hours\n"+orders.String()), 0o600))
	tb.Must(b, os.WriteFile(filepath.Join(filepath.Dir(path), "times.csv"), []byte("Part,Min\n"+times.String()), 0o600))
	var plain, lookingUp time.Duration
	read := func(sum *time.Duration, settings ...string) {
		began := time.Now()
		if in, faults := tryRead(b, path, settings...); in == nil {
			b.Fatal(textOf(faults))
		}
		*sum += time.Since(began)
	}
	for b.Loop() {
		read(&plain)
		read(&lookingUp, "Processing time column=[Qty] * XLOOKUP([Part], 'times.csv'[Part], 'times.csv'[Min]) / 60")
	}
	b.ReportMetric(lookingUp.Seconds()/plain.Seconds(), "with/without")
}

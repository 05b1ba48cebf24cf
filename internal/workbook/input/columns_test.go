package input_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
)

func TestHeadersInOtherWords(t *testing.T) {
	cases := map[string]listCase{}
	for _, header := range []string{
		"Order No.|Planned minutes", "WO #|Est. duration (min)", "JobCode|ProcessingTime_min", "Auftrags-Nr.|Geplante Dauer [Min.]",
		"N° OF|Durée (mn)", "Numéro de commande|Duree en minutes", "Orden|Duración (minutos)", "Commessa|Durata (minuti)",
		"Ordem|Duração (min)", "Werkorder|Duur in minuten", "Zlecenie|Czas trwania [min]", "Заказ|Длительность, мин",
	} {
		cases[header] = listCase{sheets: list(header + " / A|90"), jobs: "A=1.5"}
	}
	check(t, cases)
}

func TestQuantities(t *testing.T) {
	check(t, map[string]listCase{
		"cycle time":     {sheets: list("Job|Qty|Cycle time (s) / A|360|20"), jobs: "A=2"},
		"a rate":         {sheets: list("Job|Menge|Leistung (Stk/h) / A|300|120"), jobs: "A=2.5"},
		"per minute":     {sheets: list("Job|Quantity|Speed (pcs/min) / A|'600 pcs|5"), jobs: "A=2"},
		"per hundred":    {sheets: list("Job|Order qty|Std time (h/100) / A|250|2"), jobs: "A=5"},
		"in words":       {sheets: list("Job|Qty|Minutes per part|Setup (min) / A|30|3|30"), jobs: "A=2"},
		"in a units row": {sheets: list("Job|Qty|Run time / |pcs|min/pc / A|30|3"), jobs: "A=1.5"},
		"in a format":    {sheets: list(`Job|Qty|Run time / A|30|3{0 "min/pc"}`), jobs: "A=1.5"},
		"each":           {sheets: list("Job|Qty|Minutes (each) / A|30|3"), jobs: "A=1.5"},
		"per kilogram":   {sheets: list("Job|Hours (per kg) / A|3"), jobs: "A=3", messages: say(`Jobs!B1: "Hours (per kg)" is per something`)},
		"row by row":     {sheets: list("Job|Processing time|Quantity|Time per piece|Pieces per hour / A|1|9 / B||4|0.5 / C||30||10"), jobs: "A=1 B=2 C=3"},
		"a lone one":     {sheets: list("Job|Processing time|Quantity|Unit|Price per piece / A|1|9|m|4"), jobs: "A=1"},
		"disagreeing":    {sheets: list("Job|Hours|Qty|Cycle time (min) / A|1|30|4"), jobs: "A=1", messages: say("Jobs!B2: This time is used")},
		"perhaps each":   {sheets: list("Job|Qty|Run time / A|30|2"), jobs: "A=2", messages: say(`Jobs!C1: "Run time" is read as the time of the whole job => Time per piece column=Run time`)},
		"chosen as each": {sheets: list("Job|Qty|Run time (h) / A|30|2"), settings: say("Time per piece column=Run time"), jobs: "A=60"},
		"no unit":        {sheets: list("Job|Qty|Cycle time / A|3|2"), jobs: "A=6", messages: say(`Jobs!C1: "Cycle time" has no unit`)},
		"no quantity":    {sheets: list("Job|Cycle time (s) / A|2 / B|3"), messages: say(`Jobs!B1: "Cycle time (s)" needs a Quantity column`)},
		"a blank one":    {sheets: list("Job|Qty|Cycle time (s) / A||2 / B|3"), messages: say("Jobs!B2: This cell is empty", "Jobs!C3: This cell is empty")},
		"a rate of zero": {sheets: list("Job|Qty|Pieces per hour / A|3|0"), messages: say("Jobs!C2: With a rate of 0")},
		"in version 1":   {sheets: list("Job|Qty|Cycle time (s) / A|3|2", version1), messages: say("Jobs!A1: There is no Processing time column => Workbook version=2")},
	})
}

func TestUnits(t *testing.T) {
	check(t, map[string]listCase{
		"for each row":     {sheets: list("Job|Duration|Unit / A|90|MIN / B|2|H"), jobs: "A=1.5 B=2"},
		"for each column":  {sheets: list("Job|Qty|Unit|Setup|Unit|Duration|Unit / A|5|PC|30|MIN|2|H"), jobs: "A=2.5"},
		"not of time":      {sheets: list("Job|Duration|Unit / A|90|MIN / B|2|KG / C|1|H"), messages: say(`Jobs!C3: "KG" is not a unit of time`)},
		"shifts":           {sheets: list("Job|Duration|Unit / A|2|shifts"), jobs: "A=2", messages: say("Jobs!C1: Not used")},
		"above the header": {sheets: list("|min / Job|Duration / A|90"), jobs: "A=1.5"},
		"in a title":       {sheets: list("All times in minutes /  / Job|Duration / A|90"), jobs: "A=1.5", messages: say("Jobs!A1: Because of this cell")},
		"beside a label":   {sheets: list("Unit:|min /  / Job|Duration / A|90"), jobs: "A=1.5", messages: say("Jobs!A1: Because of this cell")},
		"of another thing": {sheets: list("Shift length (min)|480 / Lead time in days /  / Job|Duration / A|2"), jobs: "A=2"},
		"an unknown one":   {sheets: list(`Job|Duration / A|2{0 "shifts"}`), jobs: "A=2", messages: say(`Jobs!B1: These cells show "shifts"`)},
		"one of two":       {sheets: list("Job|Setup|Duration (min) / A|1|30"), jobs: "A=1.5", messages: say(`Jobs!B1: "Setup" has no unit`)},
		"hundredths":       {sheets: list("Job|Duration (0.01 h) / A|150"), jobs: "A=150", messages: say(`Jobs!B1: "0.01 h" is read as plain hours`)},
		"an outlier":       {sheets: list("Job|Hours / A|1 / B|480 / C|2 / D|4"), jobs: "A=1 B=480 C=2 D=4", messages: say("Jobs!B3: This job takes 480 hours")},
		"a failed lookup":  {sheets: list("Job|Hours / A|0=Z9"), jobs: "A=0", messages: say("Jobs!B2: This formula gives 0")},
		"mm:ss":            {sheets: list("Job|Duration (mm:ss) / A|'45:00"), jobs: "A=0.75"},
		"a plain number":   {sheets: list("Job|Duration / A|90 min / B|45 min / C|30"), jobs: "A=1.5 B=0.75 C=30", messages: say("Jobs!B4: This time has no unit")},
		"working days":     {sheets: list("Job|Duration (days) / A|2 / B|1d 4h / C|1 week", weekdays), settings: say(monday), jobs: "A=16 B=12 C=40"},
		"a set day":        {sheets: list("Job|Duration (days) / A|2", version1+" / Hours per day|7.5"), jobs: "A=15"},
		"days with no day": {sheets: list("Job|Duration (working days) / A|2"), jobs: "A=48", messages: say("Jobs!B2: A day is read as 24 hours => Hours per day=8")},
		"planned in days":  {sheets: list("Job|Hours / A|12", weekdays), settings: say(monday, "Time unit=Days"), jobs: "A=1.5"},
		"thousands":        {sheets: list("Job|Qty|Cycle time (s) / A|'1.200|'4,5"), jobs: "A=1.5", messages: say("Jobs!B2: In this text")},
		"either way":       {sheets: list("Job|Qty|Cycle time (s) / A|'1,200|3"), messages: say(`Jobs!B2: "1,200" is text that could mean => Decimal mark=Point`)},
		"a chosen mark":    {sheets: list("Job|Qty|Cycle time (s) / A|'1,200|3"), settings: say("Decimal mark=Point"), jobs: "A=1"},
	})
}

func TestDoubtfulAndUnusedColumns(t *testing.T) {
	check(t, map[string]listCase{
		"P":                             {sheets: list("Job|P / A|2"), jobs: "A=2", messages: say(`Jobs!B1: "P" is taken for the Processing time column`)},
		"P, confirmed":                  {sheets: list("Job|P / A|2"), settings: say("Processing time column=P"), jobs: "A=2"},
		"a time of day":                 {sheets: list("Job|Time|Hours / A|8:15 AM|2", version1), jobs: "A=2", messages: say(`Jobs!B1: "Hours" is read as`)},
		"another time":                  {sheets: list("Job|Hours|Milling minutes / A|2|30"), jobs: "A=2", messages: say(`Jobs!C1: Not used: "Milling minutes"`)},
		"two due dates":                 {sheets: list("Job|Hours|Delivery date|Due date / A|2|9|8"), jobs: "A=2", messages: say(`Jobs!C1: "Due date" is read as => Promised by column=Delivery date`)},
		"like a due date":               {sheets: list("Job|Hours|Basic finish date / A|2|2027-01-05"), jobs: "A=2", messages: say("Jobs!C1: Not used => Promised by column=Basic finish date")},
		"dates under an unknown header": {sheets: list("Job|Hours|Req. ship dt / A|2|2027-01-05"), jobs: "A=2", messages: say("Jobs!C1: Not used: \"Req. ship dt\" holds dates. If they are due dates, head it Promised by => ")},
		"priority":                      {sheets: list("Job|Hours|Priorität / A|2|1"), jobs: "A=2", messages: say("Jobs!C1: Not used")},
		"declined":                      {sheets: list("Job|Hours|Priority|Due date / A|2|1|x"), settings: say("Importance column=none", "Promised by column=None"), jobs: "A=2"},
		"yes and no":                    {sheets: list("Job|Hours|Material ready|Work / A|2|No|Drill"), jobs: "A=2", messages: say(`Jobs!C1: Not used: "Material ready" reads like`)},
		"work left":                     {sheets: list("Job|Processing time|Remaining hours / A|2|1"), jobs: "A=2", messages: say("Jobs!C1: Not used")},
		"depends on":                    {sheets: list("Job|Hours|Depends on / A|2 / B|1|A"), jobs: "A=2 B=1", messages: say("Jobs!C1: Not used")},
		"empty":                         {sheets: list("Job|Hours|Priority|Machine|Due date / A|2", version1), jobs: "A=2"},
		"the planner's own": {
			sheets: list("Job|Hours|Customer|Part no|Description|Material|Colour|Weight (kg)|Order date|Terminal|Delivery address|Pin code / A|2|N|7|x|y|z|3|2027-01-04|T|1 High St|4"), jobs: "A=2",
		},
		"unknown headers": {
			sheets: list("Week 2 /  / Ref.|Kunde|Aufwand / A|N|2"), settings: say("Job column=Nr"),
			messages: say(`Jobs!A3: There is no Processing time column. The headers on "Jobs" are "Ref.", "Kunde", "Aufwand". => Processing time column=HEADER`,
				`The chosen setting "Job column=Nr": There is no column "Nr" => Job column=HEADER`),
		},
		"by letter": {sheets: list("Job||Std|Std / A|1|2|3"), settings: say("Processing time column=Column B", "Set-up time column=Std (column D)"), jobs: "A=4"},
	})
}

func TestWhichSheet(t *testing.T) {
	const one, other = ": Job|Hours / A|1", ": Job|Hours / B|2"
	check(t, map[string]listCase{
		"by its headers":  {sheets: say("Notes: Call|North", "Week 2"+one), jobs: "A=1"},
		"two could be":    {sheets: say("Week 1"+one, "Week 2"+other), messages: say(`The jobs could be on the sheets "Week 1" or "Week 2" => Jobs sheet=Week 1`)},
		"chosen":          {sheets: say("Jobs"+one, "Week 2"+other), settings: say("Jobs sheet=week 2"), jobs: "B=2"},
		"not there":       {sheets: say("Week 1" + one), settings: say("Jobs sheet=Week 3"), messages: say("The chosen setting => Jobs sheet=Week 1")},
		"a copy":          {sheets: say("Jobs"+one, "Jobs (2)"+other), jobs: "A=1", messages: say("Jobs (2): Not used")},
		"not our own":     {sheets: say("Schedule: Written by DueWindow. / Job|Processing time / B|2", "Sheet1"+one), jobs: "A=1"},
		"called Schedule": {sheets: say("Schedule" + one), jobs: "A=1"},
		"a Matrix":        {sheets: list("Job / A", "Matrix: Job|1 / A|3"), jobs: "A=0", messages: say("Matrix: This sheet is read as the Theta sheet")},
		"set-up times":    {sheets: say("Jobs"+one, "Setup times: Part|Time / P|2"), jobs: "A=1", messages: say("Setup times: Not used")},
	})
}

func TestMergedCells(t *testing.T) {
	path := typed("Jobs: Orders for week 2 / Job|Duration (min)||Note / A|60||first / |||second / Rush orders / B|30", version1).Save(t)
	tb.Edit(t, path, func(f *excelize.File) error {
		for _, cells := range [][2]string{{"A1", "D1"}, {"B2", "C2"}, {"A3", "A4"}, {"B3", "B4"}, {"A5", "D5"}} {
			tb.Must(t, f.MergeCell("Jobs", cells[0], cells[1]))
		}
		return nil
	})
	in := mustRead(t, path, nil, "Jobs!A5: "+isNote)
	if got := timesOf(in); got != "A=1 B=0.5" {
		t.Errorf("got %s", got)
	}
	expect(t, in.Reading.Skipped, "Jobs!A4: This row is merged", "Jobs!A5: "+isNote)
}

func TestWhatWasRead(t *testing.T) {
	path := typed("Export: Order|Note|Qty|Cycle (s)|Setup (min)|Status|Family / A|x|360|10|30|Open / B|y|1|1|1|Done").Save(t)
	in := mustRead(t, path, say("Skip statuses=Done", "Window start cost=3"),
		"There is no Settings sheet, so starter costs are used: Window size cost 2 and Default weight 10.")
	at := func(col, row int) fault.Place { return fault.Place{Sheet: "Export", Col: col, Row: row} }
	want := facts.Reading{
		Sheet: "Export", Work: 1.5,
		Columns: []facts.ColumnRead{
			{Meaning: "Job", Header: "Order", Place: at(1, 1)},
			{Meaning: "Quantity", Header: "Qty", Place: at(3, 1)},
			{Meaning: "Time per piece", Header: "Cycle (s)", Place: at(4, 1), Unit: "seconds"},
			{Meaning: "Set-up time", Header: "Setup (min)", Place: at(5, 1), Unit: "minutes"},
			{Meaning: "Status", Header: "Status", Place: at(6, 1)},
		},
		Unused:  []facts.Unused{{Place: at(2, 1), Title: "Note", IsPlain: true}},
		Skipped: []fault.Fault{{Place: at(1, 3), Message: `Its status, "Done", is one of the Skip statuses.`}},
	}
	if diff := cmp.Diff(want, in.Reading); diff != "" {
		t.Error(diff)
	}
	var own []string
	for _, column := range in.OwnColumns() {
		own = append(own, column.Header+"="+column.Values[0].Text)
	}
	if diff := cmp.Diff(say("Note=x", "Qty=360", "Cycle (s)=10", "Setup (min)=30", "Status=Open"), own); diff != "" {
		t.Error(diff)
	}
}

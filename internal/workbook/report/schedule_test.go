package report

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/beevik/etree"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(1, math.Abs(b)) }

func parseNumber(t *testing.T, text string) float64 {
	t.Helper()
	number, err := strconv.ParseFloat(text, 64)
	tb.Must(t, err)
	return number
}

func parsePart(t *testing.T, path, part string) *etree.Document {
	t.Helper()
	doc, err := open(t, path).Package.XML(part)
	tb.Must(t, err)
	return doc
}

// rowByRow writes out a SUMPRODUCT that compares a range, which excelize cannot calculate.
func rowByRow(formula string, jobs int) string {
	ranges := regexp.MustCompile(fmt.Sprintf(`\$(\w+)\$%d:\$\w+\$%d`, firstJobRow, headerRow+jobs))
	formula = strings.NewReplacer("SUMPRODUCT", "PRODUCT", "--(", "1*(").Replace(formula)
	terms := make([]string, jobs)
	for i := range terms {
		terms[i] = ranges.ReplaceAllString(formula, fmt.Sprint("${1}", firstJobRow+i))
	}
	return strings.Join(terms, "+")
}

func checkFormulas(t *testing.T, path string, jobs int) {
	t.Helper()
	checkFormulasOf(t, path, jobs, 4*jobs+6)
}

func checkFormulasOf(t *testing.T, path string, jobs, formulas int) {
	t.Helper()
	f, err := excelize.OpenFile(path)
	tb.Must(t, err)
	defer f.Close()
	cells := parsePart(t, path, schedulePart).FindElements("//c[f]")
	if len(cells) != formulas {
		t.Errorf("there are %d formulas", len(cells))
	}
	for _, cell := range cells {
		name, stored := cell.SelectAttrValue("r", ""), cell.SelectElement("v").Text()
		if formula := cell.SelectElement("f").Text(); strings.Contains(formula, "--(") {
			tb.Must(t, f.SetCellFormula(schema.Schedule, name, rowByRow(formula, jobs)))
		}
		calculated, err := f.CalcCellValue(schema.Schedule, name, excelize.Options{RawCellValue: true})
		tb.Must(t, err)
		if !near(parseNumber(t, calculated), parseNumber(t, stored)) {
			t.Errorf("%s stores %s, and %s gives %s", name, stored, cell.SelectElement("f").Text(), calculated)
		}
	}
}

func TestAShopsFormulasGiveTheirStoredValues(t *testing.T) {
	const jobs = 8
	charged := []feature{promises, importance, ownRates, variation}
	for mix := range 1 << len(charged) {
		t.Run(fmt.Sprintf("%04b", mix), func(t *testing.T) {
			features := []feature{machines, families}
			for i, f := range charged {
				if mix>>i&1 == 1 {
					features = append(features, f)
				}
			}
			checkFormulas(t, written(t, solve(t, newInput(jobs, features...))), jobs)
		})
	}
}

func TestThePlannersColumnsNeverEnterAFormula(t *testing.T) {
	in := newInput(3)
	for _, header := range []string{schema.OutImportance, schema.OutPromise, schema.OutEarlyCost} {
		in.SetOwn(append(in.OwnColumns(), facts.OwnColumn{Header: header, Values: slices.Repeat([]facts.Value{{Kind: facts.OwnNumber, Number: 7, Text: "7"}}, 3)}))
	}
	checkFormulas(t, written(t, solve(t, in)), 3)
}

func TestASavingMayBeNegative(t *testing.T) {
	r := solve(t, newInput(4, promises, variation))
	r.ListedCost = new(r.Total() - 5)
	path := written(t, r)
	checkFormulas(t, path, 4)
	if saving := parseNumber(t, tb.Read(t, path, schema.Schedule).RightOf("Saving")); !near(saving, -5) {
		t.Errorf("the saving is %v", saving)
	}
}

func TestOnlyAProofIsCalledOne(t *testing.T) {
	r := solve(t, newInput(4))
	for proven, want := range map[bool]string{true: "proven cheapest", false: "best found"} {
		r.Schedule.Proven = proven
		if got := tb.Read(t, written(t, r), schema.Schedule)[totalRow-1][2]; got != want {
			t.Errorf("proven is %v, and the sheet says %q", proven, got)
		}
	}
}

func TestPromisesInTroubleStandOutWithoutColour(t *testing.T) {
	in := newInput(4, variation)
	tight := in.Orders[1].Last()
	in.Orders[0].Promise, tight.Order.Promise, tight.Pin = &facts.Promise{}, &facts.Promise{Window: solver.Window{End: tight.Time}}, 1
	r := solve(t, in)
	if len(r.OrdersWhere((*plan.Order).Broken)) != 1 || len(r.OrdersWhere((*plan.Order).AtRisk)) != 1 {
		t.Fatal("the plan should have one promise that is late and one at risk")
	}
	f, err := excelize.OpenFile(written(t, r))
	tb.Must(t, err)
	defer f.Close()
	for row, op := range r.Operations {
		id, err := f.GetCellStyle(schema.Schedule, cellName(1, firstJobRow+row))
		tb.Must(t, err)
		style, err := f.GetStyle(id)
		tb.Must(t, err)
		if order := r.Orders[op.Order]; style.Font.Bold != (order.Broken() || order.AtRisk()) || style.Font.Italic != order.AtRisk() {
			t.Errorf("row %d is in %+v", row, style.Font)
		}
	}
}

func TestWhatWasReadFollowsTheTable(t *testing.T) {
	in := newInput(3)
	for row := range 130 {
		in.Reading.Skipped = append(in.Reading.Skipped, fault.Fault{Place: fault.Place{Sheet: "Jobs", Col: 1, Row: row + 5}, Message: "It is shipped."})
	}
	path := written(t, solve(t, in))
	sheet := tb.Read(t, path, schema.Schedule)
	tb.Contains(t, strings.Join(slices.Concat(sheet[firstJobRow:]...), "\n"), "3 jobs from the Jobs sheet", "Jobs!A104: It is shipped.\nAnd 30 more rows.")
	tb.Contains(t, tb.Unpack(t, path)[schedulePart], fmt.Sprintf(`<dimension ref="A1:M%d"`, len(sheet)))
}

func TestAWideTablePrintsInBandsThatMissNoColumn(t *testing.T) {
	if names := tb.Unpack(t, written(t, solve(t, newInput(5))))[workbookPart]; strings.Contains(names, "Print_Area") {
		t.Errorf("a narrow table has a print area: %s", names)
	}
	path := written(t, solve(t, newInput(5, clock, machines, families)))
	sheet := tb.Read(t, path, schema.Schedule)
	tb.Contains(t, tb.Unpack(t, path)[workbookPart],
		fmt.Sprintf(">Schedule!$A$1:$P$%d,Schedule!$Q$22:$T$27<", len(sheet)), ">Schedule!$A:$B,Schedule!$22:$22<")
	if columns := len(sheet[headerRow-1]); columns != 'T'-'A'+1 {
		t.Errorf("the table has %d columns", columns)
	}
}

func TestTheChartHoldsTheValuesOfItsCells(t *testing.T) {
	path := written(t, solve(t, newInput(5)))
	chart, sheet := parsePart(t, path, chartPart), tb.Read(t, path, schema.Schedule)
	for header, cache := range map[string]string{
		schema.OutJob: "//ser[1]/cat//strCache", schema.OutStart: "//ser[1]/val//numCache", schema.OutProcessingTime: "//ser[2]/val//numCache",
	} {
		var cached []string
		for _, value := range chart.FindElements(cache + "/pt/v") {
			cached = append(cached, value.Text())
		}
		if len(cached) != 5 || !slices.Equal(cached, sheet.Column(header)) {
			t.Errorf("%s is cached as %q", header, cached)
		}
	}
}

// barEnds returns where the chart's bars end, lane by lane.
func barEnds(t *testing.T, path string, lanes int) []float64 {
	t.Helper()
	drawnTo, ends := make([]float64, lanes), make([][]float64, lanes)
	for _, layer := range parsePart(t, path, chartPart).FindElements("//ser") {
		for machine, value := range layer.FindElements("val//pt/v") {
			length := parseNumber(t, value.Text())
			drawnTo[machine] += length
			if length > 0 && strings.HasPrefix(layer.FindElement("tx/v").Text(), "Job") {
				ends[machine] = append(ends[machine], drawnTo[machine])
			}
		}
	}
	return slices.Concat(ends...)
}

func TestEachJobEndsInItsLaneWhereThePlanSays(t *testing.T) {
	r := solve(t, newInput(12, machines, families, promises))
	var want []float64
	for _, slot := range r.Schedule.Slots {
		want = append(want, slot.Completion)
	}
	if got := barEnds(t, written(t, r), 3); !slices.EqualFunc(got, want, near) {
		t.Errorf("the bars end at %v, want %v", got, want)
	}
}

func BenchmarkAddTheMostJobs(b *testing.B) {
	r := solve(b, newInput(schema.MaxJobs, clock))
	for name, path := range map[string]string{"first": tb.Fixed().Save(b), "again": written(b, r)} {
		b.Run(name, func(b *testing.B) {
			workbook := open(b, path)
			for b.Loop() {
				added, err := Add(b.Context(), workbook, r)
				tb.Must(b, err)
				b.ReportMetric(float64(len(added.Data))/1e6, "MB")
			}
		})
	}
}

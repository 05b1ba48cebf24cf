package jobs

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// addRow adds a row's operations: one for each of its stages, those of its product, or the row itself.
func (j *Jobs) addRow(row orderlist.Row, s *settings.Settings) {
	first := len(j.rowOf)
	switch stages := stagesOf(row); {
	case stages != nil:
		j.addStages(row, stages)
	case j.takesRoute(row):
		j.addRoute(row)
	case len(row.Block.Stages) > 0:
		j.Skip(row, "This row has no time at any stage, so it is skipped.")
	default:
		j.add(row, &facts.Operation{Label: row.Operation.Label})
		if schema.Shops.In(j.out.Version) {
			j.readShop(first)
		}
		j.readTime(first)
	}
	last := len(j.rowOf) - 1
	if last < first {
		return
	}
	if last == first {
		j.readPosition(first, s.LearningIndex.Value)
		j.readTimeLeft(first)
	}
	if _, isStep := j.stepCells[first]; isStep {
		j.warnOfUnusedCells(row, last > first)
	}
	j.readReadyAt(first)
	j.readPieces(row, first)
	if wait, given := row.WaitAfter(j.r, j.others.Numbers); given {
		j.out.Jobs[last].WaitAfter, j.ownWaits[last] = wait, true
	}
	if row.Started.IsSet() {
		j.started = append(j.started, first)
	}
}

func (j *Jobs) add(row orderlist.Row, job *facts.Operation) {
	j.out.Jobs, j.rowOf = append(j.out.Jobs, job), append(j.rowOf, row)
}

// addStep adds one of a row's several operations. cell is the one that brought it in.
func (j *Jobs) addStep(row orderlist.Row, job *facts.Operation, cell fault.Place) {
	if job.Family == "" {
		job.Family = j.familyOf(row)
	}
	j.stepCells[len(j.rowOf)], j.FirstTime = cell, cmp.Or(j.FirstTime, cell)
	if job.TimeOn != nil {
		j.FirstTimeOn = cmp.Or(j.FirstTimeOn, cell)
	}
	j.out.NoteShopInput(job.SetupTime > 0, cell, schema.SetupTime)
	j.add(row, job)
}

// stagesOf returns the stages that a row does not skip with a blank, a dash or 0.
func stagesOf(row orderlist.Row) (stages []table.Column) {
	for _, c := range row.Block.Stages {
		cell := row.At(c.Index)
		if amount, isAmount := content.AmountIn(cell); !content.IsPlaceholder(cell) && (!isAmount || amount != 0) {
			stages = append(stages, c)
		}
	}
	return stages
}

func (j *Jobs) addStages(row orderlist.Row, stages []table.Column) {
	var byPiece []string
	for _, c := range stages {
		known, seen := j.stages[c.Title]
		if !seen {
			known.Label = headings.StageName(c)
			known.Machines = j.machines.FindAll(known.Label, j.Place(c.Index, row.Block.Row.Number))
			j.stages[c.Title] = known
		}
		job := &facts.Operation{Label: known.Label, Machines: slices.Clone(known.Machines)}
		if isByPiece(c) {
			job.Time, _ = j.timeOfQuantity(j.Times, row, c, c.Label.Ratio == parse.PerTime)
			byPiece = append(byPiece, job.Label)
		} else {
			job.Time, _ = row.Duration(j.r, j.Times, c, values.ProcessingTime)
			j.warnOfUnusedDone(row)
		}
		j.addStep(row, job, j.at(row, c))
		row = j.afterFirstStep(row)
	}
	j.warnOfSharedDone(row, byPiece)
}

func isByPiece(c table.Column) bool {
	return c.Label.Ratio == parse.PerPiece || c.Label.Ratio == parse.PerTime
}

// readRoutings reads that sheet if any row may need it.
func (j *Jobs) readRoutings() {
	switch sheet := j.routings.Place(); {
	case sheet.Sheet == "" || sheet == j.WholeSheet():
	case slices.ContainsFunc(j.Blocks, func(b *mapping.Block) bool { return b.IsUsed(b.Columns.Product) }):
		j.hasProducts = j.routings.Read(j.machines, j.changeovers)
		j.firstFamily = j.routings.FirstFamily
	default:
		j.r.Warnings.Add(sheet, "Not used: no job names a %s. To give a job its operations from this sheet, fill in its %[1]s and %s.", schema.Product, schema.Quantity)
	}
}

// takesRoute reports whether a row's work is to be looked up by its product. A row with its own time needs no product.
func (j *Jobs) takesRoute(row orderlist.Row) bool {
	c := &row.Block.Columns
	cell := row.At(c.Product.Index)
	switch {
	case content.IsPlaceholder(cell):
		return false
	case !row.HasTime():
		return true
	case row.Operation.Label != "" || !j.hasProducts || len(row.Block.Stages) > 0:
		return false
	case j.routings.Has(j.r.TextOf(cell)):
		return true
	default:
		j.r.Warnings.Add(j.at(row, c.Product), "There is no product %s on the %s sheet, so this row is one operation, with its own time.", words.Quote(j.r.TextOf(cell)), schema.Routings)
		return false
	}
}

func (j *Jobs) addRoute(row orderlist.Row) {
	c := &row.Block.Columns
	place := j.at(row, c.Product)
	product, ok := facts.Product{}, false
	if name := j.r.NameIn(row.At(c.Product.Index), place); name != "" && j.hasProducts {
		product, ok = j.routings.Route(name, row.Operation, place)
	}
	if !ok { // the fault is recorded, and the other sheets may still name the job
		j.addStep(row, &facts.Operation{}, place)
		return
	}
	var quantity float64
	switch {
	case !product.NeedsQuantity():
		j.warnOfUnusedDone(row)
	case c.Quantity.Index != 0:
		quantity, _ = j.quantityLeft(j.Times, row)
	case j.Times.Faults.Empty():
		j.Times.Faults.Add(place, "%s is timed by the piece, and there is no %s column. Add one, or name it in the setting %s.",
			words.Quote(product.Name), schema.Quantity, schema.ColumnSetting(schema.Quantity))
	}
	operations := product.Operations(quantity)
	if later := j.afterFirstStep(row); len(later.Cells) < len(row.Cells) && product.NeedsQuantity() {
		whole, _ := j.quantityLeft(j.unreported, later)
		copy(operations[1:], product.Operations(whole)[1:])
		row = later
	}
	var byPiece []string
	for i, job := range operations {
		if job.Time > solver.MaxValue {
			j.Times.Faults.Add(j.at(row, c.Quantity), values.PieceCount.Refusal(job.Time), row.At(c.Quantity.Index).Label())
		}
		if product.Steps[i].HasOwnWait {
			j.ownWaits[len(j.rowOf)] = true
		} else {
			job.WaitAfter = 0 // it depends on whether the order goes on
		}
		if (facts.Product{Steps: product.Steps[i : i+1]}).NeedsQuantity() {
			byPiece = append(byPiece, job.Label)
		}
		j.addStep(row, job, place)
	}
	j.warnOfSharedDone(row, byPiece)
}

// warnOfUnusedCells names, once for each column, what a row says that its stages or its product overrule.
func (j *Jobs) warnOfUnusedCells(row orderlist.Row, several bool) {
	c := &row.Block.Columns
	unused := append([]table.Column{c.Time, c.PerPiece, c.Rate, c.Setup, c.Machine}, row.Block.TimesOn...)
	if several {
		unused = append(unused, c.TimeLeft, c.LearningIndex, c.Pin, c.Earliest, c.Latest)
	}
	for _, c := range unused {
		if !content.IsPlaceholder(row.At(c.Index)) && !j.warnedOfUnused[c.Index] {
			j.warnedOfUnused[c.Index] = true
			j.r.Warnings.Add(j.at(row, c), "Not used, here or in any row like it: this row's operations come from its stages or its product. To have %s count, give each operation a row.", words.Quote(c.Title))
		}
	}
}

package doubts

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Guesses are the answers that the set-up screen starts from.
type Guesses struct {
	table.Glance
	Repeats    bool     // whether an order has several rows
	HasTimesOn bool     // whether it has Time on columns, which name machines
	Stages     []string // the headers that are stages, or could be
	Offers
}

// Offers are what the list's values suggest, whatever its headers say. Each is a header, the likeliest first.
type Offers struct {
	Codes        []string // columns that may be the machine, though no header says so
	Names, Times []string // columns that may be the job or its time, if no header says which is
	Numberings   []string // unused columns that number each order's rows, which may be the operation
	Sequences    []string // unused columns of numbers, which may put named operations in order
	// OperationsOrLines is set if the planner must be asked which an order's rows are. For operations it is
	// the Operation column; for lines it is joined to the Job column. Columns holds the safer answer.
	OperationsOrLines string
	// MayBeCopies is set if only the planner can say whether an order's rows are one job, several, or its operations.
	MayBeCopies bool
	// WholeOrByPiece is set if a column could be the Processing time or the Time per piece. Columns holds the likelier answer.
	WholeOrByPiece string
	// SeemsInMinutes is set if the times have no unit, and are too long for hours.
	SeemsInMinutes bool
}

// GuessColumns gives each meaning that has no column in a block the one that is likeliest.
func (g *Guesses) GuessColumns(t *mapping.Table, b *mapping.Block) {
	g.Stages, g.HasTimesOn = possibleStages(b), len(b.TimesOn) > 0
	for _, name := range []schema.Name{schema.Job, schema.TimePerPiece, schema.SetupTime, schema.ProcessingTime, schema.Quantity, schema.PromisedBy, schema.Machine, schema.Status} {
		_, wanted := t.Meanings.Wanted(name)
		isTimed := name.IsAmong(schema.ProcessingTime, schema.TimePerPiece) && len(mapping.WorkColumns(b.Header)) > 0
		lacksQuantity := name.IsAmong(schema.TimePerPiece) && b.Column(schema.Quantity).Index == 0
		if isRefused := t.Meanings.IsChosen(name) && !wanted; b.Column(name).Index != 0 || isRefused || isTimed || lacksQuantity {
			continue
		}
		found := guess(b, name)
		if found != nil {
			b.Candidates[name.String()] = found[:1]
		}
		if name.IsAmong(schema.Job) {
			g.Names = b.TitlesOf(found)
		} else if name.IsAmong(schema.ProcessingTime) {
			g.Times = b.TitlesOf(found)
		}
	}
	b.LookUpColumns()
	t.GuessByValues(b)
	offerBasis(t, b, &g.Offers)
}

// offerBasis puts the doubts of checkBasis to the set-up screen, with the likelier answers filled in.
func offerBasis(t *mapping.Table, b *mapping.Block, offers *Offers) {
	c := b.Columns.Time
	isUnconfirmed := c.Index != 0 && c.Rank != headings.ChosenRank
	if isUnconfirmed && b.Columns.Quantity.Index != 0 && b.Columns.PerPiece.Index == 0 {
		isByPiece := timeGoesBy(t, b).Index != 0
		if isByPiece || isOftenPerPiece(c) {
			offers.WholeOrByPiece = b.TitleOf(c.Index)
		}
		if isByPiece && !t.Meanings.IsChosen(schema.TimePerPiece) {
			delete(b.Candidates, schema.ProcessingTime.String())
			b.Candidates[schema.TimePerPiece.String()] = []table.Column{c}
			b.LookUpColumns()
		}
	}
	offers.SeemsInMinutes = seemsInMinutes(t, b)
}

// possibleStages returns the headers of the stages, and of the spare figures that could be more. It takes two to make a route.
func possibleStages(b *mapping.Block) []string {
	isTimed := len(mapping.WorkColumns(b.Header)) > 0 && len(b.Stages) == 0
	columns := slices.DeleteFunc(b.Spare(), func(c table.Column) bool {
		holdsFigures := b.Mostly(c, content.IsAmount) && !b.Mostly(c, mapping.CouldBeName) && !b.Mostly(c, content.IsDate)
		numbersRows := mapping.IsHeaded(c, schema.OrderLine) || mapping.IsHeaded(c, schema.Operation)
		return !holdsFigures || numbersRows || isTimed && c.Unit == 0
	})
	if len(columns) < 2 && len(b.Stages) == 0 {
		return nil
	}
	columns = append(columns, b.Stages...)
	slices.SortFunc(columns, func(x, y table.Column) int { return x.Index - y.Index })
	return b.TitlesOf(columns)
}

// ShowColumns records the columns of a block that holds only jobs, with a guess at why an order has several rows.
func (g *Guesses) ShowColumns(t *mapping.Table, b *mapping.Block) {
	job := schema.Job.String()
	for _, c := range b.Joined {
		g.Columns[job] += " + " + b.TitleOf(c.Index)
	}
	orders := ordersIn(b)
	g.Codes = slices.DeleteFunc(b.TitlesOf(possibleMachines(b, orders)), t.Settings.IsOwn)
	if c := b.Columns.Machine; c.Index != 0 && c.Rank != headings.ChosenRank && !headings.CouldMean(c.Label, schema.Machine) {
		g.Codes = slices.Insert(g.Codes, 0, b.TitleOf(c.Index))
	}
	g.Repeats = b.Columns.Name.Index != 0 && !b.TellsApart(b.Columns.Name)
	if !g.Repeats {
		return
	}
	g.Numberings, g.Sequences = b.TitlesOf(numberings(b, orders)), b.TitlesOf(possibleSequences(t, b))
	if b.Columns.Operation.Index != 0 || len(b.Joined) > 0 {
		return
	}
	why := guessWhyRepeated(b)
	if why.unsure {
		g.OperationsOrLines = b.TitleOf(why.by.Index)
	}
	switch {
	case why.by.Index == 0:
		g.MayBeCopies = true
	case why.isOperations && !t.Meanings.IsChosen(schema.Operation):
		g.Columns[schema.Operation.String()] = b.TitleOf(why.by.Index)
	case !why.isOperations && !t.Meanings.IsChosen(schema.Job):
		g.Columns[job] += " + " + why.by.Title
	}
}

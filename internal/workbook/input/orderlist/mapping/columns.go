package mapping

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Columns are a block's columns, looked up once.
type Columns struct {
	Name, Time, Quantity, PerPiece, Rate, Setup   table.Column
	PromisedFrom, PromisedBy, ReadyAt             table.Column
	Machine, Family, Status                       table.Column
	Importance, EarlyCost, LateCost               table.Column
	LearningIndex, Pin, Earliest, Latest, Measure table.Column // Measure is the one that a total adds up
	Operation, WaitAfter, Product                 table.Column
	QuantityDone, TimeLeft, Started, Finished     table.Column
	Sequence                                      table.Column
	Times                                         []table.Column
	// BaseQuantity says how many pieces a time is for, and Ratio whether it is such as Hours/Unit or Units/Hour.
	BaseQuantity, Ratio table.Column
	// UnitOf holds the Unit column of each column of durations that has one, by index.
	UnitOf map[int]table.Column
	Work   []int // those in which two rows agree if they are the same work
}

// LookUpColumns fills in Columns, and is called again when a column gets another meaning.
func (b *Block) LookUpColumns() {
	c := b.Column
	b.Columns = Columns{
		Name: c(schema.Job), Time: c(schema.ProcessingTime), Quantity: c(schema.Quantity), PerPiece: c(schema.TimePerPiece),
		Rate: c(schema.PiecesPerHour), Setup: c(schema.SetupTime), PromisedFrom: c(schema.PromisedFrom), PromisedBy: c(schema.PromisedBy),
		ReadyAt: c(schema.ReadyAt), Machine: c(schema.Machine), Family: c(schema.Family), Status: c(schema.Status),
		Importance: c(schema.Importance), EarlyCost: c(schema.EarlyCost), LateCost: c(schema.LateCost),
		LearningIndex: c(schema.LearningIndex), Pin: c(schema.Pin), Earliest: c(schema.Earliest), Latest: c(schema.Latest),
		Operation: c(schema.Operation), WaitAfter: c(schema.WaitAfter), Product: c(schema.Product), Sequence: c(schema.Sequence),
		QuantityDone: c(schema.QuantityDone), TimeLeft: c(schema.TimeLeft), Started: c(schema.Started), Finished: c(schema.Finished),
		Times: slices.DeleteFunc(b.TimeColumns(), func(c table.Column) bool { return !b.IsUsed(c) }), UnitOf: map[int]table.Column{},
	}
	columns := &b.Columns
	if len(columns.Times) > 0 {
		columns.Measure = columns.Times[0]
	}
	if !b.IsUsed(columns.Operation) {
		columns.Operation = table.Column{}
	}
	first := columns.Measure.Index
	isByPiece := first != 0 && (first == columns.PerPiece.Index || first == columns.Rate.Index)
	if isByPiece || first == 0 && b.IsUsed(columns.Product) {
		columns.Measure = columns.Quantity
	}
	columns.Work = b.workIndices()
	// A Unit column goes with the times just left of it, and with any that have no unit of their own.
	for _, times := range b.DurationColumns() {
		for i, unit := range b.Candidates[schema.RowUnit.String()] {
			isBeside := unit.Index == times.Index+1 || unit.Rank == headings.ChosenRank && times.Index == columns.Measure.Index
			if times.Index != columns.Rate.Index && (isBeside || i == 0 && times.Unit == 0) {
				columns.UnitOf[times.Index] = unit
			}
		}
	}
}

// workIndices returns the columns in which two rows agree if they are the same work.
func (b *Block) workIndices() (cols []int) {
	c := &b.Columns
	columns := appendFound(slices.Clone(c.Times), c.Machine, c.Setup, c.Product, c.TimeLeft)
	if mayBeByPiece := c.PerPiece.Index != 0 || c.Rate.Index != 0 || c.Product.Index != 0 || len(b.Stages) > 0; mayBeByPiece {
		columns = appendFound(columns, c.Quantity)
	}
	for _, c := range columns {
		cols = append(cols, c.Index)
	}
	return cols
}

// TimeColumns returns the columns that can give a job its time.
func (b *Block) TimeColumns() []table.Column { return headings.TimeColumns(b.Header) }

// WorkColumns returns the columns that say how much work a row is: its times, or its quantity and product.
func WorkColumns(h *table.Header) []table.Column {
	columns := headings.TimeColumns(h)
	if product := h.Column(schema.Product); product.Index != 0 {
		columns = appendFound(columns, h.Column(schema.Quantity), product)
	}
	return columns
}

// DurationColumns returns the columns of times, with set-ups and waits. A formula's is not among them, as it is always in the plan's unit.
func (b *Block) DurationColumns() []table.Column {
	return slices.DeleteFunc(appendFound(b.TimeColumns(), b.Column(schema.SetupTime), b.Column(schema.TimeLeft), b.Column(schema.WaitAfter)), table.Column.IsFormula)
}

func appendFound(columns []table.Column, more ...table.Column) []table.Column {
	return append(columns, slices.DeleteFunc(more, func(c table.Column) bool { return c.Index == 0 })...)
}

// IsClear reports whether a header has a column of names and one of times.
func IsClear(h *table.Header) bool { return h.Column(schema.Job).Index != 0 && len(WorkColumns(h)) > 0 }

// DividesByBase reports whether the times under Time per piece are for the base quantity. A header that says "per piece" is believed.
func (c *Columns) DividesByBase() bool {
	saysPerPiece := c.PerPiece.Label.Ratio != parse.NoRatio || c.PerPiece.Label.Is(schema.TimePerPiece)
	return c.BaseQuantity.Index != 0 && c.PerPiece.Rank == headings.ChosenRank && !saysPerPiece && !c.PerPiece.IsFormula()
}

// Qualifies reports whether a column is applied to the times in another, as their unit or their basis.
func (c *Columns) Qualifies(col int) bool {
	return c.IsUnit(col) || col == c.BaseQuantity.Index && c.DividesByBase()
}

// IsUnit reports whether a column gives the unit of each row's time, such as min or pcs/h.
func (c *Columns) IsUnit(col int) bool {
	for _, unit := range c.UnitOf {
		if unit.Index == col {
			return true
		}
	}
	followsPerPiece := col == c.PerPiece.Index+1
	return followsPerPiece && col == c.Ratio.Index
}

// IsTotal reports whether a header calls its times a total.
func IsTotal(c table.Column) bool { return c.Label.Mentions([]string{"total", "gesamt"}) }

var repeatWords = parse.NewVocabulary(schema.Operation, schema.OrderLine)

// IsHeaded reports whether a header is that of an operation, or of an order line: name says which.
func IsHeaded(c table.Column, name schema.Name) bool {
	match, _ := repeatWords.Find(c.Label)
	return match.Name.IsAmong(name)
}

package facts

import (
	"maps"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// Product is a route from the Routings sheet.
type Product struct {
	Name  string
	Steps []Step
}

// Step is one operation of a product.
type Step struct {
	// Operation holds what does not grow with the quantity.
	Operation Operation
	// PerPiece is added to the operation's Time for each piece, and PerPieceOn to its TimeOn.
	PerPiece   float64
	PerPieceOn map[int]float64
	// HasOwnWait is set if the operation's WaitAfter is the sheet's, and not the Wait between operations.
	HasOwnWait bool
}

// NeedsQuantity reports whether any of the product's times is by the piece.
func (p Product) NeedsQuantity() bool {
	for _, step := range p.Steps {
		if step.PerPiece > 0 || slices.ContainsFunc(slices.Collect(maps.Values(step.PerPieceOn)), func(each float64) bool { return each > 0 }) {
			return true
		}
	}
	return false
}

// Operations returns those of an order for so many pieces.
func (p Product) Operations(quantity float64) []*Operation {
	operations := make([]*Operation, len(p.Steps))
	for i, step := range p.Steps {
		op := &step.Operation
		op.TimeOn, op.Machines = maps.Clone(op.TimeOn), slices.Clone(op.Machines)
		op.Time += TimeOfPieces(quantity, step.PerPiece)
		for machine := range op.TimeOn {
			op.TimeOn[machine] += TimeOfPieces(quantity, step.PerPieceOn[machine])
		}
		operations[i] = op
	}
	return operations
}

// TimeOfPieces keeps 15 digits, as Excel does, so that 600 times half a minute is 5 hours exactly.
func TimeOfPieces(quantity, each float64) float64 {
	total, _ := strconv.ParseFloat(words.Exact(quantity*each), 64)
	return total
}

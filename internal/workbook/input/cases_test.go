package input_test

import (
	"math"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/cases"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

func TestShopCasesKeepTheirOptimumThroughAWorkbook(t *testing.T) {
	all, err := cases.Read("../../../solver/testdata/shop.jsonl")
	tb.Must(t, err)
	for line, c := range all {
		data, err := tb.FromShop(c.Problem).Bytes()
		tb.Must(t, err)
		b, err := book.Parse(data)
		tb.Must(t, err)
		contents, err := input.Read(t.Context(), b, "plan.xlsx", input.Options{})
		if err != nil {
			t.Fatalf("line %d: %v", line+1, err)
		}
		result, err := contents.Input.Solve(t.Context(), plan.WhatIf{}, nil)
		tb.Must(t, err)
		if math.Abs(result.Total()-c.Objective) > 1e-9*c.Objective || len(contents.Input.Warnings) > 0 {
			t.Errorf("line %d: got %v, want %v\n%s", line+1, result.Total(), c.Objective, textOf(contents.Input.Warnings))
		}
	}
}

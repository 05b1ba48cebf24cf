package input_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/cases"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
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
		result, err := planning.Solve(t.Context(), contents.Input, whatif.WhatIf{}, planning.Options{})
		tb.Must(t, err)
		warnings := slices.DeleteFunc(contents.Input.Warnings, func(f fault.Fault) bool { return f.Kind != "" || strings.Contains(f.Message, "has no Family") })
		if math.Abs(result.Total()-c.Objective) > 1e-9*c.Objective || len(warnings) > 0 {
			t.Errorf("line %d: got %v, want %v\n%s", line+1, result.Total(), c.Objective, textOf(warnings))
		}
	}
}

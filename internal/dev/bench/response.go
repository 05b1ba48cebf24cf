package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/duewindow/duewindow/internal/app/batch"
	"github.com/duewindow/duewindow/internal/dev/bench/markdown"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
)

func (b *bench) response() error {
	markdown.Heading("Response, the worst of ten", "Case", "Time", "Target")
	for _, c := range []struct {
		name    string
		family  family
		jobs    int
		target  time.Duration
		measure func(path string) (time.Duration, error)
	}{
		{"What-if move, 500 jobs, learning", learning, 500, 100 * time.Millisecond, slowestMove},
		{"What-if move, 500 jobs, matrix", noisy, 500, 100 * time.Millisecond, slowestMove},
		{"Cancel, 2,000 × 2,000 matrix", noisy, 2000, 200 * time.Millisecond, slowestCancel},
		{"Cancel, 5,000 jobs, learning", learning, 5000, 200 * time.Millisecond, slowestCancel},
		{"Cancel, 100,000 jobs", fixed, 100_000, 200 * time.Millisecond, slowestCancel},
	} {
		path, err := b.workbook(c.family, c.jobs)
		if err != nil {
			return err
		}
		worst, err := c.measure(path)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %d ms | %d ms, %s |\n", c.name, worst.Milliseconds(), c.target.Milliseconds(), markdown.Verdict(worst <= c.target))
	}
	return nil
}

const tries = 10

func slowestMove(path string) (worst time.Duration, err error) {
	doc, err := batch.Run{NoWrite: true}.On(context.Background(), path)
	for i := 0; i < tries && err == nil; i++ {
		began := time.Now()
		_, err = planning.Solve(context.Background(), doc.Result.Input, whatif.WhatIf{}.Pin(doc.Result.Operations[37*i].Key, 400-29*i), planning.Options{From: doc.Result})
		worst = max(worst, time.Since(began))
	}
	return worst, err
}

// slowestCancel cancels at moments spread over reading and solving, and times how long the work takes to stop.
func slowestCancel(path string) (worst time.Duration, err error) {
	doc, err := batch.Run{NoWrite: true}.On(context.Background(), path)
	if err != nil {
		return 0, err
	}
	for i := range tries {
		deadline := time.Now().Add((doc.ReadTime + doc.SolveTime) * time.Duration(i) / tries)
		ctx, cancel := context.WithDeadline(context.Background(), deadline)
		_, err := batch.Run{NoWrite: true}.On(ctx, path)
		worst = max(worst, time.Since(deadline))
		if cancel(); err != nil && !errors.Is(err, context.DeadlineExceeded) {
			return 0, err
		}
	}
	return worst, nil
}

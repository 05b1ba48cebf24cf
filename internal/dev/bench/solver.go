package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/duewindow/duewindow/internal/dev/bench/markdown"
	"github.com/duewindow/duewindow/solver"
)

func (b *bench) solver() error {
	const n = 2000
	markdown.Heading("The solver, with 2,000 jobs", "Times", "SciPy", "DueWindow", "Ratio", "Target")
	for _, f := range families {
		p := f.problem(n)
		ours, err := timeSolve(p)
		if err != nil {
			return fmt.Errorf("%s: %w", f.name, err)
		}
		path := filepath.Join(b.dir, "problem")
		if err := writeProblem(path, p); err != nil {
			return err
		}
		scipy, err := b.peer("assign", path)
		if err = cmp.Or(err, agree(f.name, ours.Objective, scipy.Objective)); err != nil {
			return err
		}
		ratio := scipy.Seconds / ours.Seconds
		fmt.Printf("| %s | %.0f ms | %.0f ms | %.1f× | %g×, %s |\n", f.name, 1e3*scipy.Seconds, 1e3*ours.Seconds, ratio, f.target, markdown.Verdict(ratio >= f.target))
	}
	return nil
}

// timeSolve repeats as the peer does: the best of five runs, or of as many as begin within a second.
func timeSolve(p *solver.Problem) (outcome, error) {
	best, spent := outcome{Seconds: math.Inf(1)}, 0.0
	for run := 0; run < 5 && spent <= 1; run++ {
		runtime.GC()
		began := time.Now()
		schedule, err := solver.Solve(context.Background(), p, nil)
		if err != nil {
			return best, err
		}
		seconds := time.Since(began).Seconds()
		best.Objective, best.Seconds, spent = schedule.Costs.Total(), min(best.Seconds, seconds), spent+seconds
	}
	return best, nil
}

// writeProblem writes a line of JSON with the costs, then θ with +Inf where a job may not run.
func writeProblem(path string, p *solver.Problem) error {
	var file bytes.Buffer
	costs := *p
	costs.Jobs = nil
	if err := json.NewEncoder(&file).Encode(costs); err != nil {
		return err
	}
	for _, job := range p.Jobs {
		row := make([]float64, len(p.Jobs))
		for r := range row {
			switch position := r + 1; {
			case position < job.Earliest || job.Latest != 0 && position > job.Latest:
				row[r] = math.Inf(1)
			case p.Times == solver.Matrix:
				row[r] = job.Theta[r]
			case p.Times == solver.Learning:
				row[r] = job.Time * max(math.Pow(float64(position), job.LearningIndex), p.LearningFloor)
			default:
				row[r] = job.Time
			}
		}
		for _, position := range job.Forbidden {
			row[position-1] = math.Inf(1)
		}
		if err := binary.Write(&file, binary.LittleEndian, row); err != nil {
			return err
		}
	}
	return os.WriteFile(path, file.Bytes(), 0o600)
}

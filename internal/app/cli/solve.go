package cli

import (
	"bufio"
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/app/planner"
	"github.com/duewindow/duewindow/internal/plan/fault"
)

// timings are in seconds.
type timings struct {
	Read  float64 `json:"read"`
	Solve float64 `json:"solve"`
	Write float64 `json:"write"`
}

// outcome is what solve prints.
type outcome struct {
	*planner.Document
	saved   planner.Saved
	timings *timings
}

func (c console) solve(ctx context.Context, args []string) error {
	var options planner.SaveOptions
	flags := newFlags()
	flags.StringVarP(&options.Copy, "output", "o", "", "")
	flags.BoolVar(&options.IgnoreOwnerFile, "ignore-owner-file", false, "")
	noWrite, asJSON, timed := flags.Bool("no-write", false, ""), flags.Bool("json", false, ""), flags.Bool("timings", false, "")
	path, err := parseFile(flags, args, "workbook to solve")
	switch {
	case err != nil:
		return err
	case flags.Changed("output") && options.Copy == "":
		return usageError("-o needs a file name")
	case options.Copy != "" && *noWrite:
		return usageError("-o and --no-write do not go together")
	}

	var o outcome
	var writeTime time.Duration
	if began := time.Now(); *noWrite {
		o.Document, err = planner.Open(ctx, path, nil)
	} else if o.Document, o.saved, err = planner.SolveAndSave(ctx, path, options); err == nil {
		writeTime = time.Since(began) - o.ReadTime - o.SolveTime
	}
	if err != nil {
		return fileError{path, err}
	}
	if *timed {
		o.timings = &timings{o.ReadTime.Seconds(), o.SolveTime.Seconds(), writeTime.Seconds()}
	}
	c.report(path, "Warning: ", o.warnings())

	out := bufio.NewWriter(c.out)
	if *asJSON {
		err = o.printJSON(out)
	} else {
		o.printText(out)
	}
	if err = cmp.Or(err, out.Flush()); err != nil {
		return fileError{"standard output", err}
	}
	return nil
}

func (o outcome) warnings() []fault.Fault {
	warnings := slices.Clone(o.Result.Input.Warnings)
	if o.saved.Path == "" {
		return warnings
	}
	for _, remark := range o.saved.Remarks() {
		warnings = append(warnings, fault.Fault{Message: remark})
	}
	if holder := o.saved.Holder; holder != nil && !holder.Certain {
		warnings = append(warnings, fault.Fault{Message: "If it is not open after all, solve again with --ignore-owner-file."})
	}
	return warnings
}

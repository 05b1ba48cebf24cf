package cli

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/duewindow/duewindow/internal/app/batch"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// timings are in seconds.
type timings struct {
	Read  float64 `json:"read"`
	Solve float64 `json:"solve"`
	Write float64 `json:"write"`
}

// outcome is what solve prints.
type outcome struct {
	batch.Outcome
	timings *timings
}

func (c console) solve(ctx context.Context, args []string) error {
	var run batch.Run
	flags := newFlags()
	flags.StringVarP(&run.Save.Copy, "output", "o", "", "")
	flags.BoolVar(&run.Save.IgnoreOwnerFile, "ignore-owner-file", false, "")
	flags.BoolVar(&run.Save.KeepPromises, "keep-promises", false, "")
	flags.BoolVar(&run.AsPlanned, "as-planned", false, "")
	flags.BoolVar(&run.NoWrite, "no-write", false, "")
	settings, asJSON, timed := flags.StringArray("set", nil, ""), flags.Bool("json", false, ""), flags.Bool("timings", false, "")
	path, err := parseFile(flags, args, "workbook to solve")
	switch {
	case err != nil:
		return err
	case flags.Changed("output") && run.Save.Copy == "":
		return usageError("-o needs a file name")
	case run.Save.Copy != "" && run.NoWrite:
		return usageError("-o and --no-write do not go together")
	case run.Save.KeepPromises && run.NoWrite:
		return usageError("--keep-promises and --no-write do not go together")
	}
	run.Choices, err = parseSettings(*settings)
	if err != nil {
		return err
	}

	var o outcome
	o.Outcome, err = run.On(ctx, path)
	if err != nil {
		return fileError{path, err}
	}
	if *timed {
		o.timings = &timings{o.ReadTime.Seconds(), o.SolveTime.Seconds(), o.WriteTime.Seconds()}
	}
	c.report(path, "Warning: ", fault.Gathered(o.warnings()))

	out := bufio.NewWriter(c.out)
	if *asJSON {
		err = o.printJSON(out)
	} else {
		o.printText(out)
	}
	err = cmp.Or(err, out.Flush())
	if err != nil {
		return fileError{"standard output", err}
	}
	return nil
}

func parseSettings(settings []string) (choices input.Choices, err error) {
	for _, setting := range settings {
		name, value, hasValue := strings.Cut(setting, "=")
		if !hasValue || strings.TrimSpace(name) == "" {
			return choices, usageError(fmt.Sprintf(`--set takes "NAME=VALUE", not %q`, setting))
		}
		choices.Settings = append(choices.Settings, input.Setting{Name: strings.TrimSpace(name), Value: strings.TrimSpace(value)})
	}
	return choices, nil
}

func (o outcome) warnings() []fault.Fault {
	warnings := explain.Warnings(o.Result)
	for _, remark := range o.Saved.Remarks {
		warnings = append(warnings, fault.Fault{Message: remark})
	}
	if holder := o.Saved.Holder; holder != nil && !holder.Certain {
		warnings = append(warnings, fault.Fault{Message: "If it is not open after all, solve again with --ignore-owner-file."})
	}
	return warnings
}

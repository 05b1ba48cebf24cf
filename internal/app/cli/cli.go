// Package cli is the commands that both programs take.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/system/about"
	"github.com/duewindow/duewindow/internal/system/crash"
)

// The exit statuses.
const (
	exitDone  = 0
	exitFault = 1
	exitUsage = 2
)

const usage = `DueWindow finds the cheapest order and delivery windows for the jobs in a workbook.

Usage:
  duewindow [BOOK]      open the window
  duewindow-cli COMMAND (duewindow takes the same commands)

Commands:
  solve BOOK            write the Schedule sheet into BOOK, and print it; BOOK may be a CSV export
    --set "NAME=VALUE"    override a setting for this run; may be repeated
    --keep-promises       also add the new windows to the Promises sheet
    --as-planned          take the kept plan's work before Start as done
    -o, --output OUT      write into a copy at OUT instead
    --no-write            only print
    --json                print JSON
    --timings             add the seconds spent reading, solving and writing
    --ignore-owner-file   write even if a leftover owner file says BOOK is open
  template OUT          create a workbook to fill in; never overwrites
    --jobs N              mark room for N jobs (default 10)
    --example NAME        fill it in: week, shop, factory, assembly, fixed, learning or matrix
  version               print the version

Exit status: 0 done, 1 the workbook or file is at fault, 2 wrong usage.
`

type console struct{ out, errs io.Writer }

var commands = map[string]func(console, context.Context, []string) error{
	"solve":     console.solve,
	"template":  console.template,
	"version":   console.version,
	"--version": console.version,
	"help":      console.help,
	"--help":    console.help,
	"-h":        console.help,
}

func (console) help(context.Context, []string) error { return pflag.ErrHelp }

// usageError is a mistake on the command line.
type usageError string

func (e usageError) Error() string { return string(e) }

// fileError is an error about a file, whose name heads the faults that have no sheet.
type fileError struct {
	path string
	err  error
}

func (e fileError) Error() string { return e.err.Error() }

// WantsWindow reports whether the arguments are not a command, and returns the workbook that they name, if any.
func WantsWindow(args []string) (workbook string, ok bool) {
	if len(args) == 0 {
		return "", true
	}
	if commands[args[0]] != nil || strings.HasPrefix(args[0], "-") {
		return "", false
	}
	// Several files may be dropped on the icon at once; the first is opened.
	return args[0], !slices.ContainsFunc(args, func(arg string) bool {
		_, err := os.Stat(arg)
		return err != nil && (len(args) > 1 || !strings.ContainsAny(arg, `./\`))
	})
}

// Main runs a command as the whole of a process, and returns the exit status.
func Main(args []string) (status int) {
	defer func() {
		if cause := recover(); cause != nil {
			fmt.Fprintln(os.Stderr, crash.Log(fmt.Sprintf("%v\n\n%s", cause, debug.Stack())))
			status = exitFault
		}
	}()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop) // a second interrupt ends the process at once
	return Run(ctx, args, os.Stdout, os.Stderr)
}

// Run runs a command and returns the exit status.
func Run(ctx context.Context, args []string, out, errs io.Writer) int {
	c := console{out, errs}
	if len(args) == 0 {
		fmt.Fprint(errs, usage)
		return exitUsage
	}
	var err error = usageError(fmt.Sprintf("%q is not a command", args[0]))
	if command := commands[args[0]]; command != nil {
		err = command(c, ctx, args[1:])
	}
	failure, aboutFile := errors.AsType[fileError](err)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, pflag.ErrHelp):
		fmt.Fprint(out, usage)
		return exitDone
	case aboutFile && errors.Is(failure.err, context.Canceled):
		fmt.Fprintln(errs, "Stopped. Nothing was written.")
		return exitFault
	case aboutFile:
		c.report(failure.path, "", fault.In(failure.err))
		if offer := fault.OfferIn(failure.err); offer != nil {
			c.report(failure.path, "", []fault.Fault{*offer})
		}
		return exitFault
	default:
		fmt.Fprintf(errs, "Wrong usage: %v. Run with --help for the commands.\n", err)
		return exitUsage
	}
}

func (c console) report(path, prefix string, faults []fault.Fault) {
	for _, f := range faults {
		where := f.Place.String()
		if where == "" {
			where = path
		}
		flag := ""
		if f.Set != "" {
			flag = fmt.Sprintf(` On the command line: --set "%s".`, f.Set)
		}
		fmt.Fprintf(c.errs, "%s: %s%s%s\n", where, prefix, f.Message, flag)
	}
}

func newFlags() *pflag.FlagSet {
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	return flags
}

// parseFile parses flags on either side of the one file that a command takes.
func parseFile(flags *pflag.FlagSet, args []string, what string) (path string, err error) {
	if err := flags.Parse(args); err != nil {
		return "", err
	}
	if flags.NArg() != 1 || flags.Arg(0) == "" {
		return "", usageError("name one " + what)
	}
	return flags.Arg(0), nil
}

func (c console) version(_ context.Context, args []string) error {
	if len(args) > 0 {
		return usageError("version takes no arguments")
	}
	fmt.Fprintln(c.out, about.Name, about.Version)
	return nil
}

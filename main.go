// Command duewindow opens the DueWindow window, with a workbook if one is
// named. It also takes the commands of duewindow-cli.
package main

import (
	_ "embed"
	"os"

	"github.com/duewindow/duewindow/gui"
	"github.com/duewindow/duewindow/internal/app/cli"
	"github.com/duewindow/duewindow/internal/system/desktop"
)

//go:embed docs/guide.md
var guide string

func main() {
	if workbook, ok := cli.WantsWindow(os.Args[1:]); ok {
		os.Exit(gui.Run(workbook, guide))
	}
	desktop.AttachConsole()
	os.Exit(cli.Main(os.Args[1:]))
}

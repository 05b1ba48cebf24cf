// Command duewindow-cli is DueWindow's console program. It needs no display and no C compiler.
package main

import (
	"os"

	"github.com/duewindow/duewindow/internal/app/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:])) }

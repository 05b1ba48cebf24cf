// Command holdopen holds a file as Excel does, letting others read it but not
// write or replace it, until its standard input closes.
package main

import (
	"fmt"
	"io"
	"log"
	"os"

	"golang.org/x/sys/windows"
)

func main() {
	const readWrite = windows.GENERIC_READ | windows.GENERIC_WRITE | windows.DELETE
	if _, err := windows.CreateFile(windows.StringToUTF16Ptr(os.Args[1]), readWrite, windows.FILE_SHARE_READ, nil, windows.OPEN_EXISTING, 0, 0); err != nil {
		log.Fatal(err)
	}
	fmt.Println("holding")
	_, _ = io.Copy(io.Discard, os.Stdin)
}

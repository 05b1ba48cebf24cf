//go:build unix

package desktop

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/duewindow/duewindow/internal/system/about"
)

const onMac = runtime.GOOS == "darwin"

// AttachConsole has nothing to do: only Windows cuts a window's program off from its console.
func AttachConsole() {}

// HasDisplay reports whether there is a screen to try.
func HasDisplay() bool { return onMac || os.Getenv("DISPLAY") != "" }

// Tell shows a message, and prints it too.
func Tell(text string) {
	show(text,
		[]string{"zenity", "--warning", "--no-markup", "--title", about.Name, "--text", text},
		[]string{"kdialog", "--title", about.Name, "--sorry", text},
		[]string{"xmessage", "-center", "-title", about.Name, "-default", "okay", wrap(text)},
		appleScript(`buttons {"OK"}`, text))
}

// Ask shows a question, and reports whether the answer was yes.
func Ask(text string) bool {
	return show(text,
		[]string{"zenity", "--question", "--no-markup", "--title", about.Name, "--text", text},
		[]string{"kdialog", "--title", about.Name, "--yesno", text},
		[]string{"xmessage", "-center", "-title", about.Name, "-buttons", "Yes:0,No:1", "-default", "Yes", wrap(text)},
		appleScript(`buttons {"No", "Yes"} cancel button "No"`, text))
}

func appleScript(buttons, text string) []string {
	return []string{"osascript", "-e", "on run argv", "-e", "display dialog (item 1 of argv) " + buttons, "-e", "end run", text}
}

// show runs the first of the commands that is installed, and reports whether it succeeded.
func show(text string, commands ...[]string) bool {
	fmt.Fprintln(os.Stderr, text)
	for _, command := range commands {
		if _, err := exec.LookPath(command[0]); err == nil && HasDisplay() {
			return exec.Command(command[0], command[1:]...).Run() == nil
		}
	}
	return false
}

// wrap breaks lines for xmessage, which does not.
func wrap(text string) string {
	const width = 70
	var wrapped strings.Builder
	for line := range strings.Lines(text) {
		column := 0
		for word := range strings.FieldsSeq(line) {
			if column += len(word) + 1; column > width {
				wrapped.WriteByte('\n')
				column = len(word) + 1
			}
			wrapped.WriteString(word + " ")
		}
		wrapped.WriteByte('\n')
	}
	return wrapped.String()
}

// Launch opens a file, by its absolute path, in the program that the system has for it.
func Launch(path string) error {
	opener := "xdg-open"
	if onMac {
		opener = "open"
	}
	command := exec.Command(opener, path)
	if err := command.Start(); err != nil {
		return err
	}
	// The opener fails at once, or else may last as long as the program does.
	ended := make(chan error, 1)
	go func() { ended <- command.Wait() }()
	select {
	case err := <-ended:
		return err
	case <-time.After(3 * time.Second):
		return nil
	}
}

// Documents returns the folder where the planner keeps files.
func Documents() string {
	home, err := os.UserHomeDir()
	if err != nil {
		return os.TempDir()
	}
	if info, err := os.Stat(filepath.Join(home, "Documents")); err == nil && info.IsDir() {
		return filepath.Join(home, "Documents")
	}
	return home
}

// DecimalMark returns the mark that a spreadsheet here expects in numbers.
func DecimalMark() string {
	locale, _, _ := strings.Cut(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_NUMERIC"), os.Getenv("LANG")), ".")
	if strings.Contains(message.NewPrinter(language.Make(locale)).Sprint(0.5), ",") {
		return ","
	}
	return "."
}

// ChooseFileToOpen returns [ErrNoDialogs]: they would need GTK.
func ChooseFileToOpen(uintptr, string) (string, error) { return "", ErrNoDialogs }

// ChooseFileToSave returns [ErrNoDialogs].
func ChooseFileToSave(_ uintptr, _, _ string) (string, error) { return "", ErrNoDialogs }

// WorkArea reports false: here only the window's toolkit knows it.
func WorkArea(uintptr) (Area, bool) { return Area{}, false }

// KeepInWorkArea has nothing to do: here the window manager does it.
func KeepInWorkArea(uintptr) {}

// PrepareForGraphics has nothing to do: only the Windows libraries can be freed too soon.
func PrepareForGraphics() {}

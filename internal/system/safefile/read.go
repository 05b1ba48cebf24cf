package safefile

import (
	"bytes"
	"errors"
	"io"
)

// readFile is [os.ReadFile] for a file that Excel may have open.
func readFile(path string) ([]byte, error) {
	f, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(f)
}

// Holds reports whether the file can be read and holds exactly data.
func Holds(path string, data []byte) bool {
	f, err := Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	for buffer := make([]byte, 256<<10); ; {
		n, err := f.Read(buffer)
		rest, matches := bytes.CutPrefix(data, buffer[:n])
		if data = rest; !matches || err != nil {
			return matches && len(data) == 0 && errors.Is(err, io.EOF)
		}
	}
}

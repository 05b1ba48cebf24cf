package opc

import (
	"archive/zip"
	"bufio"
	"compress/flate"
	"context"
	"io"
)

// Write writes the edited package. Parts keep their order, and new ones follow.
func (e *Edit) Write(ctx context.Context, w io.Writer) error {
	archive := zip.NewWriter(cancellable{ctx, w})
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		return flate.NewWriter(w, flate.BestSpeed)
	})
	for _, file := range e.files {
		var err error
		if c := e.written[key(file.Name)]; c != nil {
			err = writePart(archive, file.Name, c)
		} else if !e.removed[key(file.Name)] {
			err = copyPart(archive, file)
		}
		if err != nil {
			return err
		}
	}
	for _, part := range e.order {
		if c := e.written[part]; c != nil && !e.Has(part) {
			if err := writePart(archive, c.name, c); err != nil {
				return err
			}
		}
	}
	return archive.Close()
}

func writePart(archive *zip.Writer, name string, c *content) error {
	// Excel gives every part this date. Setting Modified would add an extra field.
	const january1980 = 1<<5 | 1
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, ModifiedDate: january1980} //nolint:staticcheck // Modified is unsuitable
	if c.packed != nil {
		return c.packed.copyTo(archive, header)
	}
	w, err := archive.CreateHeader(header)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(w)
	if err := c.write(buffered); err != nil {
		return err
	}
	return buffered.Flush()
}

func copyPart(archive *zip.Writer, file *zip.File) error {
	if file.FileInfo().IsDir() {
		return nil // folders are not parts
	}
	// Extra fields can hold offsets into the old archive.
	plain := *file
	plain.Extra = nil
	return archive.Copy(&plain)
}

type cancellable struct {
	ctx context.Context
	w   io.Writer
}

func (c cancellable) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(p)
}

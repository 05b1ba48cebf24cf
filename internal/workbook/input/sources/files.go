// Package sources finds what settings point at: the files and sheets of the three tables, and the cells of their formulas.
package sources

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/formula"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Sources are a workbook and the other files that are read with it. They must be closed.
type Sources struct {
	*settings.Settings
	// Others are those files, in the order in which they were opened.
	Others []*Other

	workbook *values.Reader
	path     string
	own      Encodings // if the workbook is an export
	refused  map[*schema.Table]bool
}

// Other is a file in the workbook's folder, or below it.
type Other struct {
	*table.File
	Path      string
	Encodings Encodings
}

// New takes the reader and the path of the workbook.
func New(workbook *values.Reader, path string, s *settings.Settings) *Sources {
	return &Sources{Settings: s, workbook: workbook, path: path, own: decode(workbook.File, s), refused: map[*schema.Table]bool{}}
}

// Close closes the other files.
func (s *Sources) Close() {
	for _, other := range s.Others {
		other.Close()
	}
}

// FileOf returns the reader of the file that holds a table, or nil if the setting for that is at fault.
func (s *Sources) FileOf(t *schema.Table) *values.Reader {
	name := s.Text(t.FileSetting())
	if !name.Given {
		return s.workbook
	}
	r, problem := s.open(name.Value)
	if r == nil && !s.refused[t] {
		s.refused[t] = true
		s.workbook.Faults.Suggest(remedy.Set(t.FileSetting(), "orders.csv"), name.Place, "The %s is %s. %s", t.FileSetting(), words.Quote(name.Value), problem)
	}
	return r
}

// open returns a file's reader, or else says what is wrong.
func (s *Sources) open(name string) (_ *values.Reader, problem string) {
	path, ok := below(filepath.Dir(s.path), name)
	if !ok {
		return nil, "That is outside this workbook's folder. Put the file in that folder or below it, and type its name."
	}
	if at := slices.IndexFunc(s.Others, func(o *Other) bool { return o.Path == path }); at >= 0 {
		return s.workbook.In(s.Others[at].File), ""
	}
	b, err := book.Open(path)
	if err != nil {
		return nil, fault.In(err)[0].String()
	}
	file, err := s.workbook.OpenOther(b, filepath.Base(path))
	if err != nil {
		return nil, fault.In(err)[0].String()
	}
	s.Others = append(s.Others, &Other{file, path, decode(file, s.Settings)})
	return s.workbook.In(file), ""
}

// EncodingsOf says how the file of a reader is decoded.
func (s *Sources) EncodingsOf(r *values.Reader) Encodings {
	if at := slices.IndexFunc(s.Others, func(o *Other) bool { return o.File == r.File }); at >= 0 {
		return s.Others[at].Encodings
	}
	return s.own
}

// Named returns the names of all the files that the settings point at, whether or not they are there.
func Named(s *settings.Settings) (names []string) {
	for _, t := range schema.Tables {
		if file := s.Text(t.FileSetting()); file.Given {
			names = append(names, file.Value)
		}
		for _, column := range t.Columns {
			f, mistake := formula.Parse(s.Text(t.ColumnSetting(column)).Value)
			for i := 0; mistake == nil && i < len(f.Lookups); i++ {
				if name := f.Lookups[i].Table; couldBeFile(name) && filepath.IsLocal(name) {
					names = append(names, name)
				}
			}
		}
	}
	return names
}

func couldBeFile(name string) bool { return filepath.Ext(name) != "" }

// below returns the path of a file in a folder or below it. A workbook from
// someone else must not make us copy any other file into it, even through a link.
func below(folder, name string) (path string, ok bool) {
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if !filepath.IsLocal(name) || strings.Contains(name, ":") {
		return "", false
	}
	path = filepath.Join(folder, name)
	target, err := resolve(path)
	if err != nil {
		return path, true // opening it will say what is wrong
	}
	folder, err = resolve(folder)
	if err != nil {
		return "", false
	}
	within, err := filepath.Rel(folder, target)
	return path, err == nil && filepath.IsLocal(within)
}

func resolve(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

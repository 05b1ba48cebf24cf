// Package opc reads and edits the zip package that holds a workbook (ECMA-376
// part 2, Open Packaging Conventions). An edit copies every part that it does
// not name without unpacking it, so those parts cannot change.
package opc

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"path"
	"strings"

	"github.com/beevik/etree"
	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding/unicode"
)

// Package is a read-only package. Part names have no leading slash.
type Package struct {
	files  []*zip.File
	byName map[string]*zip.File
}

// key folds a part name: they ignore case, and some writers use backslashes.
func key(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// Open reads the package's directory.
func Open(r io.ReaderAt, size int64) (*Package, error) {
	archive, err := zip.NewReader(r, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked to disk
		return nil, err
	}
	p := &Package{files: archive.File, byName: map[string]*zip.File{}}
	for _, file := range p.files {
		if p.Has(file.Name) && !file.FileInfo().IsDir() {
			return nil, fmt.Errorf("%s is stored twice", file.Name)
		}
		p.byName[key(file.Name)] = file
	}
	return p, nil
}

// UnpackedSize returns the size of all parts together. No part yields more than it declares.
func (p *Package) UnpackedSize() (size float64) {
	for _, file := range p.files {
		size += float64(file.UncompressedSize64)
	}
	return size
}

// Has reports whether the part exists.
func (p *Package) Has(part string) bool { return p.byName[key(part)] != nil }

// Size returns the unpacked size of a part, or zero if it does not exist.
func (p *Package) Size(part string) int64 {
	if file := p.byName[key(part)]; file != nil {
		return int64(file.UncompressedSize64)
	}
	return 0
}

// Open streams a part. Reading it to the end checks its checksum.
func (p *Package) Open(part string) (io.ReadCloser, error) {
	file := p.byName[key(part)]
	if file == nil {
		return nil, &fs.PathError{Op: "open", Path: part, Err: fs.ErrNotExist}
	}
	return file.Open()
}

// Read returns a whole part.
func (p *Package) Read(part string) ([]byte, error) {
	r, err := p.Open(part)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return io.ReadAll(r)
}

// XML parses a part afresh.
func (p *Package) XML(part string) (*etree.Document, error) {
	data, err := p.Read(part)
	if err != nil {
		return nil, err
	}
	doc := etree.NewDocument()
	doc.ReadSettings.CharsetReader = charset.NewReaderLabel
	if bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")) {
		// In UTF-16 the parser could not even read the declaration.
		if data, err = unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM).NewDecoder().Bytes(data); err != nil {
			return nil, fmt.Errorf("%s: %w", part, err)
		}
		doc.ReadSettings.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	}
	if err := doc.ReadFromBytes(data); err != nil {
		return nil, fmt.Errorf("%s: %w", part, err)
	}
	if doc.Root() == nil {
		return nil, fmt.Errorf("%s is empty", part)
	}
	return doc, nil
}

// Relationship is a link from one part to another.
type Relationship struct {
	ID   string
	Kind string // the last word of its type, such as "worksheet"
	Part string // empty for a link to something outside the package
}

// Relationships returns the links from a part, or from the package if part is empty.
func (p *Package) Relationships(part string) ([]Relationship, error) {
	if !p.Has(relationshipsPart(part)) {
		return nil, nil
	}
	doc, err := p.XML(relationshipsPart(part))
	if err != nil {
		return nil, err
	}
	return p.relationshipsIn(part, doc), nil
}

func (p *Package) relationshipsIn(part string, doc *etree.Document) (all []Relationship) {
	for _, link := range doc.Root().SelectElements("Relationship") {
		all = append(all, p.relationship(part, link))
	}
	return all
}

func (p *Package) relationship(from string, link *etree.Element) Relationship {
	r := Relationship{ID: link.SelectAttrValue("Id", ""), Kind: path.Base(link.SelectAttrValue("Type", ""))}
	if link.SelectAttrValue("TargetMode", "") == "External" {
		return r
	}
	target := strings.ReplaceAll(link.SelectAttrValue("Target", ""), `\`, "/")
	if !path.IsAbs(target) {
		target = path.Join("/", path.Dir(from), target)
	}
	r.Part = path.Clean(target)[1:]
	if unescaped, err := url.PathUnescape(r.Part); err == nil && !p.Has(r.Part) {
		r.Part = unescaped
	}
	return r
}

func relationshipsPart(part string) string {
	dir, name := path.Split(part)
	return dir + "_rels/" + name + ".rels"
}

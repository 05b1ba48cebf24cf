package opc

import (
	"fmt"
	"io"
	"slices"

	"github.com/beevik/etree"
)

const (
	contentTypesPart  = "[Content_Types].xml"
	relationshipsType = "application/vnd.openxmlformats-package.relationships+xml"
	relationshipsNS   = "http://schemas.openxmlformats.org/package/2006/relationships"

	// OfficeRelationships is the namespace of r:id, and the stem of relationship types.
	OfficeRelationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
)

// Edit is a set of changes to a package, which itself stays as it is.
type Edit struct {
	*Package
	written map[string]*content // by key
	order   []string            // of the keys written, so that output is repeatable
	removed map[string]bool
	linked  map[string]bool // every name that a link points at, whether or not the part is there
	types   *etree.Element
}

// content is a part to be written: by write, unless it is packed already.
type content struct {
	name   string
	doc    *etree.Document
	write  func(io.Writer) error
	packed *Stream
}

// Edit begins a set of changes.
func (p *Package) Edit() (*Edit, error) {
	e := &Edit{Package: p, written: map[string]*content{}, removed: map[string]bool{}, linked: p.linkTargets()}
	var err error
	e.types, err = e.Root(contentTypesPart)
	return e, err
}

// Root returns a part's root element. Changes to it are written with the package.
func (e *Edit) Root(part string) (*etree.Element, error) {
	if doc := e.opened(part); doc != nil {
		return doc.Root(), nil
	}
	doc, err := e.XML(part)
	if err != nil {
		return nil, err
	}
	e.SetXML(part, doc)
	return doc.Root(), nil
}

// opened returns a part that is being edited as XML, or nil.
func (e *Edit) opened(part string) *etree.Document {
	if c := e.written[key(part)]; c != nil {
		return c.doc
	}
	return nil
}

// SetXML adds or replaces a part.
func (e *Edit) SetXML(part string, doc *etree.Document) {
	e.put(&content{name: part, doc: doc, write: func(w io.Writer) error { return writeXML(w, doc) }})
}

// Set adds or replaces a part. write is called when the package is written.
func (e *Edit) Set(part string, write func(io.Writer) error) {
	e.put(&content{name: part, write: write})
}

func (e *Edit) put(c *content) {
	if !slices.Contains(e.order, key(c.name)) {
		e.order = append(e.order, key(c.name))
	}
	e.written[key(c.name)] = c
}

func (e *Edit) exists(part string) bool {
	return e.written[key(part)] != nil || e.Has(part) && !e.removed[key(part)]
}

// NewPart returns the first unused name of a pattern such as "xl/charts/chart%d.xml", for a part that is set next.
// It passes over a name that a broken link points at, or the new part would turn up there too.
func (e *Edit) NewPart(pattern, contentType string) string {
	for n := 1; ; n++ {
		part := fmt.Sprintf(pattern, n)
		if !e.exists(part) && !e.exists(relationshipsPart(part)) && !e.linked[key(part)] {
			e.Declare(part, contentType)
			return part
		}
	}
}

// Declare gives a part its content type.
func (e *Edit) Declare(part, contentType string) {
	e.undeclare(part)
	Append(e.types, "Override", "PartName", "/"+part, "ContentType", contentType)
}

func (e *Edit) undeclare(part string) {
	for _, override := range e.types.SelectElements("Override") {
		if key(override.SelectAttrValue("PartName", "")) == key(part) {
			e.types.RemoveChild(override)
		}
	}
}

func (e *Edit) remove(part string) {
	e.removed[key(part)] = true
	delete(e.written, key(part))
	delete(e.linked, key(part))
	e.undeclare(part)
}

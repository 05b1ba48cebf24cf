package opc

import (
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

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
	types   *etree.Element
}

type content struct {
	name  string
	doc   *etree.Document
	write func(io.Writer) error
}

// Edit begins a set of changes.
func (p *Package) Edit() (*Edit, error) {
	e := &Edit{Package: p, written: map[string]*content{}, removed: map[string]bool{}}
	var err error
	e.types, err = e.Root(contentTypesPart)
	return e, err
}

// Root returns a part's root element. Changes to it are written with the package.
func (e *Edit) Root(part string) (*etree.Element, error) {
	if c := e.written[key(part)]; c != nil && c.doc != nil {
		return c.doc.Root(), nil
	}
	doc, err := e.XML(part)
	if err != nil {
		return nil, err
	}
	e.SetXML(part, doc)
	return doc.Root(), nil
}

// SetXML adds or replaces a part.
func (e *Edit) SetXML(part string, doc *etree.Document) {
	e.Set(part, func(w io.Writer) error { return writeXML(w, doc) })
	e.written[key(part)].doc = doc
}

// Set adds or replaces a part. write is called when the package is written.
func (e *Edit) Set(part string, write func(io.Writer) error) {
	if e.written[key(part)] == nil {
		e.order = append(e.order, key(part))
	}
	e.written[key(part)] = &content{name: part, write: write}
}

func (e *Edit) exists(part string) bool {
	return e.written[key(part)] != nil || e.Has(part) && !e.removed[key(part)]
}

// NewPart reserves the first unused name of a pattern such as "xl/charts/chart%d.xml".
func (e *Edit) NewPart(pattern, contentType string) string {
	for n := 1; ; n++ {
		if part := fmt.Sprintf(pattern, n); !e.exists(part) && !e.exists(relationshipsPart(part)) {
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
	e.undeclare(part)
}

// Prune removes a part's relationships, and every part that only they lead to.
func (e *Edit) Prune(part string) error {
	below, err := e.below(part, "")
	if err != nil {
		return err
	}
	needed, err := e.below("", part)
	if err != nil {
		return err
	}
	for other := range below {
		if needed[other] {
			continue
		}
		e.remove(relationshipsPart(other))
		if other != key(part) {
			e.remove(other)
		}
	}
	return nil
}

// Link adds a relationship of a kind such as "worksheet", and returns its id.
func (e *Edit) Link(from, kind, to string) (string, error) {
	part := relationshipsPart(from)
	if !e.exists(part) {
		doc := etree.NewDocument()
		doc.CreateElement("Relationships").CreateAttr("xmlns", relationshipsNS)
		e.SetXML(part, doc)
		if !slices.ContainsFunc(e.types.SelectElements("Default"), func(d *etree.Element) bool {
			return strings.EqualFold(d.SelectAttrValue("Extension", ""), "rels")
		}) {
			e.Declare(part, relationshipsType)
		}
	}
	links, err := e.Root(part)
	if err != nil {
		return "", err
	}
	for n := 1; ; n++ {
		id := fmt.Sprint("rId", n)
		if !slices.ContainsFunc(links.ChildElements(), func(l *etree.Element) bool { return l.SelectAttrValue("Id", "") == id }) {
			Append(links, "Relationship", "Id", id, "Type", OfficeRelationships+"/"+kind, "Target", relative(from, to))
			return id, nil
		}
	}
}

// Unlink removes a part and the relationship that leads to it.
func (e *Edit) Unlink(from, part string) error {
	links, err := e.Root(relationshipsPart(from))
	if err != nil {
		return err
	}
	for _, link := range links.ChildElements() {
		if key(e.relationship(from, link).Part) == key(part) {
			links.RemoveChild(link)
		}
	}
	e.remove(part)
	return nil
}

func relative(from, to string) string {
	up := ""
	for dir := path.Dir(from); dir != "."; dir = path.Dir(dir) {
		if rest, ok := strings.CutPrefix(to, dir+"/"); ok {
			return up + rest
		}
		up += "../"
	}
	return up + to
}

package opc

import (
	"io"
	"slices"

	"github.com/beevik/etree"
)

// Append adds a child in its parent's namespace. attributes are names and values in turn.
func Append(parent *etree.Element, tag string, attributes ...string) *etree.Element {
	child := parent.CreateElement(tag)
	child.Space = parent.Space
	for pair := range slices.Chunk(attributes, 2) {
		child.CreateAttr(pair[0], pair[1])
	}
	return child
}

// Child returns the child with this tag. If there is none it adds one where the
// schema wants it: order lists the parent's possible children, at least from tag on.
func Child(parent *etree.Element, tag string, order []string) *etree.Element {
	if child := parent.SelectElement(tag); child != nil {
		return child
	}
	child, later := Append(parent, tag), order[slices.Index(order, tag)+1:]
	for _, sibling := range parent.ChildElements() {
		if slices.Contains(later, sibling.Tag) {
			parent.InsertChildAt(sibling.Index(), child)
			break
		}
	}
	return child
}

// IsTrue reads a boolean attribute of an element that may be missing.
func IsTrue(element *etree.Element, attribute string) bool {
	return element != nil && slices.Contains([]string{"1", "true"}, element.SelectAttrValue(attribute, ""))
}

func writeXML(w io.Writer, doc *etree.Document) error {
	// Line breaks inside attributes survive only if they are escaped.
	doc.WriteSettings = etree.WriteSettings{CanonicalText: true, CanonicalAttrVal: true}
	for _, token := range doc.Child {
		if declaration, ok := token.(*etree.ProcInst); ok && declaration.Target == "xml" {
			declaration.Inst = `version="1.0" encoding="UTF-8" standalone="yes"`
		}
	}
	_, err := doc.WriteTo(w)
	return err
}

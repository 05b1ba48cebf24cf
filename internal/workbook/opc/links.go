package opc

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/beevik/etree"
)

// linkTargets returns the folded name of everything that a link points at.
func (p *Package) linkTargets() map[string]bool {
	targets := map[string]bool{}
	for name := range p.byName {
		dir, file := path.Split(name)
		if path.Base(dir) != "_rels" || path.Ext(file) != ".rels" {
			continue
		}
		owner := strings.TrimSuffix(dir, "_rels/") + strings.TrimSuffix(file, ".rels")
		links, _ := p.Relationships(owner) // links that cannot be read lead nowhere
		for _, link := range links {
			targets[key(link.Part)] = true
		}
	}
	return targets
}

// links returns the links from a part as they stand in the edit.
func (e *Edit) links(part string) ([]Relationship, error) {
	if doc := e.opened(relationshipsPart(part)); doc != nil {
		return e.relationshipsIn(part, doc), nil
	}
	if !e.exists(relationshipsPart(part)) {
		return nil, nil
	}
	return e.Relationships(part)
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
	id := unusedID(links, e.opened(from))
	Append(links, "Relationship", "Id", id, "Type", OfficeRelationships+"/"+kind, "Target", relative(from, to))
	return id, nil
}

// unusedID also avoids the ids that the owner, if it is given, uses without a link behind them.
func unusedID(links *etree.Element, owner *etree.Document) string {
	for n := 1; ; n++ {
		id := fmt.Sprint("rId", n)
		if links.FindElement("*[@Id='"+id+"']") == nil && (owner == nil || owner.FindElement("//*[@id='"+id+"']") == nil) {
			return id
		}
	}
}

// Unlink removes a part's links of these kinds, and every part that only they
// lead to. It reports whether there were any.
func (e *Edit) Unlink(from string, kinds ...string) (found bool, err error) {
	unwanted := func(link Relationship) bool { return slices.Contains(kinds, link.Kind) }
	links, err := e.links(from)
	if err != nil || !slices.ContainsFunc(links, unwanted) {
		return false, err
	}
	before, err := e.reachable()
	if err != nil {
		return false, err
	}
	list, err := e.Root(relationshipsPart(from))
	if err != nil {
		return false, err
	}
	for _, link := range list.ChildElements() {
		if unwanted(e.relationship(from, link)) {
			list.RemoveChild(link)
		}
	}
	after, err := e.reachable()
	if err != nil {
		return false, err
	}
	for part := range before {
		if !after[part] {
			e.remove(part)
			e.remove(relationshipsPart(part))
		}
	}
	return true, nil
}

// reachable returns the folded names that links lead to from the package's root.
func (e *Edit) reachable() (map[string]bool, error) {
	reached := map[string]bool{"": true}
	for queue := []string{""}; len(queue) > 0; queue = queue[1:] {
		links, err := e.links(queue[0])
		if err != nil {
			return nil, err
		}
		for _, link := range links {
			if !reached[key(link.Part)] {
				reached[key(link.Part)] = true
				queue = append(queue, link.Part)
			}
		}
	}
	return reached, nil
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

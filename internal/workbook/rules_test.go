package workbook

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/beevik/etree"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// The rules of ECMA-376 that Excel enforces by refusing or repairing a file.

var childOrder = map[string]string{
	"workbook": "fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences definedNames calcPr " +
		"oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr webPublishObjects extLst",
	"styleSheet": "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst",
	"worksheet": "sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetProtection autoFilter mergeCells conditionalFormatting " +
		"dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks ignoredErrors drawing legacyDrawing tableParts extLst",
}

type ruleCheck struct {
	parts  tb.Parts
	roots  map[string]*etree.Element
	links  map[string]map[string]string // part, id, target
	broken []string
}

func (c *ruleCheck) require(ok bool, format string, args ...any) {
	if !ok {
		c.broken = append(c.broken, fmt.Sprintf(format, args...))
	}
}

func (c *ruleCheck) unique(what string, elements []*etree.Element, attributes ...string) {
	seen := map[string]bool{}
	for _, e := range elements {
		var key string
		for _, attribute := range attributes {
			key += strings.ToLower(e.SelectAttrValue(attribute, "")) + " "
		}
		c.require(!seen[key], "%s %s repeats", what, key)
		seen[key] = true
	}
}

func number(e *etree.Element, attribute string) int {
	n, _ := strconv.Atoi(e.SelectAttrValue(attribute, "0"))
	return n
}

// checkPackage checks the rules that hold for any package.
func checkPackage(t *testing.T, parts tb.Parts) *ruleCheck {
	t.Helper()
	c := &ruleCheck{parts: parts, roots: map[string]*etree.Element{}, links: map[string]map[string]string{}}
	for name, content := range parts {
		if ext := path.Ext(name); ext == ".rels" || ext == ".xml" && !strings.HasPrefix(name, "customXml/") {
			doc := etree.NewDocument()
			tb.Must(t, doc.ReadFromString(content))
			c.roots[name] = doc.Root()
		}
	}
	c.checkContentTypes()
	c.checkRelationships()
	return c
}

// brokenRules checks a package in which ours is the sheet just written.
func brokenRules(t *testing.T, parts tb.Parts, ours string) []string {
	t.Helper()
	c := checkPackage(t, parts)
	c.checkStyles()
	c.checkWorkbook(ours)
	return c.broken
}

func (c *ruleCheck) checkContentTypes() {
	types := c.roots[typesPart]
	c.unique("content type", types.ChildElements(), "PartName", "Extension")
	for _, override := range types.SelectElements("Override") {
		name := override.SelectAttrValue("PartName", "")[1:]
		_, exists := c.parts[name]
		c.require(exists, "%s has a content type but does not exist", name)
	}
	for name := range c.parts {
		if name == typesPart {
			continue
		}
		declared := types.FindElement("Override[@PartName='/"+name+"']") != nil
		byDefault := types.FindElement("Default[@Extension='"+path.Ext(name)[1:]+"']") != nil
		needsOwn := regexp.MustCompile(`^xl/(worksheets|drawings|charts)/\w+\.xml$|^xl/styles`).MatchString(name)
		c.require(declared || byDefault && !needsOwn, "%s has no content type", name)
	}
}

func (c *ruleCheck) checkRelationships() {
	reached := map[string]bool{typesPart: true}
	for name, root := range c.roots {
		if path.Ext(name) != ".rels" {
			continue
		}
		dir := path.Dir(path.Dir(name))
		owner := path.Join(dir, strings.TrimSuffix(path.Base(name), ".rels"))
		_, owned := c.parts[owner]
		c.require(owned || name == "_rels/.rels", "%s belongs to no part", name)
		c.unique(name+" id", root.ChildElements(), "Id")
		reached[name], c.links[owner] = true, map[string]string{}
		for _, link := range root.ChildElements() {
			target := link.SelectAttrValue("Target", "")
			if !path.IsAbs(target) {
				target = "/" + path.Join(dir, target)
			}
			_, exists := c.parts[target[1:]]
			c.require(exists || link.SelectAttr("TargetMode") != nil, "%s links to %s, which does not exist", name, target)
			reached[target[1:]], c.links[owner][link.SelectAttrValue("Id", "")] = true, target[1:]
		}
	}
	for name := range c.parts {
		c.require(reached[name], "nothing links to %s", name)
		if root := c.roots[name]; root != nil {
			for _, e := range root.FindElements("//[@r:id]") {
				id := e.SelectAttrValue("r:id", "")
				c.require(id == "" || c.links[name][id] != "", "%s uses %s, which is not a relationship", name, id)
			}
		}
	}
}

func (c *ruleCheck) checkOrder(root *etree.Element) {
	order, last := strings.Fields(childOrder[root.Tag]), -1
	for _, child := range root.ChildElements() {
		if child.Space == root.Space {
			at := slices.Index(order, child.Tag)
			c.require(at > last, "%s is out of order in %s", child.Tag, root.Tag)
			last = at
		}
	}
}

func (c *ruleCheck) checkStyles() {
	styles := c.roots[stylesPart]
	c.checkOrder(styles)
	c.unique("number format", styles.FindElements("numFmts/numFmt"), "numFmtId")
	for _, list := range styles.ChildElements() {
		c.require(list.SelectAttr("count") == nil || number(list, "count") == len(list.ChildElements()), "the count of %s is wrong", list.Tag)
	}
	for _, xf := range styles.FindElements("cellXfs/xf") {
		for attribute, list := range map[string]string{"fontId": "fonts", "fillId": "fills", "borderId": "borders", "xfId": "cellStyleXfs"} {
			c.require(number(xf, attribute) < len(styles.FindElements(list+"/*")), "a style's %s is out of range", attribute)
		}
		id := number(xf, "numFmtId")
		c.require(id < 164 || styles.FindElement(fmt.Sprintf("numFmts/numFmt[@numFmtId='%d']", id)) != nil, "number format %d is missing", id)
	}
}

func (c *ruleCheck) checkWorkbook(ours string) {
	workbook := c.roots[workbookPart]
	c.checkOrder(workbook)
	sheets, names := workbook.FindElements("sheets/sheet"), workbook.FindElements("definedNames/definedName")
	c.unique("sheet name", sheets, "name")
	c.unique("sheet id", sheets, "sheetId")
	c.unique("defined name", names, "name", "localSheetId")
	for _, name := range names {
		c.require(number(name, "localSheetId") < len(sheets), "%s belongs to no sheet", name.Text())
	}
	for i, sheet := range sheets {
		name, root := sheet.SelectAttrValue("name", ""), c.roots[c.links[workbookPart][sheet.SelectAttrValue("r:id", "")]]
		c.require(len(name) <= 31 && !strings.ContainsAny(name, `[]:*?/\`), "%s is not a legal sheet name", name)
		view := root.FindElement("sheetViews/sheetView")
		selected := view != nil && slices.Contains([]string{"1", "true"}, view.SelectAttrValue("tabSelected", ""))
		c.require(selected == (name == ours), "sheet %s: selected is %v", name, selected)
		if name != ours {
			continue
		}
		c.checkOrder(root)
		c.require(number(workbook.FindElement("bookViews/workbookView"), "activeTab") == i, "%s is not the active tab", name)
		styles := len(c.roots[stylesPart].FindElements("cellXfs/xf"))
		for _, cell := range root.FindElements("sheetData/row/c") {
			c.require(number(cell, "s") < styles, "%s has no such style", cell.SelectAttrValue("r", ""))
		}
	}
}

func TestTheRulesCatchBrokenPackages(t *testing.T) {
	path := tb.Fixed().Save(t)
	writeBack(t, path)
	for name, damage := range map[string]func(tb.Parts){
		"missing part":    func(p tb.Parts) { delete(p, "xl/charts/chart1.xml") },
		"orphan":          func(p tb.Parts) { p["xl/charts/chart9.xml"] = "<chart/>" },
		"repeated id":     func(p tb.Parts) { p.Replace(t, workbookPart, `sheetId="4"`, `sheetId="1"`) },
		"wrong order":     func(p tb.Parts) { p.Replace(t, workbookPart, "<sheets>", "<calcPr/><sheets>") },
		"two tabs chosen": func(p tb.Parts) { p.Replace(t, jobsPart, `tabSelected="false"`, `tabSelected="1"`) },
	} {
		parts := tb.Unpack(t, path)
		if damage(parts); len(brokenRules(t, parts, "Schedule")) == 0 {
			t.Errorf("%s was not caught", name)
		}
	}
}

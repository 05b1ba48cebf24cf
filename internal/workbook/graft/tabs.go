package graft

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"strconv"

	"github.com/duewindow/duewindow/internal/workbook/opc"
)

var selectedTab = regexp.MustCompile(`(<(?:\w+:)?sheetView\b[^<>]*?\stabSelected=["'])(1|true)(["'])`)

// head returns the start of a sheet's part, where its properties and views are.
func (g *Graft) head(part string) ([]byte, error) {
	const size = 64 << 10
	r, err := g.book.OpenUTF8(part)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return io.ReadAll(io.LimitReader(r, size))
}

// bringToFront makes the sheet the only selected tab. With two selected,
// Excel would repeat whatever the planner types on both.
func (g *Graft) bringToFront(index int) error {
	view := opc.Child(opc.Child(g.workbook, "bookViews", workbookOrder), "workbookView", []string{"workbookView"})
	view.CreateAttr("activeTab", strconv.Itoa(index))
	if intAttribute(view, "firstSheet") > index {
		view.CreateAttr("firstSheet", strconv.Itoa(index))
	}
	entry := g.workbook.SelectElement("sheets").SelectElements("sheet")[index]
	if entry.SelectAttrValue("state", "visible") != "visible" {
		entry.RemoveAttr("state")
	}
	var errs []error
	for i, sheet := range g.book.Sheets {
		if i != index && sheet.Part != "" && !g.replaced[sheet.ID] {
			errs = append(errs, g.deselect(sheet.Part))
		}
	}
	return errors.Join(errs...)
}

// deselect changes one attribute's value and no other byte of the part, unless that is not in UTF-8.
func (g *Graft) deselect(part string) error {
	head, err := g.head(part)
	if err != nil || !selectedTab.Match(head) {
		return err
	}
	g.Parts.Set(part, func(w io.Writer) error {
		r, err := g.book.OpenUTF8(part)
		if err != nil {
			return err
		}
		defer r.Close()
		if _, err := io.CopyN(io.Discard, r, int64(len(head))); err != nil {
			return err
		}
		_, err = io.Copy(w, io.MultiReader(bytes.NewReader(deselected(head)), r))
		return err
	})
	return nil
}

// deselected keeps to the writer's spelling of booleans.
func deselected(head []byte) []byte {
	return selectedTab.ReplaceAllFunc(head, func(view []byte) []byte {
		if bytes.HasSuffix(view[:len(view)-1], []byte("true")) {
			return selectedTab.ReplaceAll(view, []byte("${1}false${3}"))
		}
		return selectedTab.ReplaceAll(view, []byte("${1}0${3}"))
	})
}

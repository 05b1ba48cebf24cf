package graft

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// The kinds of link that lead to a package's signatures, and to a shared workbook's history and users.
const (
	signaturesLink = "origin"
	historyLink    = "revisionHeaders"
	usersLink      = "usernames"
)

// Restriction says why the workbook should not be changed in place, in a clause
// such as "is digitally signed". It is empty if there is no such reason.
func Restriction(b *book.Book) string {
	doc, err := b.Package.XML(b.Workbook)
	if err != nil {
		return "" // it was read once, and an edit would report the damage
	}
	workbook := doc.Root()
	switch {
	case linkedPart(b, "", signaturesLink) != "":
		return "is digitally signed"
	case linkedPart(b, b.Workbook, historyLink) != "":
		return "is a shared workbook that tracks changes"
	case opc.IsTrue(workbook.SelectElement("workbookProtection"), "lockStructure"):
		return "has its structure protected"
	case needsPasswordToModify(workbook.SelectElement("fileSharing")):
		return "is protected by a password to modify"
	case isMarkedFinal(b):
		return "is marked as final"
	default:
		return ""
	}
}

// linkedPart returns the part that a link of this kind leads to, or "".
func linkedPart(b *book.Book, from, kind string) string {
	links, _ := b.Package.Relationships(from) // links that cannot be read lead nowhere
	for _, link := range links {
		if link.Kind == kind && b.Package.Has(link.Part) {
			return link.Part
		}
	}
	return ""
}

func needsPasswordToModify(sharing *etree.Element) bool {
	if sharing == nil {
		return false
	}
	oldHash := strings.Trim(sharing.SelectAttrValue("reservationPassword", ""), "0")
	return oldHash != "" || sharing.SelectAttrValue("hashValue", "") != ""
}

func isMarkedFinal(b *book.Book) bool {
	properties, err := b.Package.XML(linkedPart(b, "", "custom-properties"))
	if err != nil {
		return false
	}
	mark := properties.FindElement("//property[@name='_MarkAsFinal']/bool")
	return mark != nil && slices.Contains([]string{"1", "true"}, mark.Text())
}

// dropSignatures removes what any change makes invalid. Excel would warn of tampering.
func (g *Graft) dropSignatures() error {
	signed, err := g.Parts.Unlink("", signaturesLink)
	if signed {
		g.remarks = append(g.remarks, "The copy is not signed, as a signature holds only for the file that was signed.")
	}
	return err
}

// dropSharing ends legacy sharing, whose history would not match the changed sheets.
func (g *Graft) dropSharing() error {
	shared, err := g.Parts.Unlink(g.book.Workbook, historyLink, usersLink)
	if !shared {
		return err
	}
	if protection := g.workbook.SelectElement("workbookProtection"); protection != nil {
		protection.Attr = slices.DeleteFunc(protection.Attr, func(attr etree.Attr) bool {
			return attr.Key == "lockRevision" || strings.HasPrefix(attr.Key, "revisions")
		})
	}
	g.remarks = append(g.remarks, "The copy is not shared, and has no history of changes.")
	return nil
}

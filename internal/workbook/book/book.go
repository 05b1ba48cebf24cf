// Package book finds its way round a workbook file: what kind of file it is,
// which sheets it has, and which parts hold them.
package book

import (
	"bytes"
	"errors"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/delimited"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// MaxUnpackedSize is the most that a workbook's parts may come to, in bytes.
const MaxUnpackedSize = 2_000_000_000

var usualEpoch = time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)

// Book is a workbook file, held in memory as it was read.
type Book struct {
	Data    []byte
	Package *opc.Package
	Sheets  []Sheet

	// Parts. All but the first may be empty.
	Workbook, Styles, SharedStrings, CalcChain string

	// Epoch is day zero of the workbook's date system.
	Epoch  time.Time
	Strict bool
	// ZerosAreUncalculated is set if the file's writer stores 0 for formulas that it cannot calculate.
	ZerosAreUncalculated bool
	// ManualCalculation is set if Excel only calculates on request, so that stored values may be stale.
	ManualCalculation bool

	// IsText is set for a CSV or tab-separated export. Its one sheet is in Text, and its Package has no parts.
	IsText bool
	Text   *delimited.File
}

// Sheet is one tab of a workbook.
type Sheet struct {
	Name, ID, Part string
	HasCells       bool // false for chart sheets and the like
	Hidden         bool
}

// Parse reads a workbook that is in memory. If it is not one that can be read, the error is a [*fault.Error].
func Parse(data []byte) (*Book, error) {
	pkg, err := openPackage(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	b := &Book{Data: data, Package: pkg}
	if b.Workbook, err = findWorkbook(pkg); err != nil {
		return nil, err
	}
	if err := b.readWorkbook(); err != nil {
		return nil, Damaged(err)
	}
	return b, nil
}

// Damaged is the fault of a workbook whose insides make no sense.
func Damaged(cause error) error {
	return fault.InFile("The workbook is damaged (%v). Open it in Excel with Open and Repair, and save it as Excel Workbook (.xlsx).", cause)
}

func (b *Book) readWorkbook() error {
	links, err := b.Package.Relationships(b.Workbook)
	if err != nil {
		return err
	}
	byID, byKind := map[string]opc.Relationship{}, map[string]string{}
	for _, link := range links {
		if b.Package.Has(link.Part) {
			byID[link.ID], byKind[link.Kind] = link, link.Part
		}
	}
	b.Styles, b.SharedStrings, b.CalcChain = byKind["styles"], byKind["sharedStrings"], byKind["calcChain"]

	doc, err := b.Package.XML(b.Workbook)
	if err != nil {
		return err
	}
	root := doc.Root()
	b.Strict = strings.HasPrefix(root.NamespaceURI(), "http://purl.oclc.org/ooxml/")
	b.Epoch = usualEpoch
	if opc.IsTrue(root.SelectElement("workbookPr"), "date1904") {
		b.Epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	const xlsxWriterCalcID = "124519"
	calc := root.SelectElement("calcPr")
	b.ZerosAreUncalculated = opc.IsTrue(calc, "fullCalcOnLoad") && calc.SelectAttrValue("calcId", "") == xlsxWriterCalcID
	b.ManualCalculation = calc != nil && calc.SelectAttrValue("calcMode", "") == "manual"

	for _, sheet := range root.FindElements("sheets/sheet") {
		link := byID[sheet.SelectAttrValue("id", "")]
		b.Sheets = append(b.Sheets, Sheet{
			Name: sheet.SelectAttrValue("name", ""), ID: sheet.SelectAttrValue("sheetId", ""),
			Part: link.Part, HasCells: link.Kind == "worksheet" || link.Part == "",
			Hidden: sheet.SelectAttrValue("state", "visible") != "visible",
		})
	}
	if len(b.Sheets) == 0 {
		return errors.New("it has no sheets")
	}
	return nil
}

// Index returns the index of the sheet with this name, which Excel compares without case, or -1.
func (b *Book) Index(name string) int {
	return slices.IndexFunc(b.Sheets, func(s Sheet) bool { return strings.EqualFold(s.Name, name) })
}

const secondsPerDay = 24 * 60 * 60

// Serial returns a clock time as Excel stores it in this workbook. It rounds up
// in the 15th digit, the last one stored, or LibreOffice would show 13:00 as 12:59.
func (b *Book) Serial(t time.Time) float64 {
	return math.Ceil(float64(t.Unix()-b.Epoch.Unix())/secondsPerDay*1e10) / 1e10
}

// Time is the inverse of [Book.Serial], to the nearest second.
func (b *Book) Time(serial float64) time.Time {
	const lastDay = 3e6
	return time.Unix(b.Epoch.Unix()+int64(min(max(serial, 0), lastDay)*secondsPerDay+0.5), 0).UTC()
}

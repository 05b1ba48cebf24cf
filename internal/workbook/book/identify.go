package book

import (
	"bytes"
	"io"
	"path"
	"strings"

	"github.com/richardlehane/mscfb"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/delimited"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// The kind of a file is told from its content, as exports often carry the wrong extension.

func otherFormat(what string) error {
	return fault.InFile("This is %s. Open it in Excel, choose File > Save As, and pick Excel Workbook (.xlsx).", what)
}

func notAWorkbook() error {
	return fault.InFile("This is not an Excel workbook. Choose an .xlsx, .xlsm or .csv file.")
}

var errText = fault.InFile("This is a CSV or text file under a workbook's name. Rename it to end in .csv, and open it again.")

func labelled() error {
	return fault.InFile("The workbook is encrypted by a sensitivity label or by restricted access, which only Office can open. " +
		"If your organisation allows it, choose a label without encryption under Home > Sensitivity in Excel, and save a copy as .xlsx.")
}

func tooLarge() error {
	return fault.InFile("The workbook unpacks to more than 2 GB, which is the limit. Copy the input sheets into a new workbook and open that.")
}

func openPackage(r io.ReaderAt, size int64) (*opc.Package, error) {
	if size > MaxUnpackedSize {
		return nil, fault.InFile("The file is larger than 2 GB, which is the limit. Copy the orders to plan into a new workbook and open that.")
	}
	head := make([]byte, min(size, 1024))
	if _, err := r.ReadAt(head, 0); err != nil && size > 0 {
		return nil, err
	}
	if !bytes.HasPrefix(head, []byte("PK\x03\x04")) {
		return nil, identifyOther(r, head)
	}
	pkg, err := opc.Open(r, size)
	switch {
	case err != nil:
		return nil, fault.InFile("The file is cut off or damaged (%v). If it is still being saved or copied, try again; otherwise fetch it again, or repair it in Excel and save it as .xlsx.", err)
	case pkg.UnpackedSize() > MaxUnpackedSize:
		return nil, tooLarge()
	}
	return pkg, nil
}

func identifyOther(r io.ReaderAt, head []byte) error {
	text, isText := delimited.Decode(head)
	switch {
	case len(head) == 0:
		return fault.InFile("The file is empty. Save the workbook or the export again.")
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return identifyCompoundFile(r)
	case bytes.HasPrefix(head, []byte(".pfile")):
		return labelled()
	case bytes.HasPrefix(head, []byte("%PDF")), !isText:
		return notAWorkbook()
	case strings.HasPrefix(strings.TrimSpace(text), "<"), strings.HasPrefix(text, "MIME-Version:"):
		return otherFormat("a web page or an XML file, not a workbook")
	default:
		return errText
	}
}

// identifyCompoundFile tells apart the things that Excel keeps in this container.
func identifyCompoundFile(r io.ReaderAt) error {
	streams := map[string]bool{}
	if compound, err := mscfb.New(r); err == nil {
		for _, stream := range compound.File {
			streams[stream.Name] = true
		}
	}
	switch {
	case streams["DRMEncryptedDataSpace"], streams["DRMEncryptedTransform"], streams["DRMContent"]:
		return labelled()
	case streams["EncryptedPackage"]:
		return fault.InFile("The workbook is password-protected. In Excel, choose File > Info > Protect Workbook > Encrypt with Password, clear the password, and save a copy as .xlsx.")
	case streams["Workbook"], streams["Book"]:
		return otherFormat("an Excel 97-2003 workbook (.xls)")
	default:
		return otherFormat("an Excel 97-2003 workbook (.xls), a password-protected one, or another Office file")
	}
}

func findWorkbook(pkg *opc.Package) (string, error) {
	if pkg.Has("mimetype") {
		return "", otherFormat("an OpenDocument file (.ods)")
	}
	links, err := pkg.Relationships("")
	if err != nil {
		return "", Damaged(err)
	}
	main := "xl/workbook.bin"
	for _, link := range links {
		if link.Kind == "officeDocument" && pkg.Has(link.Part) {
			main = link.Part
		}
	}
	switch {
	case !pkg.Has(main), strings.HasPrefix(main, "word/"), strings.HasPrefix(main, "ppt/"):
		return "", notAWorkbook()
	case path.Ext(main) == ".bin":
		return "", otherFormat("an Excel binary workbook (.xlsb)")
	}
	return main, nil
}

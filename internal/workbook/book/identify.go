package book

import (
	"bytes"
	"io"
	"path"
	"strings"

	"github.com/richardlehane/mscfb"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// The kind of a file is told from its content, as exports often carry the wrong extension.

func otherFormat(what string) error {
	return fault.InFile("This is %s. Open it in Excel, choose File > Save As, and pick Excel Workbook (.xlsx).", what)
}

func notAWorkbook() error {
	return fault.InFile("This is not an Excel workbook. Choose an .xlsx or .xlsm file.")
}

func tooLarge() error {
	return fault.InFile("The workbook unpacks to more than 2 GB, which is the limit. Copy the input sheets into a new workbook and open that.")
}

func openPackage(r io.ReaderAt, size int64) (*opc.Package, error) {
	if size > MaxUnpackedSize {
		return nil, tooLarge()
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
	isUTF16 := bytes.HasPrefix(head, []byte("\xff\xfe")) || bytes.HasPrefix(head, []byte("\xfe\xff"))
	switch {
	case len(head) == 0:
		return fault.InFile("The file is empty. Save the workbook again from Excel as Excel Workbook (.xlsx).")
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return identifyCompoundFile(r)
	case bytes.HasPrefix(head, []byte("%PDF")), bytes.IndexByte(head, 0) >= 0 && !isUTF16:
		return notAWorkbook()
	case bytes.HasPrefix(bytes.TrimLeft(head, "\xef\xbb\xbf \t\r\n"), []byte("<")):
		return otherFormat("a web page or an XML file, not a workbook")
	default:
		return otherFormat("a CSV or text file, not a workbook")
	}
}

// identifyCompoundFile tells apart the two things that Excel keeps in this container.
func identifyCompoundFile(r io.ReaderAt) error {
	streams := map[string]bool{}
	if compound, err := mscfb.New(r); err == nil {
		for _, stream := range compound.File {
			streams[stream.Name] = true
		}
	}
	switch {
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

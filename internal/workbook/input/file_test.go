package input_test

import (
	"os"
	"path/filepath"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// besideExport returns the path of a workbook with settings only, in a folder that holds the export.
func besideExport(t *testing.T, name string, export []byte) string {
	t.Helper()
	path := typed(version2 + " / Jobs file|" + name).Save(t)
	target := filepath.Join(filepath.Dir(path), name)
	tb.Must(t, os.MkdirAll(filepath.Dir(target), 0o700))
	tb.Must(t, os.WriteFile(target, export, 0o600))
	return path
}

func TestJobsFile(t *testing.T) {
	path := besideExport(t, "erp/orders.csv", []byte("Auftrag;Dauer (min);Liefertermin\n007;90,0;03/02/27\n008;30;46392\nSumme;120\n"))
	in := mustRead(t, path, say(monday, `Jobs file=erp\orders.csv`, "Date order=Month first"), "orders.csv!A4: "+isTotal)
	if timesOf(in) != "007=1.5 008=0.5" || in.Reading.File != `erp\orders.csv` || in.Orders[0].Promise.By.Format("2 Jan") != "3 Mar" || in.Orders[1].Promise.By.Format("2 Jan") != "6 Jan" {
		t.Errorf("got %+v", in)
	}
}

func TestAnExportsRowThatRunsPastItsHeader(t *testing.T) {
	mustRead(t, besideExport(t, "orders.csv", []byte("Job,Hours\nA,1,5\nB,2,\n")), nil, "orders.csv!C2: This value lies beyond the last header")
}

func TestAWorkbookAsJobsFile(t *testing.T) {
	export, err := typed(`Sheet1: Job|Hours|Price|Ordered / A|2|5{0.0 "EUR"}|46391{yyyy-mm-dd} / Week 2`).Bytes()
	tb.Must(t, err)
	in := mustRead(t, besideExport(t, "export.xlsx", export), nil, "[export.xlsx]Sheet1!A3: "+isNote)
	if price, ordered := in.OwnColumns()[0].Values[0], in.OwnColumns()[1].Values[0]; price.Format != 0 || price.Text != "5" || ordered.Text != "2027-01-04" {
		t.Errorf("got %+v and %+v", price, ordered)
	}
}

func TestAJobsFileStaysInTheFolder(t *testing.T) {
	outside := filepath.Join(t.TempDir(), "other.csv")
	tb.Must(t, os.WriteFile(outside, []byte("Job,Hours\nA,1\n"), 0o600))
	path := typed(version2).Save(t)
	relative, err := filepath.Rel(filepath.Dir(path), outside)
	tb.Must(t, err)
	refusals := map[string]string{outside: "outside", relative: "outside", `C:\other.csv`: "outside", "gone.csv": "is not there"}
	err = os.Symlink(outside, filepath.Join(filepath.Dir(path), "link.csv"))
	if err == nil { // Windows needs a privilege for it
		refusals["link.csv"] = "outside"
	}
	for name, want := range refusals {
		in, faults := tryRead(t, path, "Jobs file="+name)
		if in != nil || len(faults) != 1 {
			t.Fatalf("%s: got %v", name, faults)
		}
		tb.Contains(t, faults[0].Message, want)
	}
}

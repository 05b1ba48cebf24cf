package grid

import (
	"cmp"
	"testing"
)

func TestShiftMovesOnlyReferences(t *testing.T) {
	// An empty result means that nothing is to change.
	for formula, want := range map[string]string{
		"A1+$A1+A$1+$A$1":                           "B3+$A3+B$1+$A$1",
		"SUM(Z9:AA10 , a1 B2,A1#)":                  "SUM(AA11:AB12 , B3 C4,B3#)",
		"IF(E2=\"\",\n\"\",\r\n\tE2+7)":             "IF(F4=\"\",\n\"\",\r\n\tF4+7)",
		"E2_x000D__x000a_+_x000a_E2":                "F4_x000D__x000a_+_x000a_F4",
		`"say ""A1"" [it's"&A1`:                     `"say ""A1"" [it's"&B3`,
		`'Q1 "A1'!A1+'Jo''s B2'!$C:D`:               `'Q1 "A1'!B3+'Jo''s B2'!$C:E`,
		"SUM(Jan:Dec!A1,Sales!A1:Sales!B2)":         "SUM(Jan:Dec!B3,Sales!B3:Sales!C4)",
		"[1]Q1!A1+'[2]a b'!A1":                      "[1]Q1!B3+'[2]a b'!B3",
		"SUM(A:A,$A:B,1:1,$2:3,Sales!4:$5)":         "SUM(B:B,$A:C,3:3,$2:5,Sales!6:$5)",
		"LOG10(A1)+LOG10+A1:INDEX(B:B,2)":           "LOG10(B3)+LOH12+B3:INDEX(C:C,2)",
		"Kept[[#This Row],[Q1]:[Q2 ']'' A1]]+A1":    "Kept[[#This Row],[Q1]:[Q2 ']'' A1]]+B3",
		"Lag+Q1_rate+Größe1+éA1+A1.x+_xlpm.A1+\\A1": "",
		"XFE1+A1048577+A0+Kept[Q1]+TRUE":            "",
		`{1,2;"A1",1E5}+1.5E+10+#REF!+#DIV/0!`:      "",
	} {
		if got, ok := Shift(formula, 1, 2); !ok || got != cmp.Or(want, formula) {
			t.Errorf("%q became %q, %v", formula, got, ok)
		}
	}
}

func TestShiftRefusesWhatItCannotCopy(t *testing.T) {
	for _, formula := range []string{`"A1`, `'A1`, "XFD5", "A1", "XFD:XFD", "1:9"} {
		if got, ok := Shift(formula, 1, -1); ok {
			t.Errorf("%q became %q", formula, got)
		}
	}
}

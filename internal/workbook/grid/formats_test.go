package grid

import "testing"

func TestKindOfCode(t *testing.T) {
	for want, codes := range map[Kind][]string{
		Number:   {"General", "0.00", "#,##0", `0.0" h"`, `0\ \d`, "0.0 h", `General" days"`, "[Red]0;[Blue]-0", `[$€-407] #,##0.00`, "0.00E+00", "@", "# ?/?"},
		Duration: {"h:mm", "[h]:mm:ss", "[mm]", "mm:ss.0", "hh:mm AM/PM", `[$-F400]h:mm:ss\ AM/PM`, `d "days" h:mm`},
		Date:     {"yyyy-mm-dd", "d-mmm", "mmm-yy", "m/d/yy h:mm", `[$-409]dddd`, "DD.MM.YYYY", "dd/mm hh:mm", "mmmm"},
	} {
		for _, code := range codes {
			if got := kindOfCode(code); got != want {
				t.Errorf("%s: got kind %d, want %d", code, got, want)
			}
		}
	}
}

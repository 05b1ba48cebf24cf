package input_test

import (
	"testing"
	"time"
)

func TestDatesWithDots(t *testing.T) {
	const march, september, shown = "2027-03-09", "2027-09-03", `Jobs!C2: "03.09.2027 12:00" is read as 9 March`
	for name, c := range map[string]struct {
		other, order, want string
		warnings           []string
	}{
		"alone":                 {want: september},
		"beside day first":      {other: "15.03.2027", want: september},
		"month first is chosen": {order: "Month first", want: march},
		"beside month first":    {other: "03.15.2027", want: march, warnings: say(shown)},
		"in another column":     {other: "|03.15.2027", want: march, warnings: say(shown)},
		"beside a part number":  {other: "|10.20.30", want: september},
		"beside slashes":        {other: "03/15/2027", want: september},
	} {
		t.Run(name, func(t *testing.T) {
			path := typed("Jobs: Job|Hours|Due|Ref / A|1|03.09.2027 12:00 / B|1|"+c.other, version2).Save(t)
			if got := mustRead(t, path, say(monday, "Date order="+c.order), c.warnings...).Orders[0].Promise.By.Format(time.DateOnly); got != c.want {
				t.Errorf("got %s", got)
			}
		})
	}
	check(t, map[string]listCase{
		"both ways": {sheets: list("Job|Hours|Due / A|1|03.09.2027 / B|1|03.15.2027 / C|1|15.03.2027"), settings: say(monday), messages: say(`Jobs!C2: "03.09.2027" could be`)},
		"off the list, in version 1": {
			sheets: list("Job|Hours / A|1", version1+" / Date order|Month first / Start|03.09.2027"), jobs: "A=1", messages: say(`Settings!B6: "03.09.2027" is read as 3 September`),
		},
	})
}

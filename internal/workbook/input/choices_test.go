package input_test

import "testing"

func TestAColumnByItsLetter(t *testing.T) {
	both := say("Job column=Column A", "Processing time column=Column C")
	check(t, map[string]listCase{
		"with a header":      {sheets: list("Job|Hours|Real / A|1|2"), settings: both[1:], jobs: "A=2"},
		"in version 1":       {sheets: list("Job|Hours|Real / A|1|2", version1), settings: both[1:], jobs: "A=2"},
		"under a title":      {sheets: list("Plant|North / Nr|For|Real / A|X|2 / B|Y|3"), settings: both, jobs: "A=2 B=3"},
		"a first job's word": {sheets: list("Nr|For|Real / A|X|soon / B|Y|3"), settings: both, messages: say(`Jobs!C2: "soon" is not a number`)},
		"a later job's word": {sheets: list("Nr|For|Real / A|X|2 /  / B|Y|soon / C|Z|1"), settings: both, messages: say(`Jobs!C4: "soon" is not a number`)},
	})
}

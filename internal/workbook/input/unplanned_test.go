package input_test

import "testing"

func TestStepsThatAreNotPlannedAreNamed(t *testing.T) {
	const routings = "Routings: Product|Operation|Time per piece (h) / Shaft|10 Saw|1 / |20 Turn|2 / |30 Keyway|3 / |40 Grind|4"
	const whole = "10 Saw =2 > 20 Turn =4 > 30 Keyway =6 > 40 Grind =8"
	order := func(rows string) []string {
		return list("Job|Product|Quantity|Operation|Started|Finished|Hours|Quantity done / Z||||||1 / A|Shaft|2|"+rows, routings)
	}
	checkRoutes(t, map[string]listCase{
		"one step, started":  {order("30 Keyway|Yes"), nil, "Z: =1; A: 30 Keyway =6 started 1", say(`Jobs!D3: Not planned: "40 Grind" of "A", which "Shaft" has on the Routings sheet.`)},
		"one step":           {order("30 Keyway"), nil, "Z: =1; A: 30 Keyway =6", say(`Jobs!D3: Not planned: "10 Saw", "20 Turn" and "40 Grind" of "A"`)},
		"one step, finished": {order("20 Turn||Yes"), nil, "Z: =1", say(`Jobs!D3: Not planned: "30 Keyway" and "40 Grind" of "A"`)},
		"finished rows under it": {
			order(" / |||10 Saw||Yes / A|||20 Turn||Yes|5"), nil, "Z: =1", say(`Jobs!D4: Not planned: "30 Keyway" and "40 Grind" of "A"`),
		},
		"rework under it":         {order(" / A|||Rework|||5"), nil, "Z: =1; A: Rework =5", say(`Jobs!D4: Not planned: "10 Saw", "20 Turn", "30 Keyway" and "40 Grind"`)},
		"the last step, finished": {order("40 Grind||Yes"), nil, "Z: =1", nil},
		"the order, finished":     {order("||Yes / A|||10 Saw"), nil, "Z: =1", nil},
		"the order, started":      {order("|Yes"), nil, "Z: =1; A: 10 Saw =2 started 1 > 20 Turn =4 > 30 Keyway =6 > 40 Grind =8", nil},
		"every step":              {order("10 Saw / |||20 Turn / |||30 Keyway / |||40 Grind"), nil, "Z: =1; A: " + whole, nil},
		"times of its own":        {order("10 Saw|||5"), nil, "Z: =1; A: 10 Saw =5", nil},
		"pieces done at one step": {order("40 Grind|Yes|||1"), nil, "Z: =1; A: 40 Grind =4 started 1", nil},
		"pieces done at stages": {
			list("Job|Quantity|Quantity done|Saw (h/pc)|Mill (h/pc) / A|3|1|1|2"), say("Stage columns=Saw (h/pc), Mill (h/pc)"), "A: Saw Saw=2 > Mill Mill=4",
			say(`Jobs!C2: These pieces are taken as done at every step, so they are not planned at "Saw" or "Mill".`),
		},
	})
}

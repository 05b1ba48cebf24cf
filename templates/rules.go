package templates

import (
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// rule is an Excel data validation. With no message it suggests but refuses nothing.
type rule struct {
	kind, operator     string
	formula1, formula2 string
	message            string
}

var (
	amountRule    = &rule{"decimal", "greaterThanOrEqual", "0", "", "Type a number of zero or more."}
	positionRule  = &rule{"whole", "greaterThanOrEqual", "1", "", "Type a whole number, counting from 1."}
	floorRule     = &rule{"decimal", "between", "0", "1", "Type a number from 0 to 1, such as 0.6."}
	timeRule      = &rule{"time", "between", "0", "1", "Type a time of day, such as 14:30."}
	positiveRule  = &rule{"decimal", "greaterThan", "0", "", "Type a number above zero."}
	hoursRule     = &rule{"decimal", "between", "0", "24", "Type a number of hours, up to 24."}
	variationRule = &rule{"decimal", "between", "0", "1", "Type a percentage from 0% to 100%, such as 20%."}
	targetRule    = &rule{"decimal", "between", "0.5", "0.999", "Type a percentage from 50% to 99.9%, such as 95%."}
	versionRule   = &rule{"whole", "between", "1", fmt.Sprint(schema.Version), "Leave the version as it is."}
	// A date is a number to Excel, so this refuses only text.
	momentRule = &rule{"decimal", "greaterThan", "-1000000000", "", "Type a date, such as 2027-01-04 or 2027-01-04 08:00. With no Start, type a number counted from time 0."}
	indexRule  = &rule{
		"decimal", "between", fmt.Sprint(-solver.MaxLearningIndex), fmt.Sprint(solver.MaxLearningIndex),
		"Type a learning index, such as -0.15.",
	}
	thetaRule = &rule{
		kind: "custom", formula1: fmt.Sprintf(`IF(ISNUMBER(B2),SIGN(B2)+1,B2="%s")`, schema.Forbidden),
		message: "Type a time of zero or more, or x if the job may not run in this position.",
	}
	// The names are picked, not linked by formula: a link would follow a sort
	// of the Jobs sheet, and leave each job beside another job's times.
	jobNameRule = &rule{
		kind: "list", formula1: fmt.Sprintf("%s!$A$2:$A$%d", schema.Jobs, solver.MaxAssignmentJobs+1),
		message: "Pick a job that is on the Jobs sheet.",
	}
	dayRule     = listRule("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
	startRule   = listRule(schema.Now.String(), schema.Today.String())
	machineRule = namesOn(schema.Machines)
	familyRule  = namesOn(schema.Changeovers)
	productRule = namesOn(schema.Routings)
	yesRule     = listRule(schema.Yes.String())
	countRule   = listRule("2", "3", "4", schema.Unlimited.String())
)

func listRule(entries ...string) *rule {
	return &rule{kind: "list", formula1: `"` + strings.Join(entries, ",") + `"`}
}

// namesOn offers the names in a sheet's first column.
func namesOn(sheet schema.Name) *rule {
	const lastRow = 201
	return &rule{kind: "list", formula1: fmt.Sprintf("%s!$A$2:$A$%d", sheet, lastRow)}
}

func choiceRule(choices []schema.Name) *rule {
	names := schema.Spellings(choices)
	r := listRule(names...)
	r.message = "Choose " + words.List(names, "or") + "."
	return r
}

func (b *builder) enforce(r *rule, cells string) {
	if r == nil {
		return
	}
	validation := excelize.NewDataValidation(true)
	validation.Sqref, validation.Type, validation.Operator = cells, r.kind, r.operator
	validation.Formula1, validation.Formula2 = r.formula1, r.formula2
	if r.message != "" {
		validation.SetError(excelize.DataValidationErrorStyleStop, "DueWindow", r.message)
	}
	b.check(b.file.AddDataValidation(b.sheet, validation))
}

// explain has Excel show a hint while the cell is selected.
func (b *builder) explain(cell, title, hint string) {
	if hint == "" {
		return
	}
	validation := excelize.NewDataValidation(true)
	validation.Sqref = cell
	validation.SetInput(title, hint)
	b.check(b.file.AddDataValidation(b.sheet, validation))
}

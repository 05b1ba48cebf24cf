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
	amountRule   = &rule{"decimal", "greaterThanOrEqual", "0", "", "Type a number of zero or more."}
	positionRule = &rule{"whole", "greaterThanOrEqual", "1", "", "Type a whole number, counting from 1."}
	floorRule    = &rule{"decimal", "between", "0", "1", "Type a number from 0 to 1, such as 0.6."}
	timeRule     = &rule{"time", "between", "0", "1", "Type a time of day, such as 14:30."}
	dateRule     = &rule{"date", "greaterThanOrEqual", "25569", "", "Type a date and time, such as 2027-01-04 08:00."}
	indexRule    = &rule{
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
	dayRule = &rule{kind: "list", formula1: `"Monday,Tuesday,Wednesday,Thursday,Friday,Saturday,Sunday"`}
)

func choiceRule(choices []schema.Name) *rule {
	names := schema.Spellings(choices)
	return &rule{kind: "list", formula1: `"` + strings.Join(names, ",") + `"`, message: "Choose " + words.List(names, "or") + "."}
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

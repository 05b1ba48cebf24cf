package grid

import (
	"context"
	"math"
	"slices"
	"strings"
)

// The functions that are left to excelize, as it was seen to agree with LibreOffice in them. Any other has an unknown value.
var (
	rangeFunctions = strings.Fields(`SUM SUMIF SUMIFS SUMPRODUCT PRODUCT MIN MAX AVERAGE MEDIAN LARGE SMALL COUNT COUNTA COUNTIF COUNTIFS
		AND OR ROWS VLOOKUP HLOOKUP XLOOKUP LOOKUP INDEX MATCH`)
	textFunctions   = strings.Fields("LEFT RIGHT MID TRIM UPPER LOWER PROPER SUBSTITUTE REPT CONCATENATE CONCAT TEXT")
	ofTextFunctions = strings.Fields("LEN FIND SEARCH EXACT VALUE TIMEVALUE")
	numberFunctions = strings.Fields("ROUND ROUNDUP ROUNDDOWN INT TRUNC MROUND MOD QUOTIENT ABS SIGN SQRT POWER EXP LN LOG LOG10 PI NOT TRUE FALSE HOUR MINUTE")
	dateFunctions   = strings.Fields("DATE TODAY NOW YEAR MONTH DAY WEEKDAY DAYS WORKDAY NETWORKDAYS EDATE EOMONTH")
)

// call works out itself the functions that choose among values or ask what they are.
func (e *expression) call(ctx context.Context, name string, arguments []value) value {
	name = strings.TrimPrefix(strings.ToUpper(name), "_XLFN.")
	if slices.Contains(rangeFunctions, name) {
		return e.callOnRanges(ctx, name, arguments)
	}
	if len(arguments) == 0 {
		if name == "ROW" && e.at.row > 0 {
			return ofNumber(float64(e.at.row))
		}
		return e.callOnValues(ctx, name, nil)
	}
	first, others := e.single(ctx, arguments[0]), arguments[1:]
	switch number := first.asNumber(); {
	case first.kind == unknownValue:
		return first
	case name == "IFERROR" && len(others) == 1, name == "IFNA" && len(others) == 1:
		if first.kind == errorValue && (name == "IFERROR" || first.text == "#N/A") {
			return others[0]
		}
		return first
	case name == "ISBLANK":
		return ofLogical(first.kind == emptyValue)
	case name == "ISNUMBER":
		return ofLogical(first.kind == numberValue)
	case name == "ISTEXT":
		return ofLogical(first.kind == textValue)
	case name == "ISERROR", name == "ISNA":
		return ofLogical(first.kind == errorValue && (name == "ISERROR" || first.text == "#N/A"))
	case name == "CHOOSE" && number.number >= 1 && int(number.number) <= len(others):
		return others[int(number.number)-1]
	case name != "IF" || len(others) == 0:
		return e.callOnValues(ctx, name, arguments)
	case number.failed():
		return number
	case number.number != 0:
		return others[0]
	default:
		return append(others, ofLogical(false))[1]
	}
}

func (e *expression) callOnValues(ctx context.Context, name string, arguments []value) value {
	givesText, isOfDates := slices.Contains(textFunctions, name), slices.Contains(dateFunctions, name)
	takesText := givesText || slices.Contains(ofTextFunctions, name)
	literals := make([]string, len(arguments))
	for i := range arguments {
		v := e.single(ctx, arguments[i])
		switch {
		case v.failed():
		case takesText:
			v = ofText(v.String()) // excelize would write 1234567 as 1.234567e+06
		default:
			v = v.asNumber()
		}
		if v.failed() {
			return v
		}
		if isOfDates {
			v.number = math.Floor(significant(v.number)) // a time of day puts excelize's WORKDAY out
		}
		arguments[i], literals[i] = v, v.literal()
	}
	switch {
	case (name == "CEILING" || name == "FLOOR") && len(arguments) == 2 && arguments[0].number >= 0 && arguments[1].number > 0:
		round := map[string]func(float64) float64{"CEILING": math.Ceil, "FLOOR": math.Floor}[name] // excelize's CEILING(2.1,0.3) is 2.4
		return ofNumber(round(significant(arguments[0].number/arguments[1].number)) * arguments[1].number)
	case name == "TIME": // excelize's does not start again at midnight
		v := e.scratch.call(name, literals, false)
		v.number = math.Mod(v.number, 1)
		return v
	case e.book.Epoch.Year() == 1904 && (isOfDates || name == "TEXT"):
		return value{}
	case takesText, isOfDates, slices.Contains(numberFunctions, name):
		return e.scratch.call(name, literals, givesText)
	default:
		return value{}
	}
}

func (e *expression) callOnRanges(ctx context.Context, name string, arguments []value) value {
	if name == "SUMIF" && len(arguments) == 3 && arguments[0].area.size() != arguments[2].area.size() {
		return value{} // Excel stretches the second range to fit, and excelize does not
	}
	texts := make([]string, len(arguments))
	for i, v := range arguments {
		single := e.single(ctx, v)
		switch isEmptyCriterion := strings.Contains(name, "IF") && !single.failed() && single.String() == ""; {
		case isEmptyCriterion:
			return value{} // excelize finds no empty cells
		case v.kind == referenceValue && (!v.area.isOneCell() || !single.failed()):
			if !e.copyToScratch(ctx, v.area) {
				return value{}
			}
			texts[i] = v.area.sheet.scratchName + "!" + v.area.text
		case single.failed() && strings.HasPrefix(name, "COUNT"), single.failed() && i > 0 && name == "XLOOKUP":
			return value{} // these may pass over an error
		case single.failed():
			return single
		default:
			texts[i] = v.literal()
		}
	}
	return e.scratch.call(name, texts, false)
}

// literal writes a value as it would be typed in a formula.
func (v value) literal() string {
	switch v.kind {
	case textValue:
		return `"` + strings.ReplaceAll(v.text, `"`, `""`) + `"`
	case emptyValue:
		return "0"
	default:
		return v.String()
	}
}

package grid

import (
	"context"
	"slices"
	"strconv"

	"github.com/xuri/efp"
)

// expression works out one formula from its tokens, by precedence climbing.
type expression struct {
	*calculator
	sheet   *sheetValues
	at      position
	tokens  []efp.Token // those that are left
	garbled bool
}

var precedence = map[string]int{"=": 1, "<>": 1, "<": 1, "<=": 1, ">": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}

// evaluate may return a reference.
func (c *calculator) evaluate(ctx context.Context, sheet *sheetValues, at position, formula string) value {
	parser := efp.ExcelParser()
	e := expression{calculator: c, sheet: sheet, at: at, tokens: parser.Parse(formula)}
	if v := e.above(ctx, 0); !e.garbled && len(e.tokens) == 0 {
		return v
	}
	return value{}
}

func (e *expression) peek() efp.Token {
	if len(e.tokens) == 0 {
		return efp.Token{}
	}
	return e.tokens[0]
}

func (e *expression) take() efp.Token {
	t := e.peek()
	e.tokens = e.tokens[min(1, len(e.tokens)):]
	return t
}

// above reads operands for as long as the operators between them bind more tightly than the given precedence.
func (e *expression) above(ctx context.Context, least int) value {
	v := e.operand(ctx)
	for e.peek().TType == efp.TokenTypeOperatorInfix && precedence[e.peek().TValue] > least {
		operator := e.take().TValue
		v = operate(e.single(ctx, v), operator, e.single(ctx, e.above(ctx, precedence[operator])))
	}
	return v
}

func (e *expression) operand(ctx context.Context) (v value) {
	switch t := e.take(); {
	case t.TType == efp.TokenTypeOperatorPrefix && t.TValue == "-":
		v = operate(ofNumber(0), "-", e.single(ctx, e.operand(ctx)))
	case t.TType != efp.TokenTypeOperand && t.TValue == "+":
		v = e.operand(ctx)
	case t.TType == efp.TokenTypeSubexpression && t.TSubType == efp.TokenSubTypeStart:
		v = e.above(ctx, 0)
		e.close()
	case t.TType == efp.TokenTypeFunction && t.TSubType == efp.TokenSubTypeStart:
		v = e.call(ctx, t.TValue, e.arguments(ctx))
	case t.TSubType == efp.TokenSubTypeRange:
		v = e.resolve(ctx, e.sheet, t.TValue)
	case t.TSubType == efp.TokenSubTypeText:
		v = ofText(t.TValue)
	case t.TSubType == efp.TokenSubTypeNumber:
		n, _ := strconv.ParseFloat(t.TValue, 64) // the parser has checked it
		v = ofNumber(n)
	case t.TSubType == efp.TokenSubTypeError:
		v = ofError(t.TValue)
	case t.TType == efp.TokenTypeOperand && slices.Contains([]string{"TRUE", "FALSE"}, t.TValue):
		v = ofWord(t.TValue)
	default:
		e.garbled = true
	}
	for e.peek().TType == efp.TokenTypeOperatorPostfix {
		e.take()
		v = operate(e.single(ctx, v), "/", ofNumber(100))
	}
	return v
}

func (e *expression) arguments(ctx context.Context) (arguments []value) {
	if e.peek().TSubType != efp.TokenSubTypeStop {
		arguments = append(arguments, e.above(ctx, 0))
	}
	for e.peek().TType == efp.TokenTypeArgument {
		e.take()
		arguments = append(arguments, e.above(ctx, 0))
	}
	e.close()
	return arguments
}

func (e *expression) close() {
	if e.take().TSubType != efp.TokenSubTypeStop {
		e.garbled = true
	}
}

package parse

import (
	"errors"
	"regexp"
	"strings"
	"time"
)

// ErrAmbiguousDate means that day and month could be either way round.
var ErrAmbiguousDate = errors.New("ambiguous date")

// DateOrder says which way round a date such as 03/04/2027 is meant.
type DateOrder int

// The orders.
const (
	UnknownOrder DateOrder = iota
	DayFirst
	MonthFirst
)

var (
	dateAndTime = regexp.MustCompile(`^(.*?[0-9a-z日.])(?:t|,? (?:at )?)([0-9]{1,2}(?::[0-9:.]+ ?(?:[ap]\.?m\.?|uhr)?| ?[ap]\.?m\.?))z?$`)
	dateWords   = regexp.MustCompile(`([0-9]+)(?:st|nd|rd|th)?|([a-z]+)`)
	dateLetters = regexp.MustCompile(`^[0-9a-z ,./年月日-]+$`)
	dottedDate  = regexp.MustCompile(`[0-9]\. ?[0-9]+\. ?[0-9]`)
	// shortYear matches 03/04/27 and 03-apr-27, with a year that a plan could be for.
	shortYear = regexp.MustCompile(`^([0-9]{1,2}[./-](?:[0-9]{1,2}|[a-z]{3})[./-])([2-6][0-9])$`)
)

// Moment reads a date, and a time of day if one follows. 03.04.2027, with dots, is day first.
func Moment(text string) (time.Time, error) {
	if IsDotted(text) {
		return MomentIn(text, DayFirst)
	}
	return MomentIn(text, UnknownOrder)
}

// IsDotted reports whether a date is written with dots, as 03.04.2027 is.
func IsDotted(text string) bool { return dottedDate.MatchString(plain(text)) }

// MomentIn is [Moment], with the order for a date that could be either way round, with dots or without.
// A time with a zone is turned into this computer's time.
func MomentIn(text string, order DateOrder) (time.Time, error) {
	return momentAt(text, order, time.Local)
}

func momentAt(text string, order DateOrder, here *time.Location) (time.Time, error) {
	text, zone := CutZone(text)
	var since time.Duration
	if parts := dateAndTime.FindStringSubmatch(text); parts != nil {
		var err error
		since, err = TimeOfDay(parts[2])
		if err != nil {
			return time.Time{}, err
		}
		text = parts[1]
	}
	if parts := shortYear.FindStringSubmatch(text); parts != nil {
		// 27/04/28 may also have its year first, so only an order that is known settles it.
		if order == UnknownOrder && !strings.ContainsFunc(text, func(r rune) bool { return r >= 'a' }) {
			return time.Time{}, ErrAmbiguousDate
		}
		text = parts[1] + "20" + parts[2]
	}
	day, err := date(text, order)
	if err != nil {
		return time.Time{}, err
	}
	if zone != nil {
		return moved(day.Add(since), zone, here), nil
	}
	return day.Add(since), nil
}

var numericDate = regexp.MustCompile(`^\s*(?:\pL+,? )?([0-9]{1,2})(?:[/-]|\. ?)([0-9]{1,2})(?:[/-]|\. ?)(?:[0-9]{4}|[2-6][0-9])(?:$|[ ,T])`)

// OrderShown returns the order that a date such as 13/04/2027 must be in. Any other text shows none.
func OrderShown(text string) DateOrder {
	parts := numericDate.FindStringSubmatch(text)
	if parts == nil {
		return UnknownOrder
	}
	order := DayFirst
	switch first, second := atoi(parts[1]), atoi(parts[2]); {
	case second > 12:
		order = MonthFirst
	case first <= 12:
		return UnknownOrder
	}
	if _, err := MomentIn(text, order); err != nil {
		return UnknownOrder
	}
	return order
}

func date(text string, order DateOrder) (time.Time, error) {
	var numbers []string
	month, weekday := 0, time.Weekday(-1)
	for _, word := range dateWords.FindAllStringSubmatch(text, -1) {
		if word[1] != "" {
			numbers = append(numbers, word[1])
		} else if named := monthNamed(word[2]); named != 0 && month == 0 {
			month = named
		} else if day, ok := weekdayNamed(word[2]); ok {
			weekday = day
		} else {
			return time.Time{}, ErrUnreadable
		}
	}
	if len(numbers) == 1 && len(numbers[0]) == len("20060102") {
		numbers = []string{numbers[0][:4], numbers[0][4:6], numbers[0][6:]}
	}
	var year, day int
	switch last := len(numbers) - 1; {
	case !dateLetters.MatchString(text):
	case month != 0 && last == 1 && len(numbers[0]) == 4:
		year, day = atoi(numbers[0]), atoi(numbers[1])
	case month != 0 && last == 1 && len(numbers[1]) == 4:
		day, year = atoi(numbers[0]), atoi(numbers[1])
	case month == 0 && last == 2 && len(numbers[0]) == 4:
		year, month, day = atoi(numbers[0]), atoi(numbers[1]), atoi(numbers[2])
	case month == 0 && last == 2 && len(numbers[2]) == 4:
		day, month, year = atoi(numbers[0]), atoi(numbers[1]), atoi(numbers[2])
		eitherWay := 0 < day && day <= 12 && 0 < month && month <= 12 && day != month
		switch {
		case month > 12, eitherWay && order == MonthFirst:
			day, month = month, day
		case eitherWay && order == UnknownOrder:
			return time.Time{}, ErrAmbiguousDate
		}
	}
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if year == 0 || t.Day() != day || int(t.Month()) != month || weekday >= 0 && t.Weekday() != weekday {
		return time.Time{}, ErrUnreadable
	}
	return t, nil
}

// abbreviates reports whether word is the name, or at least its first three letters.
func abbreviates(word, name string) bool {
	return len(word) >= 3 && strings.HasPrefix(strings.ToLower(name), word)
}

func monthNamed(word string) int {
	for month := time.January; month <= time.December; month++ {
		if abbreviates(word, month.String()) {
			return int(month)
		}
	}
	return 0
}

package parse

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// ErrAmbiguousDate means that day and month could be either way round.
var ErrAmbiguousDate = errors.New("ambiguous date")

var (
	elapsed     = regexp.MustCompile(`^([0-9]{1,6}):([0-5][0-9])(?::([0-5][0-9]))?$`)
	withUnit    = regexp.MustCompile(`^(.*[0-9]) ?(\pL+)\.?$`)
	timeOfDay   = regexp.MustCompile(`^([0-9]{1,2})(?:[:.h]([0-5][0-9])(?::([0-5][0-9])(?:\.0+)?)?)? ?(?:([ap])\.?m\.?|h|uhr)?$`)
	dateAndTime = regexp.MustCompile(`^(.*?[0-9a-z日.])(?:t|,? (?:at )?)([0-9]{1,2}(?::[0-9:.]+ ?(?:[ap]\.?m\.?)?| ?[ap]\.?m\.?))z?$`)
	dateWords   = regexp.MustCompile(`([0-9]+)(?:st|nd|rd|th)?|([a-z]+)`)
	dateLetters = regexp.MustCompile(`^[0-9a-z ,./年月日-]+$`)
)

// atoi is for text that a pattern has matched as digits, or as nothing.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

func clock(hours int, minutes, seconds string) time.Duration {
	return time.Duration(hours*3600+atoi(minutes)*60+atoi(seconds)) * time.Second
}

// Quantity reads a number like [Number], or a duration such as "1:30" or
// "90 min". For a duration, unit is what the numeral counts.
func Quantity(text string) (n Numeral, unit time.Duration, err error) {
	if n, err = Number(text); err == nil {
		return n, 0, nil
	}
	if parts := elapsed.FindStringSubmatch(plain(text)); parts != nil {
		return Numeral{Value: clock(atoi(parts[1]), parts[2], parts[3]).Seconds()}, time.Second, nil
	}
	if parts := withUnit.FindStringSubmatch(strings.Join(strings.Fields(text), " ")); parts != nil && Unit(parts[2]) != 0 {
		n, err = Number(parts[1])
		return n, Unit(parts[2]), err
	}
	return Numeral{}, 0, ErrUnreadable
}

// TimeOfDay reads "6:30", "06.30", "6:30 pm" or "24:00" as the time since midnight.
func TimeOfDay(text string) (time.Duration, error) {
	parts := timeOfDay.FindStringSubmatch(strings.ToLower(plain(text)))
	if parts == nil {
		return 0, ErrUnreadable
	}
	hours := atoi(parts[1])
	if half := parts[4]; half != "" {
		if hours < 1 || hours > 12 {
			return 0, ErrUnreadable
		}
		if hours %= 12; half == "p" {
			hours += 12
		}
	}
	if since := clock(hours, parts[2], parts[3]); since <= 24*time.Hour {
		return since, nil
	}
	return 0, ErrUnreadable
}

// Moment reads a date with a four-digit year, and a time of day if one follows.
func Moment(text string) (time.Time, error) {
	text = strings.ToLower(plain(text))
	var since time.Duration
	if parts := dateAndTime.FindStringSubmatch(text); parts != nil {
		var err error
		if since, err = TimeOfDay(parts[2]); err != nil {
			return time.Time{}, err
		}
		text = parts[1]
	}
	day, err := date(text)
	return day.Add(since), err
}

func date(text string) (time.Time, error) {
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
		if month > 12 {
			day, month = month, day
		} else if day <= 12 && day != month && day > 0 && month > 0 {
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

func weekdayNamed(word string) (time.Weekday, bool) {
	for day := time.Sunday; day <= time.Saturday; day++ {
		if abbreviates(word, day.String()+"s") {
			return day, true
		}
	}
	return 0, false
}

// Weekdays reads "Monday", "Mon" or a run such as "Mon-Fri". It returns nil for anything else.
func Weekdays(text string) []time.Weekday {
	from, to, isRun := strings.Cut(strings.ReplaceAll(strings.ToLower(plain(text)), " to ", "-"), "-")
	if !isRun {
		to = from
	}
	day, knowsFirst := weekdayNamed(Key(from))
	last, knowsLast := weekdayNamed(Key(to))
	if !knowsFirst || !knowsLast {
		return nil
	}
	days := []time.Weekday{day}
	for day != last {
		day = (day + 1) % 7
		days = append(days, day)
	}
	return days
}

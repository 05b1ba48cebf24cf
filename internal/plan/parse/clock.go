package parse

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

var timeOfDay = regexp.MustCompile(`^([0-9]{1,2})(?:[:.h]([0-5][0-9])(?::([0-5][0-9])(?:\.0+)?)?)? ?(?:([ap])\.?m\.?|h|hrs|uhr)?$`)

// atoi is for text that a pattern has matched as digits, or as nothing.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

func clock(hours int, minutes, seconds string) time.Duration {
	return time.Duration(hours*3600+atoi(minutes)*60+atoi(seconds)) * time.Second
}

// TimeOfDay reads "6:30", "06.30", "0630", "6:30 pm", "noon" or "24:00" as the time since midnight.
func TimeOfDay(text string) (time.Duration, error) {
	text = strings.ToLower(plain(text))
	switch {
	case text == "noon", text == "midday":
		text = "12:00"
	case text == "midnight":
		text = "0:00"
	case len(text) == len("0630") && strings.Trim(text, "0123456789") == "":
		text = text[:2] + ":" + text[2:]
	}
	parts := timeOfDay.FindStringSubmatch(text)
	if parts == nil {
		return 0, ErrUnreadable
	}
	hours := atoi(parts[1])
	if half := parts[4]; half != "" {
		if hours < 1 || hours > 12 {
			return 0, ErrUnreadable
		}
		hours %= 12
		if half == "p" {
			hours += 12
		}
	}
	if since := clock(hours, parts[2], parts[3]); since <= 24*time.Hour {
		return since, nil
	}
	return 0, ErrUnreadable
}

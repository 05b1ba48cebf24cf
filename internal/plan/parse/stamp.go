package parse

import (
	"regexp"
	"strings"
	"time"
)

// These are the ways in which databases write a moment, and people do not.
var (
	compactStamp = regexp.MustCompile(`^([0-9]{8})[t ]?([01][0-9]|2[0-4])([0-5][0-9])([0-5][0-9])?( ?z|[+-][0-9:]+)?$`)
	dottedStamp  = regexp.MustCompile(`^([0-9]{4}-[0-9]{2}-[0-9]{2})-([0-9]{2})\.([0-9]{2})\.([0-9]{2})(?:\.[0-9]+)?$`)
	fraction     = regexp.MustCompile(`(:[0-9]{2}:[0-9]{2})[.,][0-9]+`)
	zoned        = regexp.MustCompile(`(?i)^(.*[0-9]:[0-9]{2}(?:[.,][0-9]+)?(?: ?[ap]m)?) ?(?:z|utc|gmt|(?:utc|gmt)?([+-])(0[0-9]|1[0-4])(?::?([0-5][0-9]))?)$`)
	// timeRange is 08:00-12:00, which only looks like a time with an offset.
	timeRange = regexp.MustCompile(` [0-9]{1,2}:[0-9]{2} ?-[0-9:]+$`)
	noDate    = regexp.MustCompile(`^(?:\(?null\)?|\\n|nat|\?|[./-] *[./-]|0{6}|0{8}|0{14}|00?[./-]00?[./-]0{2,4}|0000[./-]00[./-]00|` +
		`(?:0001|1753|1900)[./-]?0?1[./-]?0?[01]|0?[01][./-](?:0?[01]|jan)[./-](?:0001|1753|1900)|1899-?12-?3[01]|(?:3[01][./-]12|12[./-]3[01])[./-]1899)` +
		`(?:[t ][0-9][0-9:.+ -]*(?:[ap]m|z|utc)?)?$`)
)

// IsNoDate reports whether the text is what a database writes for no date, such as NULL, 00.00.0000 or 1900-01-01.
func IsNoDate(text string) bool { return noDate.MatchString(strings.ToLower(plain(text))) }

// inUsualForm writes out 20270315t0830 and 2027-03-15-08.30.00, and drops a fraction of a second. The text is in lower case.
func inUsualForm(text string) string {
	if parts := compactStamp.FindStringSubmatch(text); parts != nil {
		text = parts[1] + "t" + strings.TrimSuffix(strings.Join(parts[2:5], ":"), ":") + parts[5]
	}
	return fraction.ReplaceAllString(dottedStamp.ReplaceAllString(text, "$1 $2:$3:$4"), "$1")
}

// CutZone takes Z or an offset such as +01:00 off a date and time. The zone is nil if there is none.
func CutZone(text string) (rest string, zone *time.Location) {
	rest = inUsualForm(strings.ToLower(plain(text)))
	parts := zoned.FindStringSubmatch(rest)
	if parts == nil || timeRange.MatchString(rest) {
		return rest, nil
	}
	offset := int(clock(atoi(parts[3]), parts[4], "").Seconds())
	if parts[2] == "-" {
		offset = -offset
	}
	return parts[1], time.FixedZone("", offset)
}

// moved returns what the clocks in one zone show when those in another show t. Both are held as UTC.
func moved(t time.Time, from, to *time.Location) time.Time {
	_, before := t.In(from).Zone()
	instant := t.Add(-time.Duration(before) * time.Second)
	_, after := instant.In(to).Zone()
	return instant.Add(time.Duration(after) * time.Second)
}

package parse

import (
	"testing"
	"time"
)

func TestStamps(t *testing.T) {
	here := time.FixedZone("", 2*60*60)
	for text, want := range map[string]string{
		"2027-03-02T12:00:00Z": "2027-03-02 14:00", "2027-03-02T12:00:00.123456+01:00": "2027-03-02 13:00", "2027-03-02 12:00:00 -0500": "2027-03-02 19:00",
		"2027-03-02T23:30-05": "2027-03-03 06:30", "2027-03-02 01:00+05:30": "2027-03-01 21:30", "13.03.2027 12:00 UTC": "2027-03-13 14:00",
		"20270315": "2027-03-15 00:00", "20270315083000": "2027-03-15 08:30", "20270315T083000Z": "2027-03-15 10:30", "20270315 0830": "2027-03-15 08:30",
		"2027-03-02 12:00:00.997": "2027-03-02 12:00", "2027-03-02 08:00-12:00": "", "2027-03-02T08:00+25:00": "", "20271315": "",
	} {
		got := ""
		if at, err := momentAt(text, DayFirst, here); err == nil {
			got = at.Format("2006-01-02 15:04")
		}
		if got != want {
			t.Errorf("%s is %q, want %q", text, got, want)
		}
	}
}

func TestIsNoDate(t *testing.T) {
	for want, texts := range map[bool][]string{
		true: {
			"00.00.0000", "00000000", "NULL", "0000-00-00 00:00:00", "0001-01-01T00:00:00Z", "1753-01-01 00:00:00.000", "01.01.1753", "1/1/1900 12:00:00 AM",
			"19000101", "01/01/0001", "30.12.1899", "00/01/1900", "01-JAN-1900",
		},
		false: {"2027-01-01", "1900-02-01", "01.01.2000", "0", "1900", "Nullpunkt", "11.01.1900"},
	} {
		for _, text := range texts {
			if IsNoDate(text) != want {
				t.Errorf("IsNoDate(%q) is not %v", text, want)
			}
		}
	}
}

func TestUnitInsideAWord(t *testing.T) {
	for header, want := range map[string]time.Duration{
		"RunTimeSec": time.Second, "batchDurationSec": time.Second, "duration_minutes": time.Minute, "EstProdHours": time.Hour, "Dauer_h": time.Hour,
		"DauerH": time.Hour, "RUNTIMEMIN": time.Minute, "SETUPHRS": time.Hour, "Arbeitsstunden": time.Hour, "DurationInMin": time.Minute,
		"Admin": 0, "Times": 0, "TimeM": 0, "Length": 0, "Holidays": 0, "Colours": 0,
	} {
		if got := NewLabel(header).Unit; got != want {
			t.Errorf("%s is in %v, want %v", header, got, want)
		}
	}
}

package plan

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// NameKey is what makes two names the same, of jobs, machines or families. Like Excel's lookups, it ignores case.
func NameKey(name string) string {
	invisible := func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }
	return strings.ToLower(words.Line(strings.TrimFunc(norm.NFKC.String(name), invisible)))
}

// LooseKey is [NameKey], but gives 007 and 7 one key, as a spreadsheet turns one into the other.
// It does so for each part of a name that is joined from several columns.
func LooseKey(name string) string {
	parts := strings.Split(NameKey(name), "/")
	for i, part := range parts {
		if strings.HasPrefix(part, "0") && strings.Trim(part, "0123456789") == "" {
			parts[i] = cmp.Or(strings.TrimLeft(part, "0"), "0")
		}
	}
	return strings.Join(parts, "/")
}

// Respelling returns today's spelling of each stored name that differs from it in leading zeros.
// A name that is there as it stands is never taken for another, and nor is one that two could be.
func Respelling(stored, today []string) map[string]string {
	isStored, isListed, candidates := map[string]bool{}, map[string]bool{}, map[string][]string{}
	for _, name := range stored {
		isStored[NameKey(name)] = true
	}
	for _, name := range today {
		key := NameKey(name)
		if !isStored[key] && !isListed[key] {
			candidates[LooseKey(name)] = append(candidates[LooseKey(name)], name)
		}
		isListed[key] = true
	}
	spelled := map[string]string{}
	for _, name := range stored {
		if found := candidates[LooseKey(name)]; len(found) == 1 && !isListed[NameKey(name)] {
			spelled[name] = found[0]
		}
	}
	return spelled
}

// indexOfName returns which of n names is the same as this one, or -1.
func indexOfName(name string, n int, nameAt func(i int) string) int {
	for i := range n {
		if nameAt(i) == name { // the usual case, which needs no keys
			return i
		}
	}
	key := NameKey(name)
	for i := range n {
		if NameKey(nameAt(i)) == key {
			return i
		}
	}
	return -1
}

// Lists reports whether the order list has a job of this name.
func (in *Input) Lists(name string) bool {
	jobs := in.Problem.Jobs
	return indexOfName(name, len(jobs), func(i int) string { return jobs[i].Name }) >= 0
}

// Adds reports whether w has an enquiry of this name.
func (w WhatIf) Adds(name string) bool {
	return indexOfName(name, len(w.Added), func(i int) string { return w.Added[i].Name }) >= 0
}

// spellings holds each name as it was first met, by its key.
type spellings map[string]string

func (s spellings) of(name string) string {
	key := NameKey(name)
	if _, met := s[key]; !met {
		s[key] = name
	}
	return s[key]
}

// spelledAs returns w with its jobs and families as the input spells them, so that a result has one spelling of each.
func (w WhatIf) spelledAs(in *Input) WhatIf {
	if len(w.Added)+len(w.Released)+len(w.Insisted) == 0 {
		return w
	}
	jobs, families := spellings{}, spellings{}
	for i := range in.Problem.Jobs {
		jobs.of(in.Problem.Jobs[i].Name)
		families.of(in.Problem.Jobs[i].Family)
	}
	for _, machine := range in.Problem.Machines {
		families.of(machine.SetUpFor)
	}
	for step := range in.Problem.Changeovers {
		families.of(step.From)
		families.of(step.To)
	}
	w.Added, w.Released, w.Insisted = slices.Clone(w.Added), slices.Clone(w.Released), slices.Clone(w.Insisted)
	for i, enquiry := range w.Added {
		w.Added[i].Name, w.Added[i].Family = jobs.of(enquiry.Name), families.of(enquiry.Family)
	}
	for i, job := range w.Released {
		w.Released[i] = jobs.of(job)
	}
	for i, job := range w.Insisted {
		w.Insisted[i] = jobs.of(job)
	}
	return w
}

package session

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook"
)

// again offers the same write once more.
func (s *Session) again(options workbook.SaveOptions) Offer {
	label := "Write to workbook"
	if options.KeepPromises {
		label = "Keep promises"
	}
	return Offer{label, func() { s.writePlan(options) }}
}

// despiteOwnerFile offers to write anyway, if only an owner file says that the workbook is open.
func (s *Session) despiteOwnerFile(certain bool, options workbook.SaveOptions) []Offer {
	if certain {
		return nil
	}
	options.IgnoreOwnerFile = true
	return []Offer{{"It is not open: write to it", s.again(options).Take}}
}

func (s *Session) writeFailed(f *file, err error, options workbook.SaveOptions) {
	open, isOpen := errors.AsType[*workbook.OpenError](err)
	switch first := fault.In(err)[0]; {
	case errors.Is(err, context.Canceled):
		s.warn("Cancelled. Nothing was written.")
	case errors.Is(err, workbook.ErrChanged):
		f.reload = &reload{}
		s.warn("The workbook had changed, so nothing was written. Check the new schedule, then write it.", s.again(options))
	case isOpen && options.Copy == "":
		s.warn(first.Message, s.despiteOwnerFile(open.Holder.Certain, options)...)
		s.offerWhenClosed(f, "Write to it?", s.again(options))
	case first.Set != "":
		s.warn(first.Message+" Nothing was written.", Offer{"Set up…", s.SetUp})
	default:
		s.warn(first.String(), Offer{"Save a copy…", s.host.AskForCopy})
	}
}

func (s *Session) reportSaved(f *file, saved workbook.Saved, options workbook.SaveOptions) {
	launch := func() { s.launch(saved.Path) }
	switch remarks := strings.Join(saved.Remarks, " "); {
	case saved.Holder != nil:
		offers := append([]Offer{{"Open the copy", launch}}, s.despiteOwnerFile(saved.Holder.Certain, options)...)
		s.warn(remarks+" Close the workbook, and you can write to it.", offers...)
		s.offerWhenClosed(f, "Write the schedule into it?", s.again(options))
	case saved.Diverted:
		s.warn(remarks, Offer{"Open the copy", launch})
	default:
		offers := []Offer{{"Open in Excel", launch}}
		sentences := append(keptNews(saved, options, f.shown), writtenNews(saved.Written), remarks)
		if saved.KeptPast {
			offers = append(offers, Offer{"Set up…", s.SetUp})
		}
		s.notice = &Notice{Text: strings.TrimSpace(strings.Join(sentences, " ")), Warning: saved.KeptPast, Offers: offers}
	}
}

func keptNews(saved workbook.Saved, options workbook.SaveOptions, result *plan.Result) (sentences []string) {
	if len(saved.Withdrawn) > 0 {
		sentences = []string{"Cleared the old promise for " + words.List(saved.Withdrawn, "and") + ", now due at once."}
	}
	switch {
	case !options.KeepPromises:
		return nil
	case len(saved.Kept) == 0:
		sentences = append(sentences, "There were no new promises to keep.")
	default:
		sentences = append(sentences, "Kept "+words.Count(len(saved.Kept), "new promise")+".")
	}
	if saved.KeptPlan {
		sentences = append(sentences, "The plan is stored, and the next one starts from it.")
	}
	if saved.KeptPlan && result.WhatIf.Pace != (pace.Setting{}) {
		sentences = append(sentences, "So is the pace.")
	}
	if stored := storedEvents(saved.Stored); len(stored) > 0 {
		sentences = append(sentences, "The workbook now has "+words.List(stored, "and")+".")
	}
	if len(saved.Kept) == 0 {
		return sentences
	}
	for _, enquiry := range result.WhatIf.Added {
		if !result.Input.Lists(enquiry.Name) {
			sentences = append(sentences, "Add "+words.Line(enquiry.Name)+" to your order list, or tomorrow's plan leaves no room for it.")
		}
	}
	return sentences
}

func storedEvents(entries whatif.Entries) (kinds []string) {
	if len(entries.Outages) > 0 {
		kinds = append(kinds, "the downtime")
	}
	if len(entries.Days) > 0 {
		kinds = append(kinds, "the overtime")
	}
	if len(entries.Reports)+len(entries.Rows) > 0 {
		kinds = append(kinds, "what is started or finished")
	}
	return kinds
}

func writtenNews(written workbook.Written) string {
	sheets := slices.DeleteFunc([]string{written.Sheet, written.WorkList, written.Orders}, func(name string) bool { return name == "" })
	noun := "sheet"
	if len(sheets) > 1 {
		noun = "sheets"
	}
	return fmt.Sprintf("Written to %s, %s %s.", filepath.Base(written.Path), noun, words.List(sheets, "and")) + backupNews(written)
}

func backupNews(written workbook.Written) string {
	if written.Backup == "" {
		return ""
	}
	return " The previous version is beside it, as " + filepath.Base(written.Backup) + "."
}

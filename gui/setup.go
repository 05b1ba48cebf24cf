package gui

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/session"
	"github.com/duewindow/duewindow/internal/app/setup"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

// setUpScreen lets the planner say what a list means, over a preview of its rows.
type setUpScreen struct {
	*formFields
	content *fyne.Container
	advice  *text
	plan    *button
	preview *preview
	table   *schema.Table // whose columns are shown
}

// The columns that most lists have. The rest are folded away.
var (
	timeColumns   = []schema.Name{schema.ProcessingTime, schema.Quantity, schema.TimePerPiece}
	orderColumns  = []schema.Name{schema.SetupTime, schema.PromisedBy, schema.Machine, schema.Family, schema.Status}
	routedColumns = append([]schema.Name{schema.Sequence}, schema.OperationColumns...)
)

func newSetUpScreen(w *window) *setUpScreen {
	s := &setUpScreen{formFields: &formFields{w: w}, advice: newMuted(""), preview: newPreview(), table: schema.JobsTable}
	s.plan = w.newButton("Plan it", theme.NavigateNextIcon(), w.session.ApplySetUp).primary()
	header := fileHeader(newHeading("Set up "+filepath.Base(w.state.Path), theme.SizeNameSubHeadingText), s.advice,
		w.newButton("Cancel", nil, w.session.CancelSetUp), w.newButton("Save settings", theme.DocumentSaveIcon(), w.session.SaveSettings), s.plan)

	page, more := stacked(6), s.rareFields()
	more.Hide()
	scroll := container.NewScroll(page)
	var toggle *button
	toggle = w.newButton("More columns and settings", theme.MenuExpandIcon(), func() {
		setVisible(more, !more.Visible())
		toggle.Icon = theme.MenuExpandIcon()
		if more.Visible() {
			toggle.Icon = theme.MenuDropDownIcon()
		}
		s.content.Refresh()
		scroll.ScrollToOffset(fyne.NewPos(0, more.Position().Y-toggle.Size().Height))
	}).quiet()
	page.Objects = []fyne.CanvasObject{
		s.questions(),
		s.usualFields(),
		s.ticks("Stages", stageTicks, setup.Form.IsStage, setup.Form.SetStage),
		s.ticks("Leave out", statusTicks, setup.Form.Skips, setup.Form.SetSkip),
		s.ticks("Started", runningTicks, setup.Form.Runs, setup.Form.SetRunning),
		container.NewHBox(toggle), more,
	}

	split := container.NewVSplit(s.pages(scroll, s.otherTable(schema.RoutingsTable), s.otherTable(schema.MachinesTable)), s.preview)
	split.Offset = 0.7
	s.content = inset(2, 8, container.NewBorder(inset(4, 0, header), nil, nil, s.shopPanel(), split))
	return s
}

// pages shows the page of one of [schema.Tables] at a time. The choice is there only if there is another sheet or file.
func (s *setUpScreen) pages(pages ...fyne.CanvasObject) fyne.CanvasObject {
	titles, shown := []string{"Orders", schema.Routings.String(), schema.Machines.String()}, container.NewStack(pages[0])
	choice := widget.NewRadioGroup(titles, nil)
	choice.Horizontal, choice.Required, choice.Selected = true, true, titles[0]
	choice.OnChanged = func(title string) {
		at := slices.Index(titles, title)
		s.table, shown.Objects[0] = schema.Tables[at], pages[at]
		s.preview.set(s.form, s.table)
		s.content.Refresh()
	}
	bar := container.NewBorder(nil, nil, choice, nil, newMuted("Times or machines may be on another sheet, or in a file in the same folder.").shrinking())
	s.fillers = append(s.fillers, func(form *setup.Form) { setVisible(bar, len(form.OtherTables()) > 0 || s.table != schema.JobsTable) })
	return container.NewBorder(bar, nil, nil, nil, shown)
}

func (s *setUpScreen) otherTable(t *schema.Table) fyne.CanvasObject {
	half := (len(t.Columns) + 1) / 2
	return container.NewScroll(container.NewGridWithColumns(3,
		s.section("Where are the "+strings.ToLower(t.Sheet.String())+"?", s.fileAndSheet(t)...),
		s.section("Which columns say what?", s.columnsOf(t, t.Columns[:half])...),
		s.section("If the table has them", s.columnsOf(t, t.Columns[half:])...)))
}

func (s *setUpScreen) usualFields() fyne.CanvasObject {
	return container.NewGridWithColumns(3,
		s.section("Which columns say what to make?", slices.Concat(s.sheetAndName(), s.columnsIf(true, schema.Operation, schema.Sequence, schema.Product), s.columns(timeColumns))...),
		s.section("If the list has them", slices.Concat(s.columns(orderColumns), s.columnsIf(true, schema.WaitAfter, schema.QuantityDone, schema.TimeLeft, schema.Started, schema.Finished))...),
		s.section("Time, and what promises cost",
			s.choice(schema.TimeUnit, schema.TimeUnits),
			s.typed(schema.Start, "Now, Today or 2027-01-04 08:00"),
			s.shifts(),
			s.typed(schema.WindowStartCost, "Of promising later").labelled("Later promise"),
			s.typed(schema.WindowSizeCost, "Of promising more vaguely").labelled("Wider promise"),
			s.typed(schema.DefaultWeight, "From the Weights sheet").labelled("Missed promise")))
}

func (s *setUpScreen) rareFields() *fyne.Container {
	usual := schema.Spellings(slices.Concat([]schema.Name{schema.Job}, timeColumns, orderColumns, routedColumns))
	rare := slices.DeleteFunc(slices.Clone(schema.JobColumns), func(name schema.Name) bool { return slices.Contains(usual, name.String()) })
	return container.NewGridWithColumns(3,
		s.section("More columns", slices.Concat(s.columnsIf(false, routedColumns...), s.columns(rare))...),
		s.section("Promises and the shop",
			s.typed(schema.TimeVariation, "Such as 20%"),
			s.typed(schema.OnTimeTarget, "Such as 95%"),
			s.choice(schema.PromiseIn, schema.Roundings),
			s.typed(schema.ChangeoverTime, "Between any two families"),
			s.typed(schema.StageColumns, "Such as Cut, Weld, Paint"),
			s.typed(schema.WaitBetween, "Such as 2 h"),
			s.typed(schema.RunningStatuses, "Such as In progress"),
			s.choice(schema.RepeatedRows, schema.OnceOrEach),
			s.choice(schema.OddRows, schema.StopOrSkip),
			s.choice(schema.WaitIfEarly, schema.NoOrYes),
			s.typed(schema.HoursPerDay, "The usual working day"),
			s.choice(schema.SearchEffort, schema.Efforts),
			s.choice(schema.WriteWorkList, schema.YesOrNo),
			s.typed(schema.MachineCounts, "Such as Mill: 12"),
			s.typed(schema.JobsFile, "A list beside the workbook")),
		s.section("Windows, learning and text",
			s.choice(schema.WindowType, schema.WindowTypes),
			s.choice(schema.Charged, schema.Charges),
			s.choice(schema.TimeSource, schema.TimeSources),
			s.typed(schema.LearningIndex, "Such as -0.15"),
			s.typed(schema.LearningFloor, "Such as 0.6"),
			s.typed(schema.Encoding, "Such as windows-1250"),
			s.choice(schema.DateOrder, schema.DateOrders),
			s.choice(schema.DecimalMark, schema.DecimalMarks)))
}

func (s *setUpScreen) view() (fyne.CanvasObject, fyne.Focusable) { return s.content, s.plan }

func (s *setUpScreen) draw(state session.State) {
	if state.Form == s.form {
		return
	}
	s.fill(state.Form)
	s.preview.set(state.Form, s.table)
	s.advice.set(adviceFor(state.Form))
	s.content.Refresh()
}

func adviceFor(form *setup.Form) string {
	switch {
	case form.Upgrades():
		return fmt.Sprintf("This is a version %s workbook. Planning from here reads it as version %d, which uses every column chosen below.",
			cmp.Or(form.Value(schema.WorkbookVersion), "1"), schema.Version)
	case !form.Survey.SetUp:
		return "These are guesses: check them against your rows below. Plan it changes nothing in your file."
	default:
		return "Plan it tries the changes. Save settings also stores them in the workbook."
	}
}

// Package schema declares, once, the name of every sheet, column, setting and
// choice in a workbook. Planners' files depend on them: add, never remove.
package schema

// Name is what the template calls something, then what else planners call it, best guess first.
type Name []string

func (n Name) String() string { return n[0] }

// Spellings returns the usual spelling of each name.
func Spellings(names []Name) []string {
	spellings := make([]string, len(names))
	for i, name := range names {
		spellings[i] = name.String()
	}
	return spellings
}

// The input sheets.
var (
	Jobs = Name{
		"Jobs", "Job", "Job list", "Orders", "Order list", "Work orders", "Production orders", "Tasks", "Aufträge",
		"Open orders", "Order book", "Backlog", "Manufacturing orders", "Auftragsliste", "Fertigungsaufträge", "Commandes",
		"Ordres de fabrication", "Pedidos", "Órdenes", "Ordini", "Commesse", "Opdrachten", "Ordens", "Zlecenia", "Zakázky",
	}
	Weights  = Name{"Weights", "Weight", "Position weights", "Positions", "ψ", "Psi", "Penalties", "Gewichte"}
	Theta    = Name{"Theta", "θ", "Theta matrix", "θ matrix", "Time matrix", "Matrix"}
	Settings = Name{"Settings", "Setting", "Parameters", "Params", "Config", "Configuration", "Options", "Einstellungen"}
	Calendar = Name{"Calendar", "Shifts", "Shift calendar", "Working hours", "Kalender", "Schichten", "Calendrier", "Calendario", "Kalendarz"}
)

// The columns of the input sheets.
var (
	Job = Name{
		"Job", "Job name", "Job ID", "Job number", "Job no", "Order", "Order number", "Order no", "Order ID", "Work order",
		"Production order", "WO", "Task", "Jobs", "Orders", "Auftrag", "Name", "ID",
		"Manufacturing order", "Works order", "Shop order", "Prod order", "Process order", "Job card", "MO", "Sales order", "SO",
		"Auftragsnummer", "Auftragsnr", "Fertigungsauftrag", "FA", "Ordre de fabrication", "OF", "Ordre", "Commande", "Tâche",
		"Orden", "Orden de trabajo", "Orden de fabricación", "Orden de producción", "Pedido", "Trabajo", "Ordine", "Commessa",
		"Ordine di produzione", "Ordem", "Ordem de produção", "Ordernummer", "Ordernr", "Werkorder", "Productieorder", "Opdracht",
		"Zlecenie", "Nr zlecenia", "Zakázka", "Заказ", "Batch", "Lot", "Reference",
	}
	ProcessingTime = Name{
		"Processing time", "Processing times", "Process time", "Proc time", "Duration", "Run time", "Production time",
		"Machine time", "Processing", "p", "p_i", "Bearbeitungszeit", "Dauer", "Time", "Hours", "Minutes",
		"Hrs", "Mins", "Run", "Operation time", "Machining time", "Machine hours", "Labour hours", "Labor hours", "Work content",
		"Laufzeit", "Fertigungszeit", "Maschinenzeit", "Vorgabezeit", "Stunden", "Minuten", "Durée", "Temps de traitement",
		"Temps de fabrication", "Temps d'usinage", "Heures", "Duración", "Tiempo de proceso", "Tiempo de procesamiento", "Horas",
		"Minutos", "Durata", "Tempo di lavorazione", "Ore", "Minuti", "Duração", "Tempo de processamento", "Duur", "Bewerkingstijd",
		"Uren", "Czas trwania", "Czas obróbki", "Godziny", "Bearbetningstid", "Timmar", "Doba trvání", "Длительность",
		"Zeit", "Temps", "Tiempo", "Tempo", "Tijd", "Czas", "Tid", "Время", "Days", "Work", "Effort",
	}
	LearningIndex = Name{"Learning index", "Learning exponent", "α", "α_i", "Alpha"}
	Pin           = Name{"Pin to position", "Pinned to position", "Pinned position", "Pin position", "Fixed position", "Pin"}
	Earliest      = Name{"Earliest position", "Earliest pos", "First position", "Min position"}
	Latest        = Name{"Latest position", "Latest pos", "Last position", "Max position"}

	Position = Name{"Position", "Pos", "Position number", "Positions", "Slot", "Sequence", "Seq", "Rank", "r"}
	Weight   = Name{"Weight", "Position weight", "Weights", "ψ", "ψ_r", "ψ_i", "Psi", "Penalty", "Gewicht"}

	Setting = Name{"Setting", "Settings", "Parameter", "Option", "Name", "Key", "Einstellung", "Paramètre", "Parámetro", "Impostazione", "Instelling"}
	Value   = Name{"Value", "Values", "Wert", "Valeur", "Valor", "Valore", "Waarde"}

	Day  = Name{"Day", "Weekday", "Day or date", "Date", "Days", "Tag", "Wochentag", "Datum", "Jour", "Día", "Fecha", "Giorno", "Data", "Dag", "Dzień"}
	From = Name{"From", "Shift start", "Start time", "Start", "Begin", "Von", "Beginn", "De", "Début", "Desde", "Inicio", "Da", "Dalle", "Inizio", "Van", "Od", "Från"}
	To   = Name{"To", "Shift end", "End time", "End", "Until", "Bis", "Ende", "À", "Fin", "Hasta", "Alle", "Fine", "Até", "Fim", "Tot", "Einde", "Do", "Till"}
)

// The settings. [LearningIndex] is one too.
var (
	WindowStartCost = Name{"Window start cost", "Due window start cost", "Window starting time cost", "Start cost", "ψ0", "Psi0"}
	WindowSizeCost  = Name{"Window size cost", "Due window size cost", "Window width cost", "Size cost", "ψn+1", "Psi n+1"}
	WindowType      = Name{"Window type", "Due window type", "Window rule", "Window method"}
	Charged         = Name{"Window costs charged", "Window cost charged", "Costs charged"}
	DefaultWeight   = Name{"Default weight", "Default position weight"}
	TimeSource      = Name{"Processing times", "Source of times", "Time source"}
	LearningFloor   = Name{"Learning floor", "Truncation", "β", "Beta"}
	TimeUnit        = Name{"Time unit", "Time units", "Unit", "Units"}
	Start           = Name{"Start", "Start date", "Start time", "Start date and time", "Schedule start", "Plan start"}
)

// Measured are the names that a unit of time may follow, as in "Duration min".
var Measured = []Name{
	ProcessingTime, Weight, DefaultWeight, WindowStartCost, WindowSizeCost,
	SetupTime, TimePerPiece, EarlyCost, LateCost, ChangeoverTime,
	WaitAfter, TimeLeft, WaitBetween, Time, HoldPlanFor,
}

// The choices of the settings that are picked from a list, the default first.
var (
	WindowTypes = []Name{{"DIF", "Different", "DIF-DW"}, {"CON", "Common", "CON-DW"}, {"SLK", "Slack", "SLK-DW"}}
	Charges     = []Name{{"Once"}, PerJob}
	TimeSources = []Name{Auto, {"Fixed"}, {"Learning", "Learning curve"}, {"Matrix", "Theta", "θ"}}
	TimeUnits   = []Name{{"Hours", "Hour", "h", "hr", "hrs"}, Minutes, {"Days", "Day", "d"}}

	Minutes = Name{"Minutes", "Minute", "min", "mins"}
	PerJob  = Name{"Per job", "Each job"}
	Auto    = Name{"Auto", "Automatic"}
)

// Forbidden is what a Theta cell holds where the job may not run.
const Forbidden = "x"

// MaxJobs is the most jobs that a workbook may hold.
const MaxJobs = 100_000

package schema

// The words in this file name nothing. They are how headers and cells are told apart when no name fits exactly.

// Vague are the synonyms that often mean something else. Any other synonym beats them.
var Vague = Name{
	"Name", "ID", "Reference", "Batch", "Lot",
	"p", "Time", "Zeit", "Temps", "Tiempo", "Tempo", "Tijd", "Czas", "Tid", "Время", "Days", "Run", "Work", "Effort",
	"Positions", "Penalties", "Matrix",
}

// VagueInVersion1 are those of them that version 1 knew. There they keep their rank, so that the same column is read.
var VagueInVersion1 = Name{"Name", "ID", "p", "Time"}

// OftenPerPiece are the synonyms of [ProcessingTime] that exports also use for the time of one piece.
var OftenPerPiece = Name{
	"Run time", "Machine time", "Operation time", "Machining time", "Laufzeit", "Maschinenzeit", "Vorgabezeit",
	"Temps opératoire", "Temps alloué", "Tempo padrão", "Tempo lavorazione",
}

// Qualifiers may stand beside a column's name and leave its meaning, as in "Planned hours" or "Order no".
var Qualifiers = Name{
	"planned", "plan", "est", "estimated", "expected", "standard", "std", "total", "required", "requested", "confirmed", "remaining",
	"open", "order", "job", "no", "nr", "n", "num", "number", "numero", "nummer", "code", "id", "name", "ref", "de", "in",
	"soll", "geplant", "geplante", "gesamt", "prevu", "prevue", "previsto", "prevista", "estimado", "estimada", "stimato", "stimata",
}

// OrderLine is a column that tells an order's lines apart.
var OrderLine = Name{"Line", "Item", "Pos", "Position", "Seq", "Ligne", "Línea", "Riga", "Regel"}

// Likeness is what marks a header as one that looks as if it should change the plan.
type Likeness struct {
	// Column is what it may mean. It is nil for what DueWindow cannot plan.
	Column Name
	What   string // in a sentence, such as "due dates"
	Remedy string // if Column is nil
	// OfSheets is set if it marks a sheet's name too.
	OfSheets bool
	// Stems are in lower case, with no accents.
	Stems []string
}

// Likenesses are tried in order, and the first that fits a header holds.
var Likenesses = []Likeness{
	{What: "work that is done already", Remedy: "List only what is left of each job, or head the column Time left or Quantity done.", Stems: []string{
		"progress", "remaining", "percent complete", "pct complete", "completion pct", "qty done", "qty completed", "actual hours", "fortschritt",
	}},
	{Column: PartOf, What: "the orders that these go into or come before", Stems: []string{"parent", "successor", "nachfolger", "goes into"}},
	{Column: WaitsFor, What: "jobs that must follow others", OfSheets: true, Stems: []string{
		"predecessor", "depends", "dependenc", "precedence", "prerequisite", "after job", "after order", "must follow",
		"blocked by", "vorganger", "predecesseur", "predecesor", "voorganger", "poprzednik",
	}},
	{Column: Importance, What: "priorities", OfSheets: true, Stems: []string{"prio", "urgen", "rush", "expedite", "importan", "dringlich"}},
	{Column: SetupTime, What: "set-up times", OfSheets: true, Stems: []string{
		"setup", "set up", "changeover", "change over", "rustz", "rusten", "ruest", "reglage",
	}},
	{Column: Status, What: "statuses", Stems: []string{"status", "done", "complete", "finished", "cancelled", "canceled", "on hold", "erledigt"}},
	{Column: ReadyAt, What: "ready times", Stems: []string{"ready", "release", "earliest", "arrival", "material date", "fruhest"}},
	{Column: PromisedBy, What: "due dates", OfSheets: true, Stems: []string{
		"due", "deadline", "promised", "promise date", "delivery", "finish date", "end date", "latest finish", "requested date", "request date",
		"target date", "need by", "termin", "fallig", "echeance", "delai", "livraison", "entrega", "consegna",
	}},
	{Column: TimePerPiece, What: "times for one piece", Stems: []string{"cycle", "takt", "zyklus"}},
	{Column: ProcessingTime, What: "times", Stems: []string{
		"hours", "hrs", "minutes", "mins", "duration", "days", "time", "dauer", "stunden", "duree", "durata", "duracion",
	}},
	{Column: Machine, What: "machines", OfSheets: true, Stems: []string{
		"machine", "work cent", "workcent", "work ctr", "resource", "equipment", "maschine", "maquina", "macchin",
	}},
	{Column: Family, What: "families", Stems: []string{"famil"}},
}

// RecordDates are the stems of columns of dates that only say when something happened.
var RecordDates = []string{
	"order", "creat", "enter", "entry", "receiv", "book", "chang", "modif", "updat", "invoic", "issue", "print", "export", "note", "comment",
	"auftragsdatum", "bestell", "erstell", "erfass", "angelegt", "geandert", "commande", "pedido", "ordine",
}

// Descriptions are the stems of columns and sheets that only describe: customers, parts and notes.
var Descriptions = append([]string{
	"customer", "client", "kunde", "klant", "klient", "zakaznik", "part", "item", "article", "artikel", "articulo", "articolo", "artigo",
	"sku", "material", "component", "komponent", "teil", "colour", "color", "farbe", "drawing", "descri", "bezeichnung", "omschrijving",
	"read me", "readme", "help", "instruction",
}, NoteStems...)

// NoteStems are those of them that stay quiet whatever the column holds.
var NoteStems = []string{"note", "notiz", "nota", "comment", "remark", "bemerkung", "observa"}

// TimeStems are the stems of a header whose figures are times.
var TimeStems = []string{
	"time", "hour", "hrs", "minut", "dura", "dure", "dauer", "zeit", "stunden", "temps", "tiempo", "tempo", "tijd", "czas", "hora", "heure",
	"setup", "set up", "clean", "teardown", "rust", "время",
}

// MachineTraits are the stems of the columns on a Machines sheet that DueWindow cannot plan by.
var MachineTraits = []string{
	"capacity", "efficien", "oee", "rate", "shift", "hours", "down", "maint", "status", "active", "availab", "until", "count", "speed",
}

// OtherTimeUnits are the stems of units of time that DueWindow cannot convert.
var OtherTimeUnits = []string{"shift", "schicht", "month", "monat", "period", "year"}

// Remarks is a column of notes beside a table of numbers.
var Remarks = Name{"Note", "Notes", "Comment", "Comments", "Remark", "Remarks"}

// FinishedStatuses read as if no work were left, and OpenStatuses as if some were.
var (
	FinishedStatuses = Name{
		"Done", "Complete", "Completed", "Finished", "Closed", "Cancelled", "Canceled", "Cancel", "Shipped", "Delivered", "Invoiced",
		"Deleted", "Void", "Scrapped", "TECO", "CLSD", "DLV", "CNF", "Fertig", "Erledigt", "Abgeschlossen", "Storniert", "Geliefert",
		"Terminé", "Terminée", "Annulé", "Annulée", "Clôturé", "Livré", "Terminado", "Terminada", "Completado", "Finalizado", "Cancelado",
		"Cancelada", "Cerrado", "Entregado", "Completato", "Chiuso", "Annullato", "Evaso", "Concluído", "Gereed", "Afgerond", "Klaar",
		"Geannuleerd", "Zakończone", "Anulowane", "Klar", "Avslutad", "RÜCK", "TABG", "Fulfilled", "Ended", "Reported as finished", "Soldé", "Soldée",
		"Finalizada", "Cerrada", "Completata", "Chiusa", "Concluída", "Encerrada", "Encerrado", "Zakończona", "Zakończony", "Zamknięte",
		"Выполнен", "Выполнена", "Выполнено", "Завершен", "Завершена", "Закрыт", "Отменен",
	}
	OpenStatuses = Name{
		"Open", "New", "Planned", "Released", "Ready", "Waiting", "Pending", "Confirmed", "Firm", "Active", "Queued", "Scheduled", "To do",
		"Not started", "REL", "CRTD", "Offen", "Neu", "Geplant", "Freigegeben", "Ouvert", "Planifié", "Abierto", "Pendiente", "Aperto",
		"Aberto", "Gepland", "Otwarte", "FREI", "Zaplanowana", "Zaplanowane", "Создан", "Создана",
	}
)

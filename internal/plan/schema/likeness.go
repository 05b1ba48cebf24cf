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
var OftenPerPiece = Name{"Run time", "Machine time", "Operation time", "Machining time", "Laufzeit", "Maschinenzeit", "Vorgabezeit"}

// Qualifiers may stand beside a column's name and leave its meaning, as in "Planned hours" or "Order no".
var Qualifiers = Name{
	"planned", "plan", "est", "estimated", "expected", "standard", "std", "total", "required", "requested", "confirmed", "remaining",
	"open", "order", "job", "no", "nr", "n", "num", "number", "numero", "nummer", "code", "id", "name", "ref", "de", "in",
	"soll", "geplant", "geplante", "gesamt", "prevu", "prevue", "previsto", "prevista", "estimado", "estimada", "stimato", "stimata",
}

// OrderLine is a column that tells an order's lines apart.
var OrderLine = Name{"Line", "Item", "Pos", "Position", "Operation", "Op", "Step", "Seq", "Vorgang", "Ligne", "Línea", "Riga", "Regel"}

// Likeness is what marks a header as one that looks as if it should change the plan.
type Likeness struct {
	// Column is what it may mean. It is nil for what DueWindow cannot plan.
	Column Name
	What   string // in a sentence, such as "due dates"
	// Stems begin a word of the header. One of six letters or more may stand anywhere in it.
	Stems []string
}

// Likenesses are tried in order, and the first that fits a header holds.
var Likenesses = []Likeness{
	{nil, "jobs that must follow others", []string{
		"predecessor", "successor", "depends", "dependenc", "precedence", "prerequisite", "after job", "after order", "must follow",
		"blocked by", "vorganger", "nachfolger", "predecesseur", "predecesor", "voorganger", "poprzednik",
	}},
	{Importance, "priorities", []string{"prio", "urgen", "rush", "expedite", "importan", "dringlich"}},
	{SetupTime, "set-up times", []string{"setup", "set up", "changeover", "change over", "rust", "ruest", "reglage"}},
	{Status, "statuses", []string{"status", "done", "completed", "finished", "cancelled", "canceled", "on hold", "erledigt"}},
	{ReadyAt, "ready times", []string{"ready", "release", "earliest", "arrival", "material date", "fruhest"}},
	{PromisedBy, "due dates", []string{
		"due", "deadline", "promis", "delivery date", "delivery time", "delivery week", "finish date", "end date", "latest finish",
		"requested date", "target date", "termin", "fallig", "echeance", "delai", "livraison", "entrega", "consegna",
	}},
	{TimePerPiece, "times for one piece", []string{"cycle", "takt", "zyklus"}},
	{ProcessingTime, "times", []string{"hours", "hrs", "minutes", "mins", "duration", "days", "time", "dauer", "stunden", "duree", "durata"}},
	{Machine, "machines", []string{"machine", "work cent", "workcent", "work ctr", "resource", "equipment", "maschine", "maquina", "macchin"}},
	{Family, "families", []string{"famil"}},
}

// FinishedStatuses read as if no work were left, and OpenStatuses as if some were.
var (
	FinishedStatuses = Name{
		"Done", "Complete", "Completed", "Finished", "Closed", "Cancelled", "Canceled", "Cancel", "Shipped", "Delivered", "Invoiced",
		"Deleted", "Void", "Scrapped", "TECO", "CLSD", "DLV", "CNF", "Fertig", "Erledigt", "Abgeschlossen", "Storniert", "Geliefert",
		"Terminé", "Terminée", "Annulé", "Annulée", "Clôturé", "Livré", "Terminado", "Terminada", "Completado", "Finalizado", "Cancelado",
		"Cancelada", "Cerrado", "Entregado", "Completato", "Chiuso", "Annullato", "Evaso", "Concluído", "Gereed", "Afgerond", "Klaar",
		"Geannuleerd", "Zakończone", "Anulowane", "Klar", "Avslutad",
	}
	OpenStatuses = Name{
		"Open", "New", "Planned", "Released", "Ready", "Waiting", "Pending", "Confirmed", "Firm", "Active", "Queued", "Scheduled", "To do",
		"Not started", "REL", "CRTD", "Offen", "Neu", "Geplant", "Freigegeben", "Ouvert", "Planifié", "Abierto", "Pendiente", "Aperto",
		"Aberto", "Gepland", "Otwarte",
	}
)

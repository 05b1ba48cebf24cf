package schema

// The names in this file came with version 2.

// The input sheets.
var (
	Machines    = Name{"Machines", "Machine list", "Work centres", "Work centers", "Maschinen", "Máquinas", "Macchine", "Maszyny"}
	Changeovers = Name{"Changeovers", "Changeover", "Changeover times", "Changeover matrix", "Set-up matrix", "Rüstmatrix"}
	Promises    = Name{"Promises"}
)

// The columns of the Jobs sheet. The first two are on the Promises sheet too.
var (
	PromisedFrom = Name{"Promised from", "Due from", "Deliver from", "Earliest delivery", "Earliest delivery date"}
	PromisedBy   = Name{
		"Promised by", "Due date", "Due", "Due by", "Due at", "Due on", "Date due", "Due time", "Deadline", "Promised", "Promised date",
		"Promise date", "Delivery date", "Deliver by", "Required by", "Required date", "Date required", "Need by", "Need by date",
		"Needed by", "Need date", "Ship by", "Ship date", "Liefertermin", "Lieferdatum", "Termin", "Fällig", "Fällig am",
		"Fälligkeit", "Fälligkeitsdatum", "Endtermin", "Échéance", "Date d'échéance", "Date de livraison", "Date limite",
		"Fecha de entrega", "Fecha entrega", "Fecha límite", "Vencimiento", "Data di consegna", "Data consegna", "Scadenza",
		"Data de entrega", "Prazo", "Leverdatum", "Termin realizacji", "Termin dostawy", "Leveransdatum", "Leveringsdato", "Срок",
	}
	ReadyAt = Name{
		"Ready at", "Ready date", "Ready time", "Ready from", "Release date", "Release time", "Earliest start", "Earliest start date",
		"Not before", "Available from", "Material available", "Material ready", "Frühester Start", "Verfügbar ab", "Début au plus tôt",
		"Disponible desde", "Disponibile dal", "Beschikbaar vanaf",
	}
	Importance = Name{"Importance", "Wichtigkeit", "Importancia", "Importanza"}
	EarlyCost  = Name{"Early cost", "Earliness cost", "Earliness penalty", "Early penalty"}
	LateCost   = Name{"Late cost", "Lateness cost", "Tardiness cost", "Tardiness penalty", "Late penalty"}
	Family     = Name{
		"Family", "Product family", "Part family", "Set-up family", "Set-up group", "Changeover group", "Familie", "Rüstgruppe",
		"Rüstfamilie", "Produktfamilie", "Famille", "Familia", "Famiglia", "Rodzina",
	}
	Machine = Name{
		"Machine", "Machines", "Allowed machines", "Work centre", "Work center", "Workstation", "Resource", "Production line",
		"Maschine", "Arbeitsplatz", "Poste de charge", "Poste de travail", "Máquina", "Centro de trabajo", "Macchina",
		"Centro di lavoro", "Werkplek", "Maszyna", "Maskin", "Stroj", "Станок",
	}
	SetupTime = Name{
		"Set-up time", "Set-up", "Set-up duration", "Setting time", "Make-ready", "Make-ready time", "Rüstzeit", "Rüsten", "Ruestzeit",
		"Temps de réglage", "Réglage", "Temps de préparation", "Tiempo de preparación", "Preparación", "Tempo di attrezzaggio",
		"Attrezzaggio", "Tempo de preparação", "Insteltijd", "Omsteltijd", "Czas przezbrojenia", "Ställtid",
	}
	Quantity = Name{
		"Quantity", "Qty", "Pieces", "Pcs", "Lot size", "Batch size", "Quantity ordered", "Qty ordered", "Quantity to produce", "Menge",
		"Stückzahl", "Anzahl", "Stück", "Auftragsmenge", "Losgröße", "Quantité", "Qté", "Cantidad", "Quantità", "Qtà", "Quantidade",
		"Qtd", "Aantal", "Ilość", "Antal", "Množství", "Количество",
	}
	TimePerPiece = Name{
		"Time per piece", "Cycle time", "Cycle", "Piece time", "Unit time", "Time each", "Stückzeit", "Zykluszeit", "Taktzeit",
		"Temps de cycle", "Temps unitaire", "Tiempo de ciclo", "Tiempo unitario", "Tempo ciclo", "Tempo di ciclo", "Tempo de ciclo",
		"Cyclustijd", "Stuktijd", "Czas cyklu", "Czas jednostkowy", "Cykeltid",
	}
	PiecesPerHour = Name{"Pieces per hour", "PPH", "UPH", "Run rate", "Production rate"}
	RowUnit       = Name{
		"Unit", "Time unit", "Duration unit", "Units", "UoM", "Unit of measure", "Einheit", "Zeiteinheit", "Unité", "Unidad", "Unità",
		"Unidade", "Eenheid", "Jednostka", "Enhet",
	}
	Status = Name{
		"Status", "State", "System status", "Auftragsstatus", "Zustand", "Statut", "État", "Estado", "Stato", "Stan", "Stav", "Статус",
		"Operation status", "Op status", "Work order status", "Vorgangsstatus",
	}
)

// TimeOn heads the column of a job's time on one machine, followed by the machine's name.
const TimeOn = "Time on"

// JobColumns are the columns that a setting can point at a header.
var JobColumns = []Name{
	Job, ProcessingTime, Quantity, TimePerPiece, PiecesPerHour, RowUnit, SetupTime, PromisedBy, PromisedFrom, ReadyAt,
	Machine, Family, Status, Importance, EarlyCost, LateCost, LearningIndex, Pin, Earliest, Latest,
	Operation, WaitAfter, Product, QuantityDone, TimeLeft, Started, Finished, Sequence, WaitsFor, PartOf, NeededAt,
}

// ColumnSetting returns the setting that names a column's header, such as "Job column".
func ColumnSetting(column Name) Name {
	setting := make(Name, len(column))
	for i, spelling := range column {
		setting[i] = spelling + " column"
	}
	return setting
}

// NoColumn is the value of a column's setting that leaves it unused.
const NoColumn = "none"

// The columns of the other sheets.
var (
	// Corner heads the first column of the Changeovers sheet. It is [From] with other synonyms.
	Corner        = Name{"From", "From/To", "From family", "Family", "Von", "Von/Nach", "De", "De/À"}
	Speed         = Name{"Speed", "Speed factor", "Relative speed", "Geschwindigkeit", "Vitesse", "Velocidad", "Velocità", "Snelheid", "Speed in %", "Speed percent", "Speed pct"}
	AvailableFrom = Name{"Available from", "Available at", "Free from", "Busy until", "Verfügbar ab", "Disponible desde"}
	SetUpFor      = Name{"Set up for", "Current family", "Current set-up", "Gerüstet für"}
	MadeOn        = Name{"Made on"}
)

// The settings.
var (
	WorkbookVersion = Name{"Workbook version"}
	ChangeoverTime  = Name{"Changeover time", "Default changeover time", "Changeover"}
	WaitIfEarly     = Name{"Wait if early"}
	SearchEffort    = Name{"Search effort"}
	TimeVariation   = Name{"Time variation"}
	OnTimeTarget    = Name{"On-time target"}
	PromiseIn       = Name{"Promise in"}
	HoursPerDay     = Name{"Hours per day", "Working hours per day"}
	JobsSheet       = JobsTable.SheetSetting()
	JobsFile        = JobsTable.FileSetting()
	SkipStatuses    = Name{"Skip statuses", "Skip status"}
	WriteWorkList   = Name{WorkList}
	DateOrder       = Name{"Date order"}
	DecimalMark     = Name{"Decimal mark"}
	Encoding        = Name{"Encoding", "Code page", "Character set", "Charset"}
)

// The choices of the settings that are picked from a list, the default first.
var (
	NoOrYes   = []Name{No, Yes}
	YesOrNo   = []Name{Yes, No}
	Efforts   = []Name{{"Normal"}, {"Quick"}, {"Thorough"}}
	Roundings = []Name{{"Exact"}, {"Hours", "Hour", "Whole hours"}, {"Days", "Day", "Whole days"}}
	// DateOrders and DecimalMarks say how to read text that could mean two things.
	DateOrders   = []Name{Auto, DayFirst, MonthFirst}
	DecimalMarks = []Name{Auto, Point, Comma}

	DayFirst   = Name{"Day first", "DMY"}
	MonthFirst = Name{"Month first", "MDY"}
	Point      = Name{"Point", "Dot", "Full stop", "Period"}
	Comma      = Name{"Comma"}

	Yes = Name{"Yes", "Y", "True", "On", "1", "Ja", "Oui", "Sí", "Sim", "Tak"}
	No  = Name{"No", "N", "False", "Off", "0", "Nein", "Non", "Não", "Nee", "Nie"}
	// Now and Today may stand for a Start.
	Now   = Name{"Now"}
	Today = Name{"Today"}
)

// The starter costs, which give exact promises that are all kept.
const (
	StarterStartCost = 1
	StarterSizeCost  = 2
	StarterWeight    = 10
)

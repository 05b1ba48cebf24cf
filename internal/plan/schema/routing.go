package schema

// The names in this file came with version 3.

// The input sheets.
var (
	Routings = Name{"Routings", "Routing", "Routes", "Process plans", "Arbeitspläne", "Arbeitsplan", "Gammes", "Rutas", "Cicli", "Marszruty"}
	Downtime = Name{"Downtime", "Downtimes", "Machine downtime", "Planned downtime", "Stillstand", "Stillstände", "Arrêts", "Paradas", "Fermi", "Przestoje"}
)

// Orders is the output sheet with a line for each order. It is also a synonym of [Jobs], so only [Signature] tells them apart.
const Orders = "Orders"

// The columns of the Jobs sheet. The first three are on the Routings sheet too.
var (
	Operation = Name{
		"Operation", "Operation no", "Operation number", "Operation seq", "Operation sequence", "Op", "Op no", "Op seq", "Oper", "Oper seq",
		"Opr", "Opr seq", "Operation/Activity", "Routing step", "Process step", "Step", "Activity", "Vorgang", "Vorgangsnummer", "Vorgangsnr",
		"Vrg", "Arbeitsgang", "Arbeitsfolge", "AFO", "Operación", "Operazione", "Operação", "Fase", "Bewerking", "Operacja", "Operace", "Операция",
	}
	WaitAfter = Name{"Wait after", "Wait time", "Waiting time", "Cooling time", "Move time", "Transport time", "Liegezeit", "Wartezeit"}
	Product   = Name{"Product", "Part", "Article", "Produkt", "Artikel", "Produit", "Producto", "Prodotto", "Produto", "Item", "SKU"}

	QuantityDone = Name{
		"Quantity done", "Qty done", "Quantity completed", "Qty completed", "Completed quantity", "Completed qty", "Quantity produced",
		"Qty produced", "Finished quantity", "Pieces done", "Gutmenge",
		"Quantity complete", "Qty complete", "Complete qty", "Done qty", "Produced quantity", "Produced qty", "Quantity finished", "Qty finished",
		"Finished qty", "Good quantity", "Good qty", "Qty good", "Qty made", "Yield quantity", "Confirmed yield", "Rückgemeldete Menge",
		"Rückgemeldete Gutmenge", "Istmenge", "Gefertigte Menge", "Quantité produite", "Quantité réalisée", "Qté produite", "Qté réalisée",
		"Cantidad producida", "Cantidad fabricada", "Quantità prodotta", "Qtà prodotta", "Quantidade produzida", "Qtd produzida",
		"Aantal gereed", "Ilość wykonana",
	}
	TimeLeft = Name{
		"Time left", "Time remaining", "Hours left", "Restzeit", "Temps restant", "Tiempo restante", "Remaining time", "Remaining hours",
		"Remaining hrs", "Hours remaining", "Hrs remaining", "Minutes left", "Remaining minutes", "Remaining duration", "Remaining work",
		"Restdauer", "Restaufwand", "Durée restante", "Horas restantes", "Tempo restante", "Tempo residuo", "Ore residue", "Resterende tijd", "Pozostały czas",
	}
	Started  = Name{"Started", "Started at", "Started on", "Date started", "Actual start", "Actual start date", "Begonnen", "Iststart"}
	Finished = Name{
		"Finished", "Finished at", "Finished on", "Date finished", "Date completed", "Completed on", "Actual finish", "Actual finish date",
		"Actual end", "Actual end date", "Actual completion", "Actual completion date", "Beendet", "Istende",
		"Op complete", "Opr complete", "Operation complete", "Operation completed", "Completed at", "Completed date", "Finished date",
	}
)

// The columns of the other sheets.
var (
	WorkCentre = Name{"Work centre", "Work center", "Machine group", "Arbeitsplatz", "Maschinengruppe", "Poste de charge", "Centro de trabajo", "Centro di lavoro"}
	Count      = Name{"Count", "Number of machines", "Machine count", "How many", "Quantity", "Qty", "Anzahl", "Nombre de machines", "Cantidad", "Aantal"}
	// ToFamily and Time follow [Corner] where the changeovers are a list.
	ToFamily = Name{"To", "To family", "Nach", "À", "Vers", "Naar"}
	Time     = Name{"Time", "Changeover time", "Changeover", "Set-up time", "Duration", "Minutes", "Hours", "Zeit", "Rüstzeit", "Dauer", "Temps", "Tiempo", "Tempo", "Tijd"}
)

// Unlimited is the [Count] of a machine with no queue, such as a subcontractor.
var Unlimited = Name{"Unlimited", "Infinite", "No limit", "Unbegrenzt", "Illimité", "Ilimitado", "Illimitato", "Onbeperkt"}

// Where an export has both, a WorkOrder is an operation of a ManufacturingOrder.
var (
	WorkOrder          = Name{"Work order"}
	ManufacturingOrder = Name{"Manufacturing order"}
)

// Actuals are the stems, language by language, of a header that says when work really started or finished.
var Actuals = []struct{ Actual, Start, Finish []string }{
	{[]string{"actual", "act "}, []string{"start", "begin"}, []string{"finish", "end", "complet"}},
	{[]string{"ist ", "istst", "istend", "tatsachlich"}, []string{"start", "beginn", "iststart"}, []string{"end", "istend"}},
	{[]string{"reel"}, []string{"debut"}, []string{"fin"}},
	{[]string{"real", "effettiv", "efetiv"}, []string{"inicio", "inizio"}, []string{"fin", "fim", "termino"}},
	{[]string{"werkelijk", "faktisk"}, []string{"start", "begin"}, []string{"eind", "slut"}},
	{[]string{"rzeczywist", "skutecn"}, []string{"rozpocz", "zahajeni"}, []string{"zakoncz", "ukonceni"}},
}

// QuantitiesLeft are the stems of a [Quantity] from which what is done has been taken already.
var QuantitiesLeft = []string{"remaining", "open", "left", "balance", "outstanding", "rest", "offen", "pendiente", "residu"}

// InProgress are the statuses that read as if the work had started.
var InProgress = Name{
	"Running", "Started", "In progress", "In process", "In production", "In work", "Work in progress", "WIP", "PCNF", "In Arbeit",
	"In Bearbeitung", "Begonnen", "Gestartet", "Läuft", "En cours", "En curso", "En proceso", "In corso", "In lavorazione",
	"Em andamento", "In uitvoering", "W toku", "Pågår", "Progress", "Partially confirmed", "Partially completed", "Partly done", "TRÜC",
	"Teilrückgemeldet", "Angefangen", "In Produktion", "Démarré", "Commencé", "En producción", "En progreso", "Iniciado", "Iniciada", "Avviato",
	"Iniziato", "In produzione", "Em produção", "Em processo", "Em curso", "Gestart", "In bewerking", "W trakcie", "Rozpoczęte", "Påbörjad", "В работе",
	"Partially reported", "W realizacji", "Выполняется",
}

// The settings.
var (
	StageColumns    = Name{"Stage columns"}
	WaitBetween     = Name{"Wait between operations"}
	RunningStatuses = Name{"Running statuses", "Running status"}
	RepeatedRows    = Name{"Repeated rows"}
)

// The choices of [RepeatedRows], the default first.
var (
	OnceOrEach = []Name{Auto, Once, Each}

	Once = Name{"Once", "Count once"}
	Each = Name{"Each", "Plan each"}
)

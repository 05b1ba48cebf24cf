package schema

// Version is the newest workbook format. The names in this file came with version 3.
const Version = 3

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
	}
	TimeLeft = Name{"Time left", "Time remaining", "Hours left", "Restzeit", "Temps restant", "Tiempo restante"}
	Started  = Name{"Started", "Started at", "Started on", "Date started", "Actual start", "Actual start date", "Begonnen", "Iststart"}
	Finished = Name{
		"Finished", "Finished at", "Finished on", "Date finished", "Date completed", "Completed on", "Actual finish", "Actual finish date",
		"Actual end", "Actual end date", "Actual completion", "Actual completion date", "Beendet", "Istende",
	}

	// OperationColumns are those of [JobColumns] that count from version 3.
	OperationColumns = []Name{Operation, WaitAfter, Product, QuantityDone, TimeLeft, Started, Finished}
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

// InProgress are the statuses that read as if the work had started.
var InProgress = Name{
	"Running", "Started", "In progress", "In process", "In production", "In work", "Work in progress", "WIP", "PCNF", "In Arbeit",
	"In Bearbeitung", "Begonnen", "Gestartet", "Läuft", "En cours", "En curso", "En proceso", "In corso", "In lavorazione",
	"Em andamento", "In uitvoering", "W toku", "Pågår",
}

// The settings.
var (
	StageColumns    = Name{"Stage columns"}
	WaitBetween     = Name{"Wait between operations"}
	RunningStatuses = Name{"Running statuses", "Running status"}
)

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
	Operation = Name{"Operation", "Op", "Oper", "Step", "Activity", "Vorgang", "Arbeitsgang", "Operación", "Fase", "Bewerking"}
	WaitAfter = Name{"Wait after", "Wait time", "Waiting time", "Cooling time", "Move time", "Transport time", "Liegezeit", "Wartezeit"}
	Product   = Name{"Product", "Part", "Article", "Produkt", "Artikel", "Produit", "Producto", "Prodotto", "Produto"}

	QuantityDone = Name{"Quantity done", "Qty done", "Quantity completed", "Qty completed", "Pieces done", "Gutmenge"}
	TimeLeft     = Name{"Time left", "Time remaining", "Hours left", "Restzeit", "Temps restant", "Tiempo restante"}
	Started      = Name{"Started", "Started at", "Started on", "Actual start", "Begonnen", "Iststart"}
	Finished     = Name{"Finished", "Finished at", "Finished on", "Actual finish", "Actual end", "Beendet", "Istende"}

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

// The settings.
var (
	StageColumns    = Name{"Stage columns"}
	WaitBetween     = Name{"Wait between operations"}
	RunningStatuses = Name{"Running statuses", "Running status"}
)

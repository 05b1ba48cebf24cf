package schema

// The words in this file are how ERP systems head their exports. They count from version 3, and only where
// no column has a name or a synonym. A header that is read by them is a guess, and the planner is told.

// ExportTerms are further spellings of the order list's columns, best guess first.
var ExportTerms = []struct{ Column, Terms Name }{
	{Job, Name{
		"Número da OP", "Ordem de fabricação", "Ordem de fabrico", "Numer zlecenia", "Zlecenie produkcyjne", "Заказ на производство", "Номер заказа",
		"Производственный заказ", "Ordine di lavoro", "ODP", "ODL", "Prod ID", "AUFNR", "Document no",
	}},
	{Operation, Name{"Nr operacji", "Numer operacji", "Номер операции", "No операции", "Oper num", "Phase", "VORNR"}},
	{Machine, Name{
		"Work ctr", "Wrk ctr", "WC", "Machine center", "Machine centre", "Resource group", "Resource grp", "ArbPlatz", "ARBPL", "Ressource", "Poste",
		"Recurso", "Centro de trabalho", "Puesto de trabajo", "Risorsa", "Centro lavoro", "Zasób", "Gniazdo", "Stanowisko", "Рабочий центр", "Оборудование",
	}},
	{ProcessingTime, Name{"Temps opératoire", "Temps alloué", "Tempo padrão", "Tiempo de ejecución", "Tempo lavorazione", "Czas wykonania", "Трудоемкость"}},
	{TimePerPiece, Name{"Unit run time", "Unit run tim", "Tj", "Tempo unitario", "Tempo pezzo", "Время штучное", "Штучное время", "Тшт"}},
	{PiecesPerHour, Name{"Pieces per machine hour", "Pieces per mach hour", "Cadence"}},
	{SetupTime, Name{
		"Set hours", "Temps réglage", "Temps préparation", "Tempo setup", "Tempo de setup", "Tiempo preparación", "Tempo attrezzaggio", "Tpz",
		"Время ПЗ", "Время наладки", "Тпз",
	}},
	{Quantity, Name{"Quantity to make", "Qty to make", "Qty to manufacture", "Qty to produce", "Make quantity", "Make qty", "Run qty", "Vorgangsmenge", "Qtde", "Кол-во"}},
	{QuantityDone, Name{"Reported good quantity", "Act run qty", "Rückgem. Gutmenge", "Ilość zrealizowana", "Cantidad realizada", "Qtde produzida", "Выполнено"}},
	{PromisedBy, Name{
		"Basic finish date", "Req date", "Eckendtermin", "Eckende", "Date fin OF", "Date de besoin", "Entrega", "Data entrega", "Consegna", "Дата потребности",
		"Срок выполнения", "Дата отгрузки",
	}},
	{Status, Name{"Situation opération", "Statut opération", "Situação", "Estado operación", "Stato fase", "Status operacji", "Состояние"}},
	{Started, nil},
	{Finished, Name{"Oper completed", "Oper complete", "Completed", "Complete"}},
}

// TableWords may stand before a column's name, as may [Qualifiers], and leave its meaning: "JobHead_JobNum", "Work Orders/Status".
var TableWords = Name{
	"work", "orders", "production", "prod", "manufacturing", "mfg", "shop", "wo", "mo", "head", "header", "hdr", "detail", "dtl",
	"operation", "operations", "oper", "opr", "op", "routing", "route", "mach", "input", "scheduled", "target", "req", "exp", "iexp", "is",
}

// TrailingWords may stand after one, as may [Qualifiers].
var TrailingWords = Name{"target", "planowana", "planowany", "planificada", "planejada", "pianificata", "план"}

// Forecasts are the stems of a header that tells what is meant to happen, and so is no record of it.
var Forecasts = []string{"plan", "est", "exp", "iexp", "sched", "req", "target", "soll", "geplant", "prev", "stima", "план"}

// CodeHeaders say only that a column holds codes.
var CodeHeaders = Name{"No", "Nr", "Code"}

// BaseQuantity is a column that says how many pieces a row's time is for.
var BaseQuantity = Name{
	"Base quantity", "Base qty", "Process quantity", "Per quantity", "Per qty", "Basismenge", "Quantité de base", "Qté de base", "Cantidad base",
	"Quantità base", "Quantidade base", "Lote padrão", "Ilość bazowa", "Базовое количество",
}

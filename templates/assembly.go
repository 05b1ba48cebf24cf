package templates

func assembly() content {
	const welding, paint, fitting = "Welding", "Paint", "Fitting"
	return content{
		about: "This workbook holds an invented week of assembly. Two conveyors are each built on a frame, and get a drive at their second operation. " +
			"The drives have a shaft of their own. Only the conveyors and the spare rollers get dates: a part counts through what it goes into. " +
			"The steel for Frame 2 comes late, and so Conveyor 2 misses its date.",
		jobs: []job{
			{name: "Conveyor 1", operation: "10 Build", machines: fitting, time: 5},
			{name: "Conveyor 1", operation: "20 Fit drive", machines: fitting, time: 3, promisedBy: on(wednesday)},
			{name: "Frame 1", operation: "10 Cut", machines: saw, time: 2, partOf: "Conveyor 1"},
			{name: "Frame 1", operation: "20 Weld", machines: welding, time: 6},
			{name: "Frame 1", operation: "30 Paint", machines: paint, time: 2, waitAfter: 8},
			{name: "Drive 1", operation: "10 Build", machines: fitting, time: 4, partOf: "Conveyor 1", neededAt: "20 Fit drive"},
			{name: "Shaft 1", operation: "10 Cut", machines: saw, time: 1, partOf: "Drive 1"},
			{name: "Shaft 1", operation: "20 Turn", machines: lathe, time: 5},
			{name: "Conveyor 2", operation: "10 Build", machines: fitting, time: 7},
			{name: "Conveyor 2", operation: "20 Fit drive", machines: fitting, time: 3, promisedBy: on(wednesday)},
			{name: "Frame 2", operation: "10 Cut", machines: saw, time: 3, partOf: "Conveyor 2", readyAt: at(tuesday, 14)},
			{name: "Frame 2", operation: "20 Weld", machines: welding, time: 8},
			{name: "Frame 2", operation: "30 Paint", machines: paint, time: 3, waitAfter: 8},
			{name: "Drive 2", operation: "10 Build", machines: fitting, time: 4, partOf: "Conveyor 2", neededAt: "20 Fit drive"},
			{name: "Shaft 2", operation: "10 Cut", machines: saw, time: 1, partOf: "Drive 2"},
			{name: "Shaft 2", operation: "20 Turn", machines: lathe, time: 6},
			{name: "Spare rollers", operation: "10 Cut", machines: saw, time: 2},
			{name: "Spare rollers", operation: "20 Turn", machines: lathe, time: 7},
		},
		startCost: 1, sizeCost: 2, defaultWeight: 20, promiseIn: "Days",
		start: at(monday, 6), shifts: twoShifts(),
		machines: []machine{{name: saw}, {name: lathe}, {name: welding}, {name: paint}, {name: fitting}},
	}
}

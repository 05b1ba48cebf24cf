package search

var T = [32]float64{10, 12, 2, 0.95, 0.9, 3, 15, 3, 0.3, 0.03, 4}

package model

import "slices"

// Orders holds, for each machine, its jobs in running order.
type Orders = [][]int

// RanksIn returns each job's rank in the orders, read machine by machine.
// Jobs that they lack come last, as listed.
func (p *Problem) RanksIn(orders Orders) []int {
	ranks, known := make([]int, len(p.Jobs)), slices.Concat(orders...)
	for i := range ranks {
		ranks[i] = len(known) + i
	}
	for rank, job := range known {
		ranks[job] = rank
	}
	return ranks
}

// MachinesIn returns each job's machine in the orders, or −1.
func (p *Problem) MachinesIn(orders Orders) []int {
	machines := slices.Repeat([]int{-1}, len(p.Jobs))
	for m, order := range orders {
		for _, job := range order {
			machines[job] = m
		}
	}
	return machines
}

// SortByRank sorts jobs by their ranks, lowest first.
func SortByRank(jobs, ranks []int) {
	slices.SortFunc(jobs, func(a, b int) int { return ranks[a] - ranks[b] })
}

// Indices returns 0 to n−1.
func Indices(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}

package solver

// Options steer a solve. The zero value is what [Solve] does.
type Options struct {
	Effort Effort
	// From is a plan to start from, and to stay close to where that costs nothing.
	// It may lack jobs, and break limits that have been added since.
	From Orders
	// Seed chooses the search's random steps, so that searching again tries other plans.
	Seed uint64
	// Stop, once closed, ends a search with the best plan so far.
	Stop <-chan struct{}

	// Progress is told the share of the work that is done.
	Progress func(done float64)
	// Improved is given the best plan so far, checked and priced, a few times a
	// second at most. It and Progress may be nil, and are never called at the same time.
	Improved func(*Schedule)
}

package solver

import "context"

// searchedOrders is the method for the shops that no exact method fits.
func (p *Problem) searchedOrders(ctx context.Context, options Options) (Orders, error) {
	if len(p.Jobs) > MaxSearchJobs || p.machineCount() > MaxMachines {
		return nil, searchSizeError{len(p.Jobs), p.machineCount()}
	}
	start, err := p.repaired(ctx, options.From)
	if err != nil {
		return nil, err
	}
	if p.fewEnoughPlans() {
		return p.tryEveryPlan(start, len(options.From) > 0), nil
	}
	return start, nil // the call to p.search goes here
}

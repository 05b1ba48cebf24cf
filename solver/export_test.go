package solver

import "context"

// Repaired is the plan that a search starts from.
func (p *Problem) Repaired(ctx context.Context, from Orders) (Orders, error) {
	return p.repaired(ctx, from)
}

// SearchAlone searches even a problem that an exact method would take.
func (p *Problem) SearchAlone(ctx context.Context) (Orders, error) {
	start, err := p.repaired(ctx, nil)
	if err != nil {
		return nil, err
	}
	return p.search(ctx, Options{Progress: func(float64) {}}, start, func(Orders) {})
}

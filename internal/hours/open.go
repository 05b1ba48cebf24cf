package hours

// OpenAfter returns the shift in which the work after so much is done. If there is none, it starts at [Never].
func (c *Calendar) OpenAfter(work float64) Span { return c.stretchWith(work + dust(work)).Span }

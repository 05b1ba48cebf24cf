package desktop

// Area is a part of the screen, in pixels.
type Area struct{ X, Y, Width, Height int }

// Within returns the area moved, and if need be shrunk, as little as brings it inside bounds.
func (a Area) Within(bounds Area) Area {
	a.Width, a.Height = min(a.Width, bounds.Width), min(a.Height, bounds.Height)
	a.X = min(max(a.X, bounds.X), bounds.X+bounds.Width-a.Width)
	a.Y = min(max(a.Y, bounds.Y), bounds.Y+bounds.Height-a.Height)
	return a
}

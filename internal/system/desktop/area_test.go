package desktop

import "testing"

func TestWithin(t *testing.T) {
	laptop, leftMonitor := Area{0, 0, 1920, 1008}, Area{-1280, 40, 1280, 984}
	for name, c := range map[string]struct{ window, bounds, want Area }{
		"inside":             {Area{100, 50, 800, 600}, laptop, Area{100, 50, 800, 600}},
		"under the task bar": {Area{192, 60, 1536, 960}, laptop, Area{192, 48, 1536, 960}},
		"too tall":           {Area{192, -13, 1536, 1106}, laptop, Area{192, 0, 1536, 1008}},
		"on another monitor": {Area{-500, 0, 800, 600}, leftMonitor, Area{-800, 40, 800, 600}},
	} {
		if got := c.window.Within(c.bounds); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

package memory

import (
	"fmt"
	"testing"
)

func TestChangesInQuickSuccessionAreAllThereNextTime(t *testing.T) {
	for _, variable := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(variable, t.TempDir())
	}
	m := Load(Values{Recent: []string{"old"}})
	for _, path := range []string{"a", "b", "c", "a"} {
		m.Remember(path)
	}
	m.Forget("b")
	m.SetSize(1100, 760)

	next := Load(Values{Width: 1})
	if got := fmt.Sprint(next.Width, next.Height, next.Recent); got != "1100 760 [a c old]" {
		t.Errorf("remembered %s", got)
	}
}

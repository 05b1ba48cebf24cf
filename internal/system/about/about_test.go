package about

import (
	"os"
	"strings"
	"testing"
)

func TestVersionIsThatOfFyneApp(t *testing.T) {
	manifest, err := os.ReadFile("../../../FyneApp.toml")
	if err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(string(manifest), `Version = "`+Version+`"`) {
		t.Errorf("FyneApp.toml does not have version %s: run go generate ./internal/system/about", Version)
	}
}

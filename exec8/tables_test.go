package exec8

import (
	"os"
	"strings"
	"testing"

	"u1108/exec8/eru"
)

func TestReferencePageHasEveryStatementAndRequest(t *testing.T) {
	page, err := os.ReadFile("../docs/exec8.md")
	if err != nil {
		t.Fatal(err)
	}
	present, absent, _ := strings.Cut(string(page), "### Requests that are not implemented")
	for command := range statements {
		if command != "" && !strings.Contains(present, "`@"+command) {
			t.Errorf("@%s is missing", command)
		}
	}
	for index, request := range requests {
		section := present
		if request == nil {
			section, _, _ = strings.Cut(absent, "\n## ")
		}
		if name := eru.Request(index); name != "" && !strings.Contains(section, "`"+name+"`") {
			t.Errorf("%s is missing from its section", name)
		}
	}
}

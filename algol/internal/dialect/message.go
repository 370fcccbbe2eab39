package dialect

import (
	"fmt"

	"u1108/algol/internal/syntax"
)

// ReportMessage words a diagnostic for a dialect in which integer division is not spelled //.
func ReportMessage(e syntax.Error) string {
	if e.Problem == syntax.ImproperIntegerDivide {
		e.Problem = "Improper integer division"
	}
	return fmt.Sprintf("%s: %s", e.Problem, e.Detail)
}

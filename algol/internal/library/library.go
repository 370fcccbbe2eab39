// Package library is the ALGOL run-time library, as 1108 code. Its sources are
// in source/, and what go generate makes of them is embedded from generated/.
package library

import (
	"embed"
	"encoding/json"
	"io/fs"
	"strings"
	"sync"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/system"
	"u1108/algol/internal/library/build"
	"u1108/exec8/processor"
)

//go:generate go run ./generate

//go:embed generated
var generated embed.FS

// must is for faults that the tests rule out, since what is read is embedded.
func must[T any](value T, err error) T {
	if err != nil {
		panic("library: " + err.Error())
	}
	return value
}

// Members returns the relocatable elements, for SYS$*RLIB$.
var Members = sync.OnceValue(func() []processor.Member {
	var members []processor.Member
	for _, path := range must(fs.Glob(generated, "generated/*"+build.ElementSuffix)) {
		members = append(members, must(build.Unpack(must(generated.ReadFile(path)))))
	}
	return members
})

var catalogue = sync.OnceValue(func() map[string]func() check.Item {
	items := map[string]func() check.Item{}
	for line := range strings.Lines(string(must(generated.ReadFile("generated/" + build.CatalogueFile)))) {
		name, description, _ := strings.Cut(line, " ")
		items[name] = sync.OnceValue(func() check.Item {
			export := &system.Export{}
			return must(export, json.Unmarshal([]byte(description), export)).Item(name)
		})
	}
	return items
})

// Lookup returns something that the library makes public, or nil.
func Lookup(name string) check.Item {
	if item := catalogue()[name]; item != nil {
		return item()
	}
	return nil
}

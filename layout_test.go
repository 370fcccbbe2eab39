package u1108_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// A folder may import only itself and those before it.
var layers = []string{"cpu", "images", "devices", "exec8", "algol", "cmd"}

func TestFoldersImportOnlyLowerLayers(t *testing.T) {
	for rank, layer := range layers {
		err := filepath.WalkDir(layer, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") {
				return err
			}
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
			if err != nil {
				return err
			}
			for _, spec := range file.Imports {
				parts := strings.Split(strings.Trim(spec.Path.Value, `"`), "/")
				if parts[0] == "u1108" && slices.Index(layers, parts[1]) > rank {
					t.Errorf("%s imports %s, which is in a higher layer", path, spec.Path.Value)
				}
			}
			return nil
		})
		if err != nil {
			t.Error(err)
		}
	}
}

LINT_VERSION := v2.12.2
LINT := .ci/bin/$(LINT_VERSION)/golangci-lint

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
TARGETS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
FUZZTIME ?= 1m

.PHONY: dist pictures build test race fuzz bench lint generate

build:
	go build -o u1108 ./cmd/u1108

test:
	go test ./...

# Needs a C compiler, as Go's race detector does.
race:
	go test -race ./...

fuzz:
	.ci/fuzz $(FUZZTIME)

# One package at a time, so that they do not compete. docs/performance.md explains the figures.
bench:
	go test -run '^$$' -bench . -benchtime 5x .
	go test -run '^$$' -bench . -p 1 ./algol/... ./exec8/... ./cmd/...

lint: $(LINT)
	go build ./...
	go vet ./...
	$(LINT) run ./...

generate:
	go generate ./...

dist:
	.ci/dist $(VERSION) $(TARGETS)

# The README's pictures. The second needs Poppler's pdftoppm.
pictures: build
	go run ./cmd/u1108/internal/picture docs/console.png
	./u1108 demo calendar --date 1969-01-02T09:30:00 --pdf docs/printout.pdf >/dev/null
	pdftoppm -png -r 64 -f 4 -singlefile docs/printout.pdf docs/printout
	rm docs/printout.pdf

# Installed by version, so that the linter's dependencies stay out of go.mod.
$(LINT):
	GOBIN=$(abspath $(dir $@)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

LINT_VERSION := v2.12.2
LINT := .ci/bin/$(LINT_VERSION)/golangci-lint

.PHONY: build test lint generate

build:
	go build -o u1108 ./cmd/u1108

test:
	go test ./...

lint: $(LINT)
	go build ./...
	go vet ./...
	$(LINT) run ./...

generate:
	go generate ./...

# Installed by version, so that the linter's dependencies stay out of go.mod.
$(LINT):
	GOBIN=$(abspath $(dir $@)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

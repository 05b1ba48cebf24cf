export PATH := $(PATH):/usr/local/go/bin

SCRIPTS := internal/dev/scripts
NEED    := $(SCRIPTS)/need.sh
VERSION := $(shell $(SCRIPTS)/version.sh)
LINTER  := build/tools/golangci-lint-2.15.0

export BUILD_TAGS := migrated_fynedo
export STAMP      := -X github.com/duewindow/duewindow/internal/system/about.Version=$(VERSION)

.PHONY: run build cli test test-windows lint fuzz bench dist clean

# Opens the window on a fresh copy of the shop example or, with no display, prints its schedule.
run: cli
	@rm -rf build/example && mkdir build/example
	@build/duewindow-cli template build/example/shop.xlsx --example shop
	@if [ -n "$$DISPLAY" ] || [ "$$(uname)" = Darwin ]; then \
		$(MAKE) --no-print-directory build && build/duewindow build/example/shop.xlsx; \
	else \
		build/duewindow-cli solve build/example/shop.xlsx; \
	fi

build: cli
	@$(NEED) window
	@echo "Building the window. The first time takes a few minutes."
	go build -tags $(BUILD_TAGS) -ldflags '$(STAMP)' -o build/duewindow .

cli:
	@$(NEED) go
	CGO_ENABLED=0 go build -ldflags '$(STAMP)' -o build/duewindow-cli ./cmd/duewindow-cli

test:
	@$(NEED) go window tests
	DUEWINDOW_NO_SKIP=1 go test -timeout 30m ./...
	go test -tags purego ./solver/...

test-windows: dist
	@$(NEED) tests wine
	DUEWINDOW_NO_SKIP=1 go test -count=1 -timeout 30m -tags dist -run Dist ./internal/dev/e2e

lint: $(LINTER)
	@$(NEED) window python
	@unformatted=$$(gofmt -l .); [ -z "$$unformatted" ] || { echo "gofmt would change:" $$unformatted; exit 1; }
	go build ./...
	go vet -tags dist ./...
	$(LINTER) run --build-tags dist ./...
	GOOS=windows $(LINTER) run ./cmd/... ./internal/system/desktop ./internal/system/safefile ./internal/dev/e2e/holdopen
	GOOS=darwin GOARCH=arm64 go vet ./cmd/... ./internal/system/desktop ./solver/...
	/usr/bin/python3 -m mypy --strict --ignore-missing-imports --cache-dir build/mypy internal/dev/bench/peers.py

$(LINTER):
	@$(NEED) go
	GOBIN=$(CURDIR)/build/tools go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
	mv build/tools/golangci-lint $@

# Left to itself, the fuzzer spends nearly all its time shrinking inputs that did not fail.
FUZZTIME ?= 30s
FUZZ     := go test -run '^$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 10x
fuzz:
	for target in FuzzNumber FuzzLabel FuzzMoment; do $(FUZZ) -fuzz $$target ./internal/plan/parse || exit; done
	$(FUZZ) -fuzz FuzzJobsSheet ./internal/workbook

bench: cli
	@$(NEED) window python
	go run ./internal/dev/bench
	go test -run '^$$' -bench . ./gui/...

dist:
	@$(NEED) go window dist
	$(SCRIPTS)/dist.sh

clean:
	rm -rf build dist

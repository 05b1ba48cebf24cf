version: "2"
linters:
  enable:
    - bodyclose
    - copyloopvar
    - errorlint
    - exhaustive
    - gocritic
    - intrange
    - misspell
    - modernize
    - nilerr
    - revive
    - thelper
    - unconvert
    - unparam
    - usetesting
  settings:
    exhaustive:
      default-signifies-exhaustive: true
      ignore-enum-types: '^fyne\.io/'
    misspell:
      locale: UK
      mode: restricted
      ignore-rules: [color, center, gray, dialog, dialogs, program, programs, check, checks, initialized]
    thelper:
      test: {begin: false}
      tb: {name: false}
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/duewindow/duewindow]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0

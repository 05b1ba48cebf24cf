version: "2"
linters:
  enable:
    - copyloopvar
    - errorlint
    - exhaustive
    - forbidigo
    - gocritic
    - intrange
    - modernize
    - nilerr
    - revive
    - thelper
    - unconvert
    - unparam
    - usetesting
  settings:
    forbidigo:
      forbid:
        - pattern: '^widget\.New(Select|SelectEntry|Entry|MultiLineEntry)$'
          msg: Fyne's own can crash before they are drawn. Use those in gui/popups.go.
    exhaustive:
      default-signifies-exhaustive: true
      ignore-types: '^fyne\.io/'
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

#!/usr/bin/env bash
# Prints the licences of all that is built into the programs for the GOOS in force.
set -euo pipefail

section() { printf '\n%s\n%s\n\n' "$1" "${1//?/=}"; }

echo "DueWindow contains the following work of others, under these licences."
section "The Go standard library"
cat "$(go env GOROOT)/LICENSE" 2>/dev/null || cat /usr/share/doc/golang-1*-src/copyright

CGO_ENABLED=1 go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}} {{.Dir}}{{end}}{{end}}' . ./cmd/duewindow-cli |
	sort -u | while read -r module version dir; do
	# Deeper files cover bundled fonts and C libraries.
	files=$(find "$dir" -maxdepth 3 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'unlicense' \) \
		! -name '*.go' ! -path '*/testdata/*' ! -path "$dir/cmd/*" | sort)
	[[ -n $files ]] || { echo "notices.sh: $module has no licence file" >&2 && exit 1; }
	while read -r file; do
		section "$module $version, ${file#"$dir"/}"
		cat "$file"
	done <<<"$files"
done

if [[ $(go env GOOS) == windows ]]; then
	section "The MinGW-w64 runtime"
	cat /usr/share/doc/mingw-w64-common/copyright
fi

section "The examples fixed and matrix"
echo 'Data from Wang, Lv, Zhang, Liu and Wang, "Optimization for Due-Window Assignment Scheduling'
echo 'with Position-Dependent Weights", 2020, under the Creative Commons Attribution licence.'

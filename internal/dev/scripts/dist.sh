#!/usr/bin/env bash
# Builds the Windows zip and the Linux archive into dist/. Run it through make dist.
set -euo pipefail

scripts=internal/dev/scripts
version=$($scripts/version.sh)
stage=$(mktemp -d)
# Go takes resources only from a package's own folder, so they are there for the length of the build.
trap 'rm -rf "$stage" rsrc_windows_amd64.syso cmd/duewindow-cli/rsrc_windows_amd64.syso' EXIT
rm -rf dist && mkdir dist

# build OUTPUT PACKAGE [LINKER FLAGS]
build() { go build -ldflags "-s -w $STAMP ${3-}" -o "$1" "$2"; }

# add_papers FOLDER
add_papers() {
	mkdir "$1/Examples"
	"$stage/cli" template "$1/Template.xlsx"
	for example in week factory assembly shop fixed learning matrix; do
		"$stage/cli" template "$1/Examples/$example.xlsx" --example $example
	done
	cp docs/quick-start.html "$1/Quick start.html"
	$scripts/notices.sh >"$1/Third-party licences.txt"
} >/dev/null

# resources FOLDER FILENAME MANIFEST
resources() {
	go run github.com/tc-hib/go-winres@v0.3.3 simply --arch amd64 --out "$1/rsrc" --original-filename "$2" --manifest "$3" \
		--icon gui/icon.png --product-name DueWindow --file-description DueWindow --product-version "$version" --file-version "$version"
}

CGO_ENABLED=0 build "$stage/cli" ./cmd/duewindow-cli

linux=DueWindow-$version-linux-$(go env GOARCH)
mkdir "$stage/$linux"
build "$stage/$linux/duewindow" .
cp "$stage/cli" "$stage/$linux/duewindow-cli"
cp gui/icon.png "$stage/$linux/duewindow.png"
cp $scripts/linux/* "$stage/$linux"
add_papers "$stage/$linux"
tar -C "$stage" --owner=0 --group=0 -czf "dist/$linux.tar.gz" "$linux"

resources . DueWindow.exe gui
resources cmd/duewindow-cli duewindow-cli.exe cli
# The Windows build shares nothing with the tests, so it can leave this machine's paths out at no cost.
export $FOR_WINDOWS GOFLAGS="$GOFLAGS -trimpath"
windows=$stage/windows
build "$windows/DueWindow.exe" . "-H windowsgui -extldflags=-static"
CGO_ENABLED=0 build "$windows/duewindow-cli.exe" ./cmd/duewindow-cli
add_papers "$windows"
archive=$PWD/dist/DueWindow-$version-windows-amd64.zip
(cd "$windows" && zip -qr9 "$archive" .)

(cd dist && sha256sum DueWindow-* | tee SHA256SUMS)

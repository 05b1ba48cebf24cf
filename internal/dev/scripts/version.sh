#!/bin/sh
# Prints the version in FyneApp.toml or, given a file, writes it there as Go.
set -eu
version=$(sed -n 's/^ *Version *= *"\(.*\)".*/\1/p' "$(dirname "$0")/../../../FyneApp.toml")
if [ $# -eq 0 ]; then
	echo "$version"
	exit
fi
cat >"$1" <<GO
// Code generated from FyneApp.toml by go generate. DO NOT EDIT.

package about

// Version is the product's version.
var Version = "$version"
GO

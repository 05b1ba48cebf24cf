#!/usr/bin/env bash
# Installs whatever is missing for the named purposes, with apt.
set -euo pipefail

packages_for() {
	case $1 in
	go) command -v go >/dev/null || echo golang-go ca-certificates ;;
	window) echo gcc libc6-dev pkg-config xorg-dev libgl1-mesa-dev libgl1-mesa-dri ;;
	race) echo gcc libc6-dev ;;
	tests) echo xvfb xdotool x11-utils libreoffice-calc libicu-dev ;;
	node) command -v npm >/dev/null || echo nodejs npm ca-certificates ;;
	python) echo python3-scipy python3-openpyxl mypy time ;;
	dist) echo gcc-mingw-w64-x86-64 zip ;;
	wine) echo wine wine64 unzip imagemagick git ;;
	*) echo "need.sh: unknown purpose $1" >&2 && return 2 ;;
	esac
}

wanted=$(for purpose; do packages_for "$purpose" || exit; done)
if command -v dpkg-query >/dev/null; then
	missing=()
	for package in $wanted; do
		[[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
	done
	if ((${#missing[@]})); then
		echo "Installing ${missing[*]}"
		as_root=(env DEBIAN_FRONTEND=noninteractive)
		((EUID == 0)) || as_root=(sudo "${as_root[@]}")
		"${as_root[@]}" apt-get update -qq
		"${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
	fi
elif [[ -n $wanted && $(uname) != Darwin ]]; then
	echo "This is not Debian. If the next step fails, install your system's equivalents of: ${wanted//$'\n'/ }" >&2
fi

# From 1.21 on, Go fetches by itself the version that go.mod names.
minor=$(go env GOVERSION | sed 's/^go1\.\([0-9]*\).*/\1/')
if ((minor < 21)); then
	echo "Go 1.$minor is too old. Install a current Go into /usr/local/go, and run this again." >&2
	exit 1
fi

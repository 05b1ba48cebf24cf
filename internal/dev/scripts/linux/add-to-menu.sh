#!/bin/sh
# Adds DueWindow, where it now lies, to your applications menu and to "Open with".
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu=${XDG_DATA_HOME:-$HOME/.local/share}/applications
mkdir -p "$menu"
{
	grep -v -e '^Exec=' -e '^Icon=' "$here/duewindow.desktop"
	printf 'Exec="%s/duewindow" %%f\nIcon=%s/duewindow.png\n' "$here" "$here"
} >"$menu/duewindow.desktop"
echo "Added. To undo this, delete $menu/duewindow.desktop"

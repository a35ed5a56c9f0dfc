#!/usr/bin/env bash
# Adds the command, menu entry, file type, icon and notices to jpackage's deb, as files that dpkg owns and removes.
# jpackage's own way is to call xdg-utils while installing, which fails on a machine that has no desktop.
set -euo pipefail
umask 022
deb=$1
notices=$2
here=$(dirname "$0")
root=${deb%.deb}.root
trap 'rm -rf "$root"' EXIT

dpkg-deb --raw-extract "$deb" "$root"
install -Dm644 "$here/dbrr-explorer.desktop" -t "$root/usr/share/applications"
install -Dm644 "$here/dbrr-explorer.xml" -t "$root/usr/share/mime/packages"
install -Dm644 "$here/../../assets/icon.png" "$root/usr/share/icons/hicolor/256x256/apps/dbrr-explorer.png"
install -Dm644 "$notices" "$root/usr/share/doc/dbrr-explorer/copyright"
install -d "$root/usr/bin"
ln -s /opt/dbrr-explorer/bin/dbrr-explorer "$root/usr/bin/dbrr"

rm -rf "$root"/DEBIAN/{preinst,postinst,prerm,postrm} "$root/opt/dbrr-explorer/share"
sed -i -e 's/, xdg-utils//' -e 's/^Maintainer: .*/Maintainer: DBRR Explorer/' "$root/DEBIAN/control"
dpkg-deb --root-owner-group -Zxz -z2 --build "$root" "$deb" >/dev/null

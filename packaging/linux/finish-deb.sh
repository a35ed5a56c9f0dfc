#!/usr/bin/env bash
# Adds the command, menu entry, file type, icon, manual and notices to jpackage's deb, as files that dpkg owns.
# jpackage's own way is to call xdg-utils while installing, which fails on a machine that has no desktop.
set -euo pipefail
umask 022
deb=$1
notices=$2
here=$(dirname "$0")
root=$(realpath "${deb%.deb}.root")
trap 'rm -rf "$root"' EXIT

dpkg-deb --raw-extract "$deb" "$root"
install -Dm644 "$here/dbrr-explorer.desktop" -t "$root/usr/share/applications"
install -Dm644 "$here/dbrr-explorer.xml" -t "$root/usr/share/mime/packages"
install -Dm644 "$here/../../assets/icon.png" "$root/usr/share/icons/hicolor/256x256/apps/dbrr-explorer.png"
install -Dm644 "$notices" "$root/usr/share/doc/dbrr-explorer/copyright"
(cd "$here/../.." && find README.md assets -type f -exec install -Dm644 {} "$root/usr/share/doc/dbrr-explorer/{}" \;)
install -d "$root/usr/bin" "$root/usr/share/man/man1"
lib=$root/opt/dbrr-explorer/lib
"$lib/runtime/bin/java" -cp "$lib/app/*" dbrr.cli.ManPage | gzip -9n >"$root/usr/share/man/man1/dbrr.1.gz"
ln -s /opt/dbrr-explorer/bin/dbrr-explorer "$root/usr/bin/dbrr"

rm -rf "$root"/DEBIAN/{preinst,postinst,prerm,postrm} "$root/opt/dbrr-explorer/share"
install -m755 "$here"/{postinst,prerm} -t "$root/DEBIAN"
sed -i -e 's/, xdg-utils//' -e '/^Maintainer: /d' -e "/^Description: /r $here/description" "$root/DEBIAN/control"
# Debian asks for a name and an address. The project has no mailbox, so the default is one that can reach nobody.
maintainer="${DEBFULLNAME:-DBRR Explorer} <${DEBEMAIL:-maintainer@dbrr-explorer.invalid}>"
control=$(<"$root/DEBIAN/control")
printf '%s\nMaintainer: %s\n' "$control" "$maintainer" >"$root/DEBIAN/control"
dpkg-deb --root-owner-group -Zxz -z2 --build "$root" "$deb" >/dev/null

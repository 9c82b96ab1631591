#!/usr/bin/env bash
# Usage: install.sh deb|quick-deb|tarball|clone DIRECTORY FILE
# Builds motif in DIRECTORY, installs it that way into a throwaway server, deletes what it was
# built from, loads FILE, and prints the names of the pyridines.  quick-deb packages the
# objects of this tree, since compiling is most of the work.
set -euo pipefail
readonly way=$1 work=$2 file=$3
cd "$(dirname "$0")/.."
source scripts/lib/cluster.sh

unpack() {
	scripts/dist "$work/motif-0.tar.gz" >&2
	mkdir "$work/source"
	tar --extract --file "$work/motif-0.tar.gz" --directory "$work/source" --strip-components 1
}

if [ "$way" = clone ]; then git clone --quiet . "$work/source"; else unpack; fi
if [ "$way" = quick-deb ]; then find build/obj -name '*.o' -exec cp --parents -t "$work/source" {} +; fi
cd "$work/source"
case $way in
deb) make deb >&2 ;;
quick-deb)
	MAKEFLAGS='' DEB_BUILD_OPTIONS=nostrip DPKG_DEB_COMPRESSOR_TYPE=none \
		dpkg-buildpackage --build=binary --no-sign --no-pre-clean >&2
	mv ../*.deb build
	;;
*) build_extension ;;
esac
if [[ $way = *deb ]]; then
	# shellcheck disable=SC2317 # create_cluster calls it.
	install_motif() { dpkg-deb --extract build/*.deb "$1"; }
fi
trap remove_cluster EXIT
create_cluster "fsync = off"
cd /
rm -rf "$work/source"
start_cluster

PATH=$CLUSTER/install/usr/bin:$CLUSTER_BIN:$PATH
psql -Xq -c 'CREATE EXTENSION motif'
motif-load --table compounds "$file" >&2
psql -XqAt -v ON_ERROR_STOP=1 -c 'CREATE INDEX ON compounds USING motif (mol)' -c 'SET enable_seqscan = off' \
	-c "SELECT name FROM compounds WHERE mol @> 'c1ccncc1'"

#!/usr/bin/env bash
# Tests a build without the optional libraries on the running server, and prints TAP.
set -uo pipefail

# Usage: check CLAIM EXPECTED_PATTERN OUTPUT
check() {
	if [[ $3 =~ $2 ]]; then echo "ok - $1"; else printf 'not ok - %s\n# %s\n' "$1" "$3"; fi
}

ask() {
	psql -XqAt -v VERBOSITY=verbose -c "$1" 2>&1
}

check "the extension is created" '^$' "$(ask 'CREATE EXTENSION motif')"

while read -r package call; do
	check "$call is not supported, and names $package" "ERROR:  0A000.*$package" "$(ask "SELECT $call")"
done <<'END'
libinchi-dev molgraph_inchi('CCO')
libinchi-dev molgraph_inchikey('CCO')
libinchi-dev molgraph_from_inchi('InChI=1S/CH4/h1H4')
libcoordgen-dev molgraph_to_molfile('CCO')
libcoordgen-dev molgraph_to_svg('CCO')
libcoordgen-dev molgraph_to_svg('CCO', 'CO'::molpattern)
libglpk-dev netgraph_edit('a -- b; b -- c', 'cluster', 'exact')
END

check "a search needs none of them" '^t\|f$' "$(ask "SELECT 'CCO'::molgraph @> 'CO', 'CCO'::molgraph @> 'N'")"
check "nor does the default way of editing" '^1$' \
	"$(ask "SELECT count(*) FROM netgraph_edit('a -- b; b -- c', 'cluster')")"

needed=$(readelf --dynamic motif.so build/motif-helper | grep NEEDED)
check "nauty is linked" nauty "$needed"
check "and none of them is" '^$' "$(grep -E 'glpk|inchi|coordgen' <<<"$needed")"

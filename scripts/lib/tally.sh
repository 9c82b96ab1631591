# shellcheck shell=bash
# Counts the tests that pass, fail or are skipped.  Scripts that call each other share one tally,
# and the outermost prints it as it ends, whether or not it got as far as the tests.

start_tally() {
	owns_tally=false
	if [ -z "${MOTIF_TALLY:-}" ]; then
		owns_tally=true
		MOTIF_TALLY=$(mktemp)
		export MOTIF_TALLY
	fi
	failures_at_start=$(count failed)
	trap 'finish_tally $?' EXIT
}

# Usage: record passed|failed|skipped TEXT
record() {
	printf '%s\t%s\n' "$1" "$2" >>"$MOTIF_TALLY"
}

count() {
	grep -ac "^$1" "$MOTIF_TALLY" || true
}

list() {
	[ "$(count "$1")" != 0 ] || return 0
	printf '\n%s:\n' "${1^}"
	grep -a "^$1" "$MOTIF_TALLY" | cut -f 2- | uniq -c
}

# Takes the script's exit status, and exits.
finish_tally() {
	local status=0
	if [ "$1" != 0 ] && [ "$(count failed)" = "$failures_at_start" ]; then
		record failed "$0 stopped with status $1"
	fi
	[ "$(count failed)" = "$failures_at_start" ] || status=1
	if $owns_tally; then
		list skipped
		list failed
		printf '\n%s\n' "$(count passed) passed, $(count failed) failed, $(count skipped) skipped"
		rm -f "$MOTIF_TALLY"
	fi
	exit "$status"
}

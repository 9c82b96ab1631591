# shellcheck shell=bash
# What is slow to make and outlives "make clean": other servers, the fuzzing corpus, lint's verdicts.

# A server that root starts runs as another user, who cannot enter root's home.
cache_directory() {
	local usual=${XDG_CACHE_HOME:-$HOME/.cache}/motif
	[ "$(id -u)" != 0 ] || usual=/var/cache/motif
	realpath -m "${MOTIF_CACHE:-$usual}"
}

# shellcheck shell=bash
# A throwaway server with its own copy of PostgreSQL and motif, in one temporary directory.
#
# Nothing is installed into the system's PostgreSQL and no TCP port is opened, so a server that is
# already running is not touched.  The server reads nothing from the checkout.
#
# A PostgreSQL from conda does not work as a copy.  So where MOTIF_SERVER_IS_DISPOSABLE says that
# it exists only for these tests, motif is installed into it.

unset PGHOST PGHOSTADDR PGPORT PGUSER PGDATABASE PGDATA PGSERVICE PGOPTIONS PGCLIENTENCODING
unset PGREQUIREPEER PGREQUIRESSL PGSSLMODE PGTARGETSESSIONATTRS

pg_setting() {
	"${PG_CONFIG:-pg_config}" "--$1"
}

# Root may not run a server.
server_user() {
	if [ "$(id -u)" != 0 ]; then id -un; elif id postgres >/dev/null 2>&1; then echo postgres; else echo nobody; fi
}

as_server() {
	if [ "$(id -u)" = 0 ]; then
		(cd / && setpriv --reuid "$(server_user)" --regid "$(id -g "$(server_user)")" --clear-groups "$@")
	else
		"$@"
	fi
}

build_extension() {
	MAKEFLAGS='' make --silent --no-print-directory -j"$(nproc)" all
}

# Sets CLUSTER and the variables that lead clients to it.
use_cluster() {
	CLUSTER=$1
	CLUSTER_BIN=$CLUSTER/install$(pg_setting bindir)
	[ -z "${MOTIF_SERVER_IS_DISPOSABLE:-}" ] || CLUSTER_BIN=$(pg_setting bindir)
	export PGHOST=$CLUSTER/run PGPORT=5432 PGUSER=postgres
	PATH=$(pg_setting bindir):$PATH
}

# A socket's path must be short, and the server's user must be able to reach it.
make_cluster_directory() {
	local parent=${TMPDIR:-/tmp}
	if [[ ${#parent} -gt 60 || ! $parent =~ ^/[[:alnum:]/._-]*$ ]] || ! as_server test -x "$parent"; then
		parent=/tmp
	fi
	use_cluster "$(mktemp -d "$parent/motif.XXXXXX")"
	chmod 755 "$CLUSTER"
}

install_motif() {
	MAKEFLAGS='' make --silent --no-print-directory install DESTDIR="$1"
}

# PostgreSQL finds its files relative to its programs, so those are copied and the rest linked.
install_privately() (
	umask 022
	for kind in bindir sharedir pkglibdir; do
		source=$(pg_setting "$kind")
		mkdir -p "$CLUSTER/install$source"
		if [ "$kind" = bindir ]; then
			cp -RL "$source/." "$CLUSTER/install$source"
		else
			cp -Rsf "$source/." "$CLUSTER/install$source"
		fi
	done
	find "$CLUSTER/install" -type l -name 'motif*' -delete
	install_motif "$CLUSTER/install"
)

install_in_place() (
	umask 022
	rm -f "$(pg_setting sharedir)"/extension/motif*
	install_motif /
)

# The arguments are lines for postgresql.conf.
create_cluster() {
	make_cluster_directory
	if [ -n "${MOTIF_SERVER_IS_DISPOSABLE:-}" ]; then install_in_place; else install_privately; fi
	initialize_cluster "$@"
}

initialize_cluster() {
	install -d -m 700 -o "$(server_user)" "$CLUSTER/data" "$CLUSTER/run"
	as_server "$CLUSTER_BIN/initdb" -D "$CLUSTER/data" -U postgres -A trust -E UTF8 --locale=C --no-sync >/dev/null
	printf '%s\n' "listen_addresses = ''" "unix_socket_directories = '$CLUSTER/run'" "$@" \
		>>"$CLUSTER/data/postgresql.conf"
}

cluster_is_running() {
	as_server "$CLUSTER_BIN/pg_ctl" -D "$CLUSTER/data" status >/dev/null 2>&1
}

start_cluster() {
	as_server "$CLUSTER_BIN/pg_ctl" -D "$CLUSTER/data" -l "$CLUSTER/run/server.log" -w start >/dev/null || {
		cat "$CLUSTER/run/server.log" >&2
		return 1
	}
}

stop_cluster() {
	! cluster_is_running || as_server "$CLUSTER_BIN/pg_ctl" -D "$CLUSTER/data" -m "${1:-fast}" -w stop >/dev/null
}

remove_cluster() {
	[ -n "${CLUSTER:-}" ] || return 0
	stop_cluster immediate
	rm -rf "$CLUSTER"
}

/*
 * The backend's side of motif-helper, the program that runs coordgen and the InChI library.
 *
 * A backend starts its helper at the first request, by posix_spawn(), so the helper never has the
 * server's shared memory.  They talk over a socket pair, one request and one reply at a time, and
 * the backend waits on its latch meanwhile.
 *
 * Between calls the helper is either idle with nothing in the socket, or gone and reaped.  So any
 * error during a call, such as a cancel, kills it, and the next call starts another.  A helper that
 * died without taking a request is replaced silently; one that dies at work makes an error.
 */
#include "pg/compat.h"

#include <dlfcn.h>
#include <signal.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "miscadmin.h"
#include "storage/fd.h"
#include "storage/ipc.h"
#include "storage/latch.h"
#include "utils/wait_event.h"

#include "base/helper_message.h"

#define HELPER_NAME "motif-helper"

extern char **environ; /* NOLINT(readability-redundant-declaration) */

static struct
{
	pid_t pid; /* 0 if there is none */
	int socket;
	bool left_request_unread;
} helper;

/* Returns its status, as waitpid() gives it. */
static int
stop_helper(void)
{
	int status = 0;

	if (helper.pid == 0)
		return status;
	kill(helper.pid, SIGKILL);
	while (waitpid(helper.pid, &status, 0) < 0 && errno == EINTR)
		continue;
	close(helper.socket);
	ReleaseExternalFD();
	helper.pid = 0;
	return status;
}

/* An orphan would pass to process 1, which in a container is the postmaster. */
static void
stop_helper_at_exit(int code, Datum argument)
{
	stop_helper();
}

/* It lies beside this library, wherever that was installed or moved. */
static void
find_helper(char *path)
{
	Dl_info library;

	if (dladdr(&helper, &library) == 0)
		elog(ERROR, "could not find the path of motif's library");
	strlcpy(path, library.dli_fname, MAXPGPATH);
	get_parent_directory(path);
	join_path_components(path, path, HELPER_NAME);
}

/* A cancel signals the backend's whole process group, but only the backend is to act on it. */
static int
spawn_deaf_to_cancel(char **arguments, const posix_spawn_file_actions_t *actions, pid_t *pid)
{
	posix_spawnattr_t attributes;
	sigset_t blocked;
	int error = posix_spawnattr_init(&attributes);

	if (error != 0)
		return error;
	sigemptyset(&blocked);
	sigaddset(&blocked, SIGINT);
	posix_spawnattr_setsigmask(&attributes, &blocked);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
	error = posix_spawn(pid, arguments[0], actions, &attributes, arguments, environ);
	posix_spawnattr_destroy(&attributes);
	return error;
}

/* Returns 0 or an error number. */
static int
spawn_helper(char *path, int its_socket, pid_t *pid)
{
	char version[] = MOTIF_VERSION;
	char parent[16];
	char *arguments[] = {path, version, parent, NULL};
	posix_spawn_file_actions_t actions;
	int error = posix_spawn_file_actions_init(&actions);

	if (error != 0)
		return error;
	snprintf(parent, sizeof(parent), "%d", MyProcPid);
	error = posix_spawn_file_actions_adddup2(&actions, its_socket, STDIN_FILENO);
	if (error == 0)
		error = spawn_deaf_to_cancel(arguments, &actions, pid);
	posix_spawn_file_actions_destroy(&actions);
	return error;
}

static void
report_failed_start(const char *path, int error)
{
	errno = error;
	ereport(ERROR,
			error == ENOMEM	  ? errcode(ERRCODE_OUT_OF_MEMORY)
			: error == EAGAIN ? errcode(ERRCODE_INSUFFICIENT_RESOURCES)
							  : errcode_for_file_access(),
			errmsg("could not start \"%s\": %m", path),
			error == ENOENT
				? errhint("Install it beside motif's library, as \"make install\" does.")
				: 0);
}

static void
start_helper(void)
{
	static bool stops_at_exit = false;
	char path[MAXPGPATH];
	int ends[2];
	pid_t pid = 0;
	int error;

	if (!stops_at_exit)
		on_proc_exit(stop_helper_at_exit, 0);
	stops_at_exit = true;
	find_helper(path);
	if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
		report_failed_start(path, errno);
	error = spawn_helper(path, ends[1], &pid);
	close(ends[1]);
	if (error != 0)
	{
		close(ends[0]);
		report_failed_start(path, error);
	}
	ReserveExternalFD();
	helper.pid = pid;
	helper.socket = ends[0];
}

static void
wait_for_socket(int event)
{
	WaitLatchOrSocket(MyLatch, WL_LATCH_SET | WL_EXIT_ON_PM_DEATH | event, helper.socket, -1,
					  PG_WAIT_EXTENSION);
	ResetLatch(MyLatch);
	CHECK_FOR_INTERRUPTS();
}

/* False if the helper is gone. */
static bool
transfer(char *bytes, size_t size, int event)
{
	while (size > 0)
	{
		ssize_t moved = event == WL_SOCKET_READABLE
							? recv(helper.socket, bytes, size, MSG_DONTWAIT)
							: send(helper.socket, bytes, size, MSG_DONTWAIT);

		if (moved > 0)
		{
			bytes += moved;
			size -= moved;
		}
		else if (moved < 0 && (errno == EAGAIN || errno == EINTR))
			wait_for_socket(event);
		else
		{
			helper.left_request_unread = moved < 0 && (errno == EPIPE || errno == ECONNRESET);
			return false;
		}
	}
	return true;
}

static bool
read_all(void *bytes, size_t size)
{
	return transfer(bytes, size, WL_SOCKET_READABLE);
}

static bool
write_all(void *bytes, size_t size)
{
	return transfer(bytes, size, WL_SOCKET_WRITEABLE);
}

static bool
exchange(const HelperMessage *request, HelperMessage *reply, Arena *arena)
{
	if (helper.pid == 0)
		start_helper();
	return message_send(request, write_all, arena) && message_receive(reply, read_all, arena);
}

static void
report_end_of_helper(int status)
{
	int code = WIFEXITED(status) ? WEXITSTATUS(status) : 0;

	CHECK_FOR_INTERRUPTS();
	if (code == HELPER_EXIT_NO_MEMORY)
		host_out_of_memory(HELPER_NAME);
	if (code == HELPER_EXIT_OTHER_VERSION)
		ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				errmsg("%s is not of version %s, which this session has loaded", HELPER_NAME,
					   MOTIF_VERSION),
				errhint("Connect again, to load the version that is installed."));
	ereport(ERROR, errcode(ERRCODE_EXTERNAL_ROUTINE_EXCEPTION),
			errmsg("%s ended without an answer", HELPER_NAME),
			errdetail("The %s.", wait_result_to_str(status)));
}

static void
ask_with_one_retry(const HelperMessage *request, HelperMessage *reply, Arena *arena)
{
	bool was_running = helper.pid != 0;

	if (exchange(request, reply, arena))
		return;
	if (was_running && helper.left_request_unread)
	{
		stop_helper();
		if (exchange(request, reply, arena))
			return;
	}
	report_end_of_helper(stop_helper());
}

bool
host_ask_helper(const HelperMessage *request, HelperMessage *reply, Arena *arena)
{
	CHECK_FOR_INTERRUPTS();
	PG_TRY();
	{
		ask_with_one_retry(request, reply, arena);
	}
	PG_CATCH();
	{
		stop_helper();
		PG_RE_THROW();
	}
	PG_END_TRY();
	return reply->code != 0;
}

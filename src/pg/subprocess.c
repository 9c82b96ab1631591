/*
 * Runs a library that cannot be interrupted in a child process, which a cancel can simply kill.
 * The child calls nothing of the server's, and its crash is an error here rather than a restart.
 */
#include "pg/compat.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "miscadmin.h"
#include "storage/ipc.h"
#include "storage/latch.h"
#include "utils/wait_event.h"

#include "base/host.h"

typedef struct Child
{
	pid_t pid;
	int output;
} Child;

/* It must not run the server's signal handlers, dump its shared memory or outlive its backend. */
static void
detach_from_server(pid_t parent)
{
	struct rlimit no_core = {0, 0};
	sigset_t all;

	sigfillset(&all);
	sigprocmask(SIG_SETMASK, &all, NULL);
	setrlimit(RLIMIT_CORE, &no_core);
#ifdef __linux__
	prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
	if (getppid() != parent)
		_exit(1);
}

static void
send_result(int output, const char *result, size_t size)
{
	ssize_t written;

	while (size > 0 && (written = write(output, result, size)) > 0)
	{
		result += written;
		size -= written;
	}
}

static bool
receive_result(const Child *child, char *result, size_t size)
{
	while (size > 0)
	{
		int events =
			WaitLatchOrSocket(MyLatch, WL_LATCH_SET | WL_SOCKET_READABLE | WL_EXIT_ON_PM_DEATH,
							  child->output, -1, PG_WAIT_EXTENSION);
		ssize_t got;

		ResetLatch(MyLatch);
		CHECK_FOR_INTERRUPTS();
		if ((events & WL_SOCKET_READABLE) == 0)
			continue;
		got = read(child->output, result, size);
		if (got == 0 || (got < 0 && errno != EINTR))
			return false;
		result += Max(got, 0);
		size -= Max(got, 0);
	}
	return true;
}

static void
end_child(int code, Datum argument)
{
	const Child *child = (const Child *) DatumGetPointer(argument);

	close(child->output);
	kill(child->pid, SIGKILL);
	while (waitpid(child->pid, NULL, 0) < 0 && errno == EINTR)
		continue;
}

bool
host_run_in_subprocess(bool (*work)(void *state), void *state, void *result, size_t size)
{
	pid_t parent = getpid();
	int ends[2];
	Child child;
	bool ok;

	if (pipe(ends) != 0)
		ereport(ERROR, errcode(ERRCODE_INSUFFICIENT_RESOURCES),
				errmsg("could not create pipe: %m"));
	child = (Child){fork(), ends[0]};
	if (child.pid == 0)
	{
		detach_from_server(parent);
		if (work(state))
			send_result(ends[1], result, size);
		_exit(0);
	}
	close(ends[1]);
	if (child.pid < 0)
	{
		close(ends[0]);
		ereport(ERROR, errcode(ERRCODE_INSUFFICIENT_RESOURCES), errmsg("could not fork: %m"));
	}

	PG_ENSURE_ERROR_CLEANUP(end_child, PointerGetDatum(&child));
	ok = receive_result(&child, result, size);
	PG_END_ENSURE_ERROR_CLEANUP(end_child, PointerGetDatum(&child));
	end_child(0, PointerGetDatum(&child));
	return ok;
}

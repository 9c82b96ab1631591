/*
 * motif-helper runs coordgen and the InChI library for one backend, which starts it.
 *
 * Neither library can be interrupted, and neither checks every allocation.  Here a cancel can kill
 * them, and their crash harms nobody.  The program reads a request from its standard input, which
 * is a socket, writes the reply to the same socket, and waits for the next.  It keeps nothing from
 * one request to another, so it may be killed at any time.  pg/helper_process.c is the other side.
 */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

#include "chem/helper/tasks.h"

#define MAX_HELPER_BYTES ((rlim_t) 1 << 30)

void *
host_alloc(void *owner, size_t size)
{
	void *memory = malloc(size);

	if (memory == NULL)
		_exit(HELPER_EXIT_NO_MEMORY);
	return memory;
}

void
host_free(void *memory)
{
	free(memory);
}

/* A library that was refused memory may fail, crash or answer wrongly.  Only errno tells why. */
static void
exit_if_out_of_memory(void)
{
	if (errno == ENOMEM)
		_exit(HELPER_EXIT_NO_MEMORY);
}

static void
handle_crash(int signal_number)
{
	exit_if_out_of_memory();
	(void) raise(signal_number);
}

static bool
catch_crashes(void)
{
	struct sigaction once = {.sa_handler = handle_crash, .sa_flags = SA_RESETHAND};

	return sigaction(SIGSEGV, &once, NULL) == 0 && sigaction(SIGABRT, &once, NULL) == 0;
}

static void
close_descriptors_from(int first)
{
#ifdef SYS_close_range
	if (syscall(SYS_close_range, first, ~0U, 0) == 0)
		return;
#endif
	for (long descriptor = sysconf(_SC_OPEN_MAX) - 1; descriptor >= first; descriptor--)
		close((int) descriptor);
}

/* Gives up the server's files, log and directory, and leaves no core file. */
static bool
detach_from_server(void)
{
	struct rlimit no_core = {0, 0};
	int nowhere = open("/dev/null", O_WRONLY);
	bool ok = nowhere >= 0 && dup2(nowhere, STDOUT_FILENO) >= 0 &&
			  dup2(nowhere, STDERR_FILENO) >= 0 && chdir("/") == 0 &&
			  setrlimit(RLIMIT_CORE, &no_core) == 0;

	close_descriptors_from(STDERR_FILENO + 1);
	return ok;
}

/* On some graphs coordgen takes all the memory there is, and the kernel might kill the server. */
static bool
limit_memory(void)
{
	struct rlimit limit;

	if (getrlimit(RLIMIT_DATA, &limit) != 0)
		return false;
	limit.rlim_cur = MIN_OF(limit.rlim_cur, MAX_HELPER_BYTES);
	return setrlimit(RLIMIT_DATA, &limit) == 0;
}

/* An idle helper sees its socket close, but a busy one has to be killed. */
static bool
end_with_parent(long parent)
{
#ifdef __linux__
	prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
	return getppid() == parent;
}

static bool
read_all(void *bytes, size_t size)
{
	return fread(bytes, 1, size, stdin) == size;
}

static bool
write_all(void *bytes, size_t size)
{
	for (size_t done = 0; done < size;)
	{
		ssize_t written = write(STDIN_FILENO, (char *) bytes + done, size - done);

		if (written <= 0)
			return false;
		done += written;
	}
	return true;
}

static bool
serve_request(Arena *arena)
{
	HelperMessage request;
	HelperMessage reply;

	if (!message_receive(&request, read_all, arena))
		return false;
	errno = 0;
	reply = run_helper_task(&request, arena);
	exit_if_out_of_memory();
	return message_send(&reply, write_all, arena);
}

/* The arguments are the version of the backend's library, and the backend's process id. */
int
main(int argc, char **argv)
{
	if (argc != 3)
	{
		(void) fputs("motif-helper is started by the motif extension, not by hand.\n", stderr);
		return EXIT_FAILURE;
	}
	if (strcmp(argv[1], MOTIF_VERSION) != 0)
		return HELPER_EXIT_OTHER_VERSION;
	if (!end_with_parent(strtol(argv[2], NULL, 10)) || !detach_from_server() || !catch_crashes() ||
		!limit_memory())
		return EXIT_FAILURE;
	for (bool more = true; more;)
	{
		StackArena stack;

		more = serve_request(arena_on_stack(&stack));
		arena_release(&stack.arena);
	}
	return EXIT_SUCCESS;
}

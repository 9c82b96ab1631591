#include "load/messages.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#define LONGEST_MESSAGE 2000
#define ERASE_LINE "\r\033[K"

static bool quiet;
static bool progress_shown; /* guarded by the lock of stderr */

void
load_be_quiet(void)
{
	quiet = true;
}

void
load_clear_progress(void)
{
	flockfile(stderr);
	if (progress_shown)
		(void) fputs(ERASE_LINE, stderr);
	progress_shown = false;
	funlockfile(stderr);
}

void
load_say(const char *label, const char *format, va_list arguments)
{
	char message[LONGEST_MESSAGE];
	int length = vsnprintf(message, sizeof(message), format, arguments);

	length = MIN_OF(length, LONGEST_MESSAGE - 1);
	while (length > 0 && message[length - 1] == '\n')
		length--;

	/* Messages quote the input, which must not get to command the terminal. */
	for (int i = 0; i < length; i++)
	{
		if ((unsigned char) message[i] < ' ' && message[i] != '\n' && message[i] != '\t')
			message[i] = '?';
	}
	flockfile(stderr);
	load_clear_progress();
	(void) fprintf(stderr, "%s: %s%.*s\n", program_name, label, length, message);
	funlockfile(stderr);
}

void
load_warn(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	load_say("warning: ", format, arguments);
	va_end(arguments);
}

void
load_note(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	if (!quiet)
		load_say("", format, arguments);
	va_end(arguments);
}

void
load_show_progress(const char *format, ...)
{
	va_list arguments;

	if (quiet || !isatty(STDERR_FILENO))
		return;
	va_start(arguments, format);
	flockfile(stderr);
	(void) fputs(ERASE_LINE, stderr);
	(void) vfprintf(stderr, format, arguments);
	progress_shown = true;
	funlockfile(stderr);
	va_end(arguments);
}

double
seconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (double) now.tv_sec + (double) now.tv_nsec / 1e9;
}

/* What motif-load and motif-dump say on standard error.  Any thread may call these. */
#ifndef MOTIF_LOAD_MESSAGES_H
#define MOTIF_LOAD_MESSAGES_H

#include <stdarg.h>

#include "base/host.h"

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* Each program defines this and the next. */
extern const char program_name[];

/* Ends the program, after undoing its work and saying what is left of it. */
extern void load_fail(const char *format, ...) PRINTF_LIKE(1) __attribute__((noreturn, cold));

/* Something that may not be what the user wants. */
extern void load_warn(const char *format, ...) PRINTF_LIKE(1);

/* Something that the loader has decided for itself. */
extern void load_note(const char *format, ...) PRINTF_LIKE(1);

/* On a terminal, a line that the next message replaces. */
extern void load_show_progress(const char *format, ...) PRINTF_LIKE(1);
extern void load_clear_progress(void);

/* For rates, and for the pace of progress. */
#define PROGRESS_SECONDS 0.2
extern double seconds_now(void);

/* Turns off notes and progress. */
extern void load_be_quiet(void);

extern void load_say(const char *label, const char *format, va_list arguments)
	__attribute__((format(printf, 2, 0)));

#endif

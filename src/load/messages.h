/* What the loader says on standard error.  Any thread may call these. */
#ifndef MOTIF_LOAD_MESSAGES_H
#define MOTIF_LOAD_MESSAGES_H

#include <stdarg.h>

#include "base/host.h"

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* Ends the program, after undoing the load and saying what is left of it; see transactions.h. */
extern void load_fail(const char *format, ...) PRINTF_LIKE(1) __attribute__((noreturn, cold));

/* Something that may not be what the user wants. */
extern void load_warn(const char *format, ...) PRINTF_LIKE(1);

/* Something that the loader has decided for itself. */
extern void load_note(const char *format, ...) PRINTF_LIKE(1);

/* On a terminal, a line that the next message replaces. */
extern void load_show_progress(const char *format, ...) PRINTF_LIKE(1);
extern void load_clear_progress(void);

/* Turns off notes and progress. */
extern void load_be_quiet(void);

extern void load_say(const char *label, const char *format, va_list arguments)
	__attribute__((format(printf, 2, 0)));

#endif

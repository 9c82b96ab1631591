/* What the command lines of motif-load and motif-dump share. */
#ifndef MOTIF_LOAD_COMMAND_LINE_H
#define MOTIF_LOAD_COMMAND_LINE_H

#include "load/messages.h"

typedef enum PasswordPrompt
{
	PROMPT_IF_NEEDED,
	PROMPT_NEVER,
	PROMPT_ALWAYS,
} PasswordPrompt;

/* What is NULL is left to libpq, and so to the PG* variables. */
typedef struct ServerOptions
{
	const char *dbname;
	const char *host;
	const char *port;
	const char *user;
	PasswordPrompt prompt;
} ServerOptions;

/* A program numbers its own long options after this one. */
#define OPTION_HELP 256

#define COMMON_SHORT_OPTIONS "d:h:p:U:wWV"

/* clang-format off */
#define COMMON_LONG_OPTIONS \
	{"dbname", required_argument, NULL, 'd'}, \
	{"host", required_argument, NULL, 'h'}, \
	{"port", required_argument, NULL, 'p'}, \
	{"username", required_argument, NULL, 'U'}, \
	{"no-password", no_argument, NULL, 'w'}, \
	{"password", no_argument, NULL, 'W'}, \
	{"version", no_argument, NULL, 'V'}, \
	{"help", no_argument, NULL, OPTION_HELP}
/* clang-format on */

/* Exits after --help, --version or an unknown option.  "help" is the program's own part of it. */
extern void apply_common_option(int option, const char *value, const char *help,
								ServerOptions *server);

extern void print_help(const char *help) __attribute__((noreturn));

/* Exits over a mistake in the command line. */
extern void refuse_usage(const char *format, ...) PRINTF_LIKE(1) __attribute__((noreturn));

#endif

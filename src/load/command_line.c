#include "load/command_line.h"

#include <stdio.h>
#include <stdlib.h>

#define EXIT_USAGE 2

/* The Makefile takes it from motif.control. */
#ifndef MOTIF_VERSION
#define MOTIF_VERSION "unknown"
#endif

static const char common_help[] =
	"Connecting, as in psql:\n"
	"  -d, --dbname=DBNAME          a database, a connection string or a URI\n"
	"  -h, --host=HOST              the server's host or socket directory\n"
	"  -p, --port=PORT              its port\n"
	"  -U, --username=USER          the role\n"
	"  -w, --no-password            never ask for a password\n"
	"  -W, --password               ask for a password at once\n"
	"\n"
	"  -V, --version                print the version\n"
	"  -?, --help                   print this\n";

static void __attribute__((noreturn)) point_to_help(void)
{
	(void) fprintf(stderr, "Try \"%s --help\".\n", program_name);
	exit(EXIT_USAGE);
}

void
refuse_usage(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	load_say("error: ", format, arguments);
	va_end(arguments);
	point_to_help();
}

void
print_help(const char *help)
{
	exit(printf("%s\n%s", help, common_help) < 0 ? EXIT_FAILURE : EXIT_SUCCESS);
}

void
apply_common_option(int option, const char *value, const char *help, ServerOptions *server)
{
	switch (option)
	{
		case 'd':
			server->dbname = value;
			break;
		case 'h':
			server->host = value;
			break;
		case 'p':
			server->port = value;
			break;
		case 'U':
			server->user = value;
			break;
		case 'w':
		case 'W':
			server->prompt = option == 'w' ? PROMPT_NEVER : PROMPT_ALWAYS;
			break;
		case 'V':
			exit(printf("%s %s\n", program_name, MOTIF_VERSION) < 0 ? EXIT_FAILURE : EXIT_SUCCESS);
		case OPTION_HELP:
			print_help(help);
		default:
			point_to_help();
	}
}

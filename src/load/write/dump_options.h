/* The command line of motif-dump. */
#ifndef MOTIF_LOAD_DUMP_OPTIONS_H
#define MOTIF_LOAD_DUMP_OPTIONS_H

#include "load/command_line.h"
#include "load/format.h"

typedef struct DumpOptions
{
	ServerOptions server;
	const char *table; /* one of these two is NULL */
	const char *query;
	const char *path; /* NULL for standard output */
	bool is_gzipped;
	Format format; /* FORMAT_UNKNOWN leaves it to the kind of structure */
	char delimiter;
	const char *column;
	const char *name_column;
	const char *molfile_column;
	const char *fields; /* names between commas; NULL for all */
	bool as_v3000;
} DumpOptions;

/* Exits after --help, --version or a mistake. */
extern DumpOptions dump_options_parse(int argc, char **argv);

#endif

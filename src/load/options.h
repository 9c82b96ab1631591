/* The command line of motif-load. */
#ifndef MOTIF_LOAD_OPTIONS_H
#define MOTIF_LOAD_OPTIONS_H

#include "load/command_line.h"
#include "load/format.h"

#define MAX_JOBS 64

/* Arguments for the netgraph_from_* functions. */
typedef struct NetworkOptions
{
	const char *node_name;
	const char *node_label;
	const char *edge_label;
	const char *missing;
} NetworkOptions;

typedef struct Options
{
	ServerOptions server;
	ReadOptions reading;
	NetworkOptions network;
	const char *table;
	const char *column;
	const char *molfile_column;
	const char *index_method; /* NULL for no index */
	const char *rejects_path;
	int max_rejects; /* -1 for any number */
	int jobs;
	bool skip_duplicates;
	bool quiet;
	const char *const *paths; /* "-" is standard input */
	int path_count;
} Options;

/* Exits after --help, --version or a mistake. */
extern void options_parse(int argc, char **argv, Options *options);

#endif

#include "load/options.h"

#include <ctype.h>
#include <getopt.h>
#include <stdlib.h>
#include <unistd.h>

static const char help[] =
	"motif-load stores files of molecules, reactions, patterns or networks in PostgreSQL.\n"
	"\n"
	"Usage: motif-load --table NAME [OPTION]... [FILE]...\n"
	"\n"
	"A FILE is SDF, SMILES, SMARTS, CSV, TSV, RXN or RDF; or GML, GraphML, GEXF, Pajek, SIF, DOT,\n"
	"an edge list or a matrix.  It may be gzipped.  With no FILE, or with -, standard input is read.\n"
	"\n"
	"Storing:\n"
	"  -t, --table=NAME             the table, which is created if it is missing\n"
	"  -c, --column=NAME            its column for structures (mol) or networks (graph)\n"
	"      --type=TYPE              molgraph, molpattern, molreaction or moltransform\n"
	"      --molfile-column=NAME    a text column that keeps each drawing\n"
	"  -i, --index[=METHOD]         index that column afterwards, using motif or gist\n"
	"  -j, --jobs=N                 load over N connections\n"
	"  -r, --rejects=FILE           where rejected records go (NAME.rejects.csv)\n"
	"      --max-rejects=N          store nothing if more than N are rejected\n"
	"      --skip-duplicates        pass over rows whose unique key the table already has\n"
	"  -q, --quiet                  print only warnings and errors\n"
	"\n"
	"Reading (all found from the file by default):\n"
	"  -f, --format=FORMAT          sdf, smiles, csv, tsv, rxn, rdf, gml, graphml, gexf, pajek,\n"
	"                               sif, dot, edgelist, matrix\n"
	"  -E, --encoding=NAME          the encoding, as iconv names it\n"
	"  -F, --delimiter=CHARACTER    what parts the cells; also \"tab\" or \"space\"\n"
	"      --header=LINE            the number of the header's line, or 0 for none\n"
	"  -s, --structure-field=FIELD  the field with the structures, by name or number\n"
	"  -n, --name-field=FIELD       the field with their names\n"
	"\n"
	"Networks:\n"
	"      --directed, --undirected for an edge list, a matrix or SIF\n"
	"      --source-field=FIELD, --target-field=FIELD\n"
	"                               the fields of an edge list that hold each edge's ends\n"
	"      --node-name=ATTRIBUTE, --node-label=ATTRIBUTE, --edge-label=ATTRIBUTE\n"
	"                               what gives names and labels; in an edge list, a field\n"
	"      --missing=TEXT           what stands for no node in an edge list, such as NA\n";

enum
{
	OPTION_MAX_REJECTS = OPTION_HELP + 1,
	OPTION_MOLFILE_COLUMN,
	OPTION_TYPE,
	OPTION_SKIP_DUPLICATES,
	OPTION_HEADER,
	OPTION_DIRECTED,
	OPTION_UNDIRECTED,
	OPTION_SOURCE_FIELD,
	OPTION_TARGET_FIELD,
	OPTION_NODE_NAME,
	OPTION_NODE_LABEL,
	OPTION_EDGE_LABEL,
	OPTION_MISSING,
};

static const char short_options[] = "t:c:ij:r:qf:E:F:s:n:" COMMON_SHORT_OPTIONS;
static const struct option long_options[] = {
	{"table", required_argument, NULL, 't'},
	{"column", required_argument, NULL, 'c'},
	{"type", required_argument, NULL, OPTION_TYPE},
	{"molfile-column", required_argument, NULL, OPTION_MOLFILE_COLUMN},
	{"index", optional_argument, NULL, 'i'},
	{"jobs", required_argument, NULL, 'j'},
	{"rejects", required_argument, NULL, 'r'},
	{"max-rejects", required_argument, NULL, OPTION_MAX_REJECTS},
	{"skip-duplicates", no_argument, NULL, OPTION_SKIP_DUPLICATES},
	{"quiet", no_argument, NULL, 'q'},
	{"format", required_argument, NULL, 'f'},
	{"encoding", required_argument, NULL, 'E'},
	{"delimiter", required_argument, NULL, 'F'},
	{"header", required_argument, NULL, OPTION_HEADER},
	{"structure-field", required_argument, NULL, 's'},
	{"name-field", required_argument, NULL, 'n'},
	{"directed", no_argument, NULL, OPTION_DIRECTED},
	{"undirected", no_argument, NULL, OPTION_UNDIRECTED},
	{"source-field", required_argument, NULL, OPTION_SOURCE_FIELD},
	{"target-field", required_argument, NULL, OPTION_TARGET_FIELD},
	{"node-name", required_argument, NULL, OPTION_NODE_NAME},
	{"node-label", required_argument, NULL, OPTION_NODE_LABEL},
	{"edge-label", required_argument, NULL, OPTION_EDGE_LABEL},
	{"missing", required_argument, NULL, OPTION_MISSING},
	COMMON_LONG_OPTIONS,
	{NULL, 0, NULL, 0},
};

static int
parse_number(const char *option, const char *text, int lowest, int highest)
{
	char *end;
	long number = strtol(text, &end, 10);

	if (end == text || *end != '\0' || number < lowest || number > highest)
		refuse_usage("%s takes a number from %d to %d, not \"%s\"", option, lowest, highest, text);
	return (int) number;
}

static char
parse_delimiter(const char *text)
{
	if (strcmp(text, "tab") == 0 || strcmp(text, "\\t") == 0)
		return '\t';
	if (strcmp(text, "space") == 0)
		return ' ';
	if (strlen(text) != 1 || !isascii(text[0]) || strchr("\"\r\n", text[0]) != NULL)
		refuse_usage("--delimiter takes one ASCII character, \"tab\" or \"space\", not \"%s\"",
					 text);
	return text[0];
}

static const char *
parse_index_method(const char *text)
{
	if (text == NULL)
		return "motif";
	if (strcmp(text, "motif") != 0 && strcmp(text, "gist") != 0)
		refuse_usage("--index takes \"motif\" or \"gist\", not \"%s\"", text);
	return text;
}

/* Where an option's value goes, if it is kept as it is given. */
static const char **
text_option(int option, Options *options)
{
	const struct
	{
		int option;
		const char **place;
	} places[] = {
		{'t', &options->table},
		{'c', &options->column},
		{OPTION_MOLFILE_COLUMN, &options->molfile_column},
		{'r', &options->rejects_path},
		{'E', &options->reading.encoding},
		{'s', &options->reading.structure_field},
		{'n', &options->reading.name_field},
		{OPTION_SOURCE_FIELD, &options->reading.source_field},
		{OPTION_TARGET_FIELD, &options->reading.target_field},
		{OPTION_NODE_NAME, &options->network.node_name},
		{OPTION_NODE_LABEL, &options->network.node_label},
		{OPTION_EDGE_LABEL, &options->network.edge_label},
		{OPTION_MISSING, &options->network.missing},
	};

	for (int i = 0; i < COUNT_OF(places); i++)
	{
		if (places[i].option == option)
			return places[i].place;
	}
	return NULL;
}

static void
apply_option(int option, const char *value, Options *options)
{
	ReadOptions *reading = &options->reading;

	switch (option)
	{
		case 'i':
			options->index_method = parse_index_method(value);
			break;
		case 'j':
			options->jobs = parse_number("--jobs", value, 1, MAX_JOBS);
			break;
		case OPTION_MAX_REJECTS:
			options->max_rejects = parse_number("--max-rejects", value, 0, INT32_MAX);
			break;
		case OPTION_SKIP_DUPLICATES:
			options->skip_duplicates = true;
			break;
		case 'q':
			options->quiet = true;
			break;
		case 'f':
			reading->format = format_named(span_of(value));
			if (reading->kind == KIND_UNKNOWN)
				reading->kind = kind_named(span_of(value));
			if (reading->format == FORMAT_UNKNOWN)
				refuse_usage("unknown format \"%s\"", value);
			break;
		case 'F':
			reading->delimiter = parse_delimiter(value);
			break;
		case OPTION_HEADER:
			reading->header_line = parse_number("--header", value, 0, INT32_MAX);
			if (reading->header_line == 0)
				reading->header_line = NO_HEADER;
			break;
		case OPTION_DIRECTED:
		case OPTION_UNDIRECTED:
			reading->direction_given = true;
			reading->directed = option == OPTION_DIRECTED;
			break;
		case OPTION_TYPE:
			reading->kind = kind_of_type(value);
			if (reading->kind == KIND_UNKNOWN || reading->kind == KIND_NETWORK)
				refuse_usage(
					"--type takes molgraph, molpattern, molreaction or moltransform, not \"%s\"",
					value);
			break;
		default:
			apply_common_option(option, value, help, &options->server);
	}
}

static void
check_field_number(const char *option, const char *field)
{
	if (field != NULL && field[strspn(field, "-0123456789")] == '\0' && numbered_field(field) < 0)
		refuse_usage("%s takes a heading, or a number from 1, not \"%s\"", option, field);
}

void
options_parse(int argc, char **argv, Options *options)
{
	static const char *const standard_input[] = {"-"};
	int option;

	*options = (Options){.max_rejects = -1, .jobs = 1, .paths = standard_input, .path_count = 1};
	if (argc > 1 && strcmp(argv[1], "-?") == 0)
		print_help(help);
	while ((option = getopt_long(argc, argv, short_options, long_options, NULL)) != -1)
	{
		const char **place = text_option(option, options);

		if (place != NULL)
			*place = optarg;
		else
			apply_option(option, optarg, options);
	}
	if (options->table == NULL || options->table[0] == '\0')
		refuse_usage("--table is missing");
	check_field_number("--source-field", options->reading.source_field);
	check_field_number("--target-field", options->reading.target_field);
	if (optind < argc)
	{
		options->paths = (const char *const *) argv + optind;
		options->path_count = argc - optind;
	}
	else if (isatty(STDIN_FILENO))
		refuse_usage("name a file, or pipe one in");
}

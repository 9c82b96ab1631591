#include "load/write/dump_options.h"

#include <getopt.h>
#include <strings.h>

static const char help[] =
	"motif-dump writes molecules, reactions or patterns from PostgreSQL to a file.\n"
	"\n"
	"Usage: motif-dump --table NAME [OPTION]... [FILE]\n"
	"       motif-dump --query SQL [OPTION]... [FILE]\n"
	"\n"
	"The FILE's extension gives the format, and .gz compresses it.  With no FILE, or with -,\n"
	"standard output is written.\n"
	"\n"
	"Rows and columns:\n"
	"  -t, --table=NAME             a table or a view\n"
	"  -Q, --query=SQL              a query, whose order is kept\n"
	"  -c, --column=NAME            the column with the structures, if there are several\n"
	"  -n, --name-column=NAME       the column with their names (name)\n"
	"      --molfile-column=NAME    the column with the drawings that were kept (molfile)\n"
	"      --fields=NAME,...        write only these other columns\n"
	"      --no-fields              write no other columns\n"
	"\n"
	"Writing:\n"
	"  -o, --output=FILE            the same as FILE\n"
	"  -f, --format=FORMAT          sdf, smiles, csv, tsv, rdf or rxn\n"
	"      --v3000                  draw in V3000 even where V2000 would do\n"
	"  -q, --quiet                  print only warnings and errors\n";

enum
{
	OPTION_MOLFILE_COLUMN = OPTION_HELP + 1,
	OPTION_FIELDS,
	OPTION_NO_FIELDS,
	OPTION_V3000,
};

static const char short_options[] = "t:Q:c:n:o:f:q" COMMON_SHORT_OPTIONS;
static const struct option long_options[] = {
	{"table", required_argument, NULL, 't'},
	{"query", required_argument, NULL, 'Q'},
	{"column", required_argument, NULL, 'c'},
	{"name-column", required_argument, NULL, 'n'},
	{"molfile-column", required_argument, NULL, OPTION_MOLFILE_COLUMN},
	{"fields", required_argument, NULL, OPTION_FIELDS},
	{"no-fields", no_argument, NULL, OPTION_NO_FIELDS},
	{"output", required_argument, NULL, 'o'},
	{"format", required_argument, NULL, 'f'},
	{"v3000", no_argument, NULL, OPTION_V3000},
	{"quiet", no_argument, NULL, 'q'},
	COMMON_LONG_OPTIONS,
	{NULL, 0, NULL, 0},
};

static bool
set_format(DumpOptions *options, Span name)
{
	options->format = format_named(name);
	options->delimiter = span_is_word(name, "csv") ? ',' : '\t';
	return options->format != FORMAT_UNKNOWN && !format_is_network(options->format);
}

static void
apply_option(int option, const char *value, DumpOptions *options)
{
	switch (option)
	{
		case 't':
			options->table = value;
			break;
		case 'Q':
			options->query = value;
			break;
		case 'c':
			options->column = value;
			break;
		case 'n':
			options->name_column = value;
			break;
		case OPTION_MOLFILE_COLUMN:
			options->molfile_column = value;
			break;
		case OPTION_FIELDS:
		case OPTION_NO_FIELDS:
			options->fields = option == OPTION_FIELDS ? value : "";
			break;
		case 'o':
			options->path = value;
			break;
		case 'f':
			if (!set_format(options, span_of(value)))
				refuse_usage("--format takes sdf, smiles, csv, tsv, rdf or rxn, not \"%s\"", value);
			break;
		case OPTION_V3000:
			options->as_v3000 = true;
			break;
		case 'q':
			load_be_quiet();
			break;
		default:
			apply_common_option(option, value, help, &options->server);
	}
}

static void
read_extension(DumpOptions *options)
{
	size_t length = strlen(options->path);
	Span extension;

	path_stem(options->path, &extension);
	options->is_gzipped = length > 3 && strcasecmp(options->path + length - 3, ".gz") == 0;
	if (options->format == FORMAT_UNKNOWN && extension.length > 0 &&
		!set_format(options, extension))
		refuse_usage("the name \"%s\" gives no format that can be written; give --format",
					 options->path);
}

DumpOptions
dump_options_parse(int argc, char **argv)
{
	DumpOptions options = {.delimiter = '\t'};
	int option;

	if (argc > 1 && strcmp(argv[1], "-?") == 0)
		print_help(help);
	while ((option = getopt_long(argc, argv, short_options, long_options, NULL)) != -1)
		apply_option(option, optarg, &options);
	if ((options.table == NULL) == (options.query == NULL))
		refuse_usage("give either --table or --query");
	if (argc - optind + (options.path != NULL) > 1)
		refuse_usage("only one file can be written");
	if (optind < argc)
		options.path = argv[optind];
	if (options.path != NULL && strcmp(options.path, "-") == 0)
		options.path = NULL;
	if (options.path != NULL)
		read_extension(&options);
	return options;
}

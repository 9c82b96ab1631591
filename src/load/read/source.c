#include "load/read/source.h"

#include "chem/molfile/sdf.h"
#include "load/read/kind_guess.h"
#include "load/read/network_guess.h"
#include "load/read/rd_file.h"

static bool
asks_for_edges(const ReadOptions *options)
{
	return options->direction_given || options->source_field != NULL ||
		   options->target_field != NULL;
}

static Format
format_from_name(const ReadOptions *options, Span extension)
{
	Format format = options->format != FORMAT_UNKNOWN ? options->format : format_named(extension);

	return format == FORMAT_CSV && asks_for_edges(options) ? FORMAT_EDGELIST : format;
}

static Format
settle_format(Format by_name, Span start, const Origin *origin)
{
	Format format = by_name != FORMAT_UNKNOWN ? by_name : format_from_content(start);

	if (format != FORMAT_UNKNOWN)
		return format;
	if (!asks_for_edges(origin->options) && !looks_like_edge_list(start))
		return FORMAT_UNKNOWN;
	return FORMAT_EDGELIST;
}

static void
skip_to_line(Input *input, int line)
{
	while (input->line < line)
	{
		Span window = input_window(input);

		if (window.length > 0)
			input_advance(input, span_take_line(&window).length + 1);
		else if (!input_extend(input))
			load_fail("%s ends before line %d, which is to be its header", input->name, line);
	}
}

static Span
sniff(Input *input)
{
	bool more = true;

	while (more && input_window(input).length < SNIFFED_BYTES)
		more = input_extend(input);
	return input_window(input);
}

static const char *
describe_name_field(const ColumnMap *map, Arena *arena)
{
	if (map->name_field < 0 || map->delimiter == DELIMITER_SMILES)
		return "";
	return arena_printf(arena, "; the names are in field %d, \"%s\"", map->name_field + 1,
						map->names[map->name_field]);
}

static const ColumnMap *
read_header(Input *input, const Origin *origin, Guess guess, Arena *arena)
{
	const ColumnMap *map = column_map_make(guess, origin->name, origin->options, arena);

	input_advance(input, map->preamble);
	if (map->has_header)
		load_note("%s: line %lld is the header, and the structures are in field %d, \"%s\"%s",
				  origin->name, (long long) input->line - 1, map->structure_field + 1,
				  map->names[map->structure_field], describe_name_field(map, arena));
	else if (map->delimiter != DELIMITER_SMILES)
		load_note("%s: there is no header, and the structures are in field %d", origin->name,
				  map->structure_field + 1);
	return map;
}

/* Delimited text holds structures, unless it has none to speak of and does look like a network. */
static void
open_delimited(Input *input, Origin *origin, Arena *arena)
{
	const ReadOptions *options = origin->options;
	Format network = FORMAT_UNKNOWN;
	Guess guess;

	skip_to_line(input, options->header_line);
	if (origin->kind != KIND_UNKNOWN)
		guess = guess_columns(sniff(input), origin->format, origin->kind, options, arena);
	else
		guess = guess_kind_and_columns(sniff(input), origin->format, options, arena);
	if (origin->format != FORMAT_SMILES && options->structure_field == NULL &&
		origin->kind == KIND_UNKNOWN &&
		(guess.sample == NULL || guess.sample->kind == KIND_MOLECULE))
		network = guess_network(input_window(input), guess, arena);
	if (network != FORMAT_UNKNOWN)
		origin->format = network;
	else
		origin->column_map = read_header(input, origin, guess, arena);
}

static StructureKind
settle_kind(const Origin *origin, Span start)
{
	bool has_arrow = origin->format == FORMAT_RXN ||
					 (origin->format == FORMAT_RDF && !rd_file_has_molecules(start));

	if (format_is_network(origin->format))
		return KIND_NETWORK;
	if (origin->column_map != NULL)
		return origin->column_map->kind;
	if (origin->kind == KIND_UNKNOWN)
		return has_arrow ? KIND_REACTION : KIND_MOLECULE;
	if (has_arrow != kind_has_arrow(origin->kind) && !span_is_blank(start))
		load_fail("%s holds %s, not %s", origin->name, has_arrow ? "reactions" : "molfiles",
				  kind_names[origin->kind].plural);
	return origin->kind;
}

/* The server's readers speak only of what a file leaves open. */
static void
note_network(Span start, const Origin *origin, bool is_guessed, Arena *arena)
{
	if (is_guessed)
		load_note(
			"%s: reading %s.  If it holds molecules, give --format=csv and --structure-field.",
			origin->name, origin->format == FORMAT_MATRIX ? "a matrix" : "an edge list");
	if (!origin->options->direction_given && is_said_to_be_directed(start, arena))
		load_note("%s: the file says that the network is directed", origin->name);
}

void
source_open(RecordSource *source, int descriptor, const char *path, const ReadOptions *options,
			Arena *arena)
{
	Origin *origin = ARENA_ZEROS(arena, Origin, 1);
	Input *input = &source->input;
	Span extension = span_of("");
	Format format;

	origin->name = path != NULL ? path : "standard input";
	origin->stem = path != NULL ? span_copy(path_stem(path, &extension), arena) : NULL;
	origin->options = options;
	origin->kind = options->kind != KIND_UNKNOWN ? options->kind : kind_named(extension);
	format = format_from_name(options, extension);
	*source = (RecordSource){.input = {.name = origin->name}, .origin = origin};
	input->limit = format_is_network(format) ? MAX_NETWORK_MEGABYTES : MAX_RECORD_MEGABYTES;
	input_open(input, descriptor, options->encoding, arena);
	if (span_is_blank(sniff(input)) && !input_extend(input) && !format_is_network(format))
		format = FORMAT_SDF; /* which needs no header, and will find no records */

	origin->format = settle_format(format, input_window(input), origin);
	if (origin->format == FORMAT_UNKNOWN || format_is_delimited(origin->format))
		open_delimited(input, origin, arena);
	origin->kind = settle_kind(origin, input_window(input));
	if (origin->kind != options->kind && origin->kind != KIND_MOLECULE &&
		origin->kind != KIND_NETWORK)
		load_note("%s: reading %s, as %s", origin->name, kind_names[origin->kind].plural,
				  kind_names[origin->kind].type);
	if (format_is_network(origin->format))
		input->limit = MAX_NETWORK_MEGABYTES;
	if (origin->format == FORMAT_EDGELIST || origin->format == FORMAT_MATRIX)
		note_network(input_window(input), origin, origin->format != format, arena);
}

void
source_close(RecordSource *source)
{
	input_close(&source->input);
}

static size_t
measure_mdl_record(Input *input, Format format)
{
	size_t length;

	while ((length = format == FORMAT_SDF ? sdf_record_length(input_window(input))
										  : rd_record_length(input_window(input), format)) == 0)
	{
		input_check_length(input, input_window(input).length);
		if (!input_extend(input))
			return input_window(input).length;
	}
	return length;
}

/* A quote that is never closed, or only by a stray one, costs at most its own line. */
static size_t
measure_row(Input *input, const ColumnMap *map)
{
	bool is_partial = true;
	size_t length;
	Span row;

	while ((length = row_length(input_window(input), map->delimiter, is_partial)) == 0 &&
		   is_partial)
		is_partial = input_window(input).length <= MAX_RECORD_BYTES && input_extend(input);
	row = (Span){input_window(input).chars, (ptrdiff_t) length};
	return row_hides_records(map, row) ? span_take_line(&row).length + 1 : length;
}

static size_t
measure_file(Input *input)
{
	while (input_extend(input))
		input_check_length(input, input_window(input).length);
	return input_window(input).length;
}

static size_t
measure_record(RecordSource *source)
{
	if (source->origin->column_map != NULL)
		return measure_row(&source->input, source->origin->column_map);
	if (format_is_network(source->origin->format))
		return measure_file(&source->input);
	return measure_mdl_record(&source->input, source->origin->format);
}

static bool
record_counts(const Origin *origin, Span record)
{
	if (origin->column_map != NULL)
		return row_is_record(origin->column_map, record);
	if (format_is_network(origin->format))
		return !span_is_blank(record);
	return origin->format == FORMAT_SDF ? !sdf_record_is_blank(record)
										: !rd_record_is_blank(record);
}

bool
source_next(RecordSource *source, Span *record)
{
	do
	{
		input_advance(&source->input, source->taken);
		source->taken = measure_record(source);
		input_check_length(&source->input, source->taken);
		*record = (Span){input_window(&source->input).chars, source->taken};
	} while (record->length > 0 && !record_counts(source->origin, *record));
	return record->length > 0;
}

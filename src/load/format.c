#include "load/format.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "chem/molfile/sdf.h"

#define SNIFFED_LINES 50

int
numbered_field(const char *option)
{
	if (option == NULL || strlen(option) > 6 || option[strspn(option, "0123456789")] != '\0')
		return -1;
	return (int) strtol(option, NULL, 10) - 1;
}

static bool
take_word(Span *text, const char *word)
{
	size_t length = strlen(word);

	if (text->length < length || strncasecmp(text->chars, word, length) != 0 ||
		(text->length > length && isalnum((unsigned char) text->chars[length])))
		return false;
	*text = span_trim(span_after(*text, length));
	return true;
}

typedef struct FormatName
{
	const char *name;
	Format format;
	StructureKind kind;
} FormatName;

static const FormatName format_names[] = {
	{"sdf", FORMAT_SDF},
	{"sd", FORMAT_SDF},
	{"mol", FORMAT_SDF},
	{"smiles", FORMAT_SMILES},
	{"smi", FORMAT_SMILES},
	{"cxsmiles", FORMAT_SMILES},
	{"ism", FORMAT_SMILES},
	{"can", FORMAT_SMILES},
	{"smarts", FORMAT_SMILES, KIND_PATTERN},
	{"sma", FORMAT_SMILES, KIND_PATTERN},
	{"rsmi", FORMAT_SMILES, KIND_REACTION},
	{"smirks", FORMAT_SMILES, KIND_TRANSFORM},
	{"csv", FORMAT_CSV},
	{"tsv", FORMAT_CSV},
	{"tab", FORMAT_CSV},
	{"rxn", FORMAT_RXN},
	{"rdf", FORMAT_RDF},
	{"rd", FORMAT_RDF},
	{"gml", FORMAT_GML},
	{"graphml", FORMAT_GRAPHML},
	{"pajek", FORMAT_PAJEK},
	{"net", FORMAT_PAJEK},
	{"paj", FORMAT_PAJEK},
	{"sif", FORMAT_SIF},
	{"edges", FORMAT_EDGELIST},
	{"edgelist", FORMAT_EDGELIST},
	{"ncol", FORMAT_EDGELIST},
	{"el", FORMAT_EDGELIST},
	{"mtx", FORMAT_EDGELIST},
	{"dot", FORMAT_DOT},
	{"gv", FORMAT_DOT},
	{"gexf", FORMAT_GEXF},
	{"matrix", FORMAT_MATRIX},
};

static FormatName
find_format_name(Span name)
{
	for (int i = 0; i < COUNT_OF(format_names); i++)
	{
		if (name.length == strlen(format_names[i].name) && take_word(&name, format_names[i].name))
			return format_names[i];
	}
	return (FormatName){0};
}

Format
format_named(Span name)
{
	return find_format_name(name).format;
}

StructureKind
kind_named(Span name)
{
	return find_format_name(name).kind;
}

static Span
take_extension(Span *name)
{
	for (size_t length = name->length; length > 1; length--)
	{
		if (name->chars[length - 1] == '.')
		{
			Span extension = span_after(*name, length);

			name->length = length - 1;
			return extension;
		}
	}
	return span_of("");
}

Span
path_stem(const char *path, Span *extension)
{
	const char *slash = strrchr(path, '/');
	Span name = span_of(slash != NULL ? slash + 1 : path);

	*extension = take_extension(&name);
	if (extension->length == 2 && take_word(extension, "gz"))
		*extension = take_extension(&name);
	return name;
}

/* By whichever root element comes first. */
static Format
xml_format(Span text)
{
	for (; text.length > 0 && !span_starts_with(text, "<graphml"); text = span_after(text, 1))
	{
		if (span_starts_with(text, "<gexf"))
			return FORMAT_GEXF;
	}
	return FORMAT_GRAPHML;
}

/* "text" starts with a line. */
static Format
network_announced(Span text)
{
	Span rest = text;

	if (take_word(&text, "<?xml") || take_word(&text, "<graphml") || take_word(&text, "<gexf"))
		return xml_format(rest);
	if (take_word(&text, "*vertices") || take_word(&text, "*network"))
		return FORMAT_PAJEK;
	take_word(&text, "strict");
	if (!take_word(&text, "graph") && !take_word(&text, "digraph"))
		return FORMAT_UNKNOWN;
	if (span_starts_with(text, "["))
		return FORMAT_GML;
	return span_has(span_take_line(&rest), '{') || span_starts_with(span_trim(rest), "{")
			   ? FORMAT_DOT
			   : FORMAT_UNKNOWN;
}

Format
format_from_content(Span start)
{
	Span first = span_trim(start);
	bool in_quotes = false;

	if (span_starts_with(first, "$RXN"))
		return FORMAT_RXN;
	if (span_starts_with(first, "$RDFILE") || span_starts_with(first, "$RFMT"))
		return FORMAT_RDF;
	for (int i = 0; i < SNIFFED_LINES && start.length > 0; i++)
	{
		Format format = network_announced(span_trim(start));
		Span line = span_take_line(&start);

		if (format != FORMAT_UNKNOWN)
			return format;

		/* A molfile in quotes is a cell of a CSV file. */
		if (sdf_is_counts_line(line))
			return in_quotes && span_from_line(start, "$$$$").length == 0 ? FORMAT_CSV : FORMAT_SDF;
		for (size_t at = 0; at < line.length; at++)
			in_quotes ^= line.chars[at] == '"';
	}
	return FORMAT_UNKNOWN;
}

static bool
take_number(Span *line)
{
	size_t digits = 0;

	while (digits < line->length && isdigit((unsigned char) line->chars[digits]))
		digits++;
	if (digits == 0 || (digits < line->length && !is_white_space(line->chars[digits])))
		return false;
	*line = span_trim(span_after(*line, digits));
	return true;
}

bool
looks_like_edge_list(Span start)
{
	int edges = 0;

	while (edges < SNIFFED_LINES && start.length > 0)
	{
		Span line = span_trim(span_take_line(&start));

		if (line.length == 0 || line.chars[0] == '#' || line.chars[0] == '%')
			continue;
		for (int end = 0; end < 2; end++)
		{
			if (!take_number(&line))
				return false;
		}
		edges++;
	}
	return edges > 0;
}

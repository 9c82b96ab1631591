/*
 * Canonical reaction SMILES.  Each molecule is written by itself, and their CXSMILES blocks become
 * one, which counts atoms, bonds and groups through the whole text.  Its field "f" ties the
 * components of a molecule together: "CC(=O)[O-].[Na+]>> |f:0.1|".
 */
#include "react/reaction_text.h"

#include <stdlib.h>

#include "base/lines.h"
#include "base/text_buffer.h"
#include "chem/smiles/smiles.h"

/* What the numbers of a block count. */
typedef enum Counted
{
	COUNTED_ATOMS,
	COUNTED_BONDS,
	COUNTED_AND_GROUPS,
	COUNTED_OR_GROUPS,
	COUNTED_BRACKETS,
	COUNTED_KINDS,
} Counted;

typedef struct BlockWriter
{
	TextBuffer fields;
	TextBuffer fragment_groups;
	int fragments;
	int earlier[COUNTED_KINDS]; /* in the molecules before the one at hand */
} BlockWriter;

/* Each field that a molecule's writer makes, by its start. */
static const struct
{
	const char *prefix;
	Counted in_name;
	Counted items;
	Counted after_dot;
} field_numbers[] = {
	{"&", COUNTED_AND_GROUPS},
	{"o", COUNTED_OR_GROUPS},
	{"c:", .items = COUNTED_BONDS},
	{"t:", .items = COUNTED_BONDS},
	{"Z:", .items = COUNTED_BONDS},
	{"w", .after_dot = COUNTED_BONDS},
	{"H:", .after_dot = COUNTED_BONDS},
	{"SgH:", .items = COUNTED_BRACKETS, .after_dot = COUNTED_BRACKETS},
	{""}, /* the others name only atoms */
};

static void
add_field(BlockWriter *writer, Span field)
{
	TextBuffer *text = &writer->fields;
	int label_colons = span_starts_with(field, "Sg:") ? 3 : INT32_MAX;
	int colons = 0;
	int kind = 0;

	while (!span_starts_with(field, field_numbers[kind].prefix))
		kind++;
	text_add(text, text->length > 0 ? "," : "");
	for (char *at = (char *) field.chars; at < span_end(field);)
	{
		Counted counted = colons == 0	  ? field_numbers[kind].in_name
						  : at[-1] == '.' ? field_numbers[kind].after_dot
										  : field_numbers[kind].items;

		colons += *at == ':';
		if (is_decimal_digit(*at) && colons < label_colons)
			text_add_number(text, (unsigned) (strtol(at, &at, 10) + writer->earlier[counted]));
		else
			text_add_char(text, *at++);
	}
}

/* Commas separate both fields and items, but only an item starts with a digit. */
static void
add_fields(BlockWriter *writer, const char *at)
{
	int added[COUNTED_KINDS] = {0};

	while (*at != '\0')
	{
		const char *end = at + strcspn(at, ",|");

		while (*end == ',' && is_decimal_digit(end[1]))
			end += 1 + strcspn(end + 1, ",|");
		add_field(writer, span_between(at, end));
		added[COUNTED_AND_GROUPS] += *at == '&';
		added[COUNTED_OR_GROUPS] += *at == 'o';
		added[COUNTED_BRACKETS] += strncmp(at, "Sg:", 3) == 0;
		at = end + 1;
	}
	for (int kind = 0; kind < COUNTED_KINDS; kind++)
		writer->earlier[kind] += added[kind];
}

static void
add_fragments(BlockWriter *writer, const char *smiles)
{
	TextBuffer *text = &writer->fragment_groups;
	const char *dot = strchr(smiles, '.');

	if (dot != NULL)
		text_add_format(text, "%s%d", text->length == 0 ? "f:" : ",", writer->fragments);
	for (writer->fragments++; dot != NULL; dot = strchr(dot + 1, '.'))
		text_add_format(text, ".%d", writer->fragments++);
}

/* The text may have hydrogens that the molecule only counts. */
static void
count_written(BlockWriter *writer, const char *smiles)
{
	AtomAnnotation *annotations;
	Problem problem;
	Draft draft;

	if (!smiles_read(smiles, writer->fields.arena, &problem, &draft, &annotations))
		host_refuse("cannot write the reaction", problem.detail);
	writer->earlier[COUNTED_ATOMS] += draft.graph.node_count;
	writer->earlier[COUNTED_BONDS] += draft.graph.edge_count;
}

/* Moves each molecule's block into the reaction's. */
static void
collect_blocks(BlockWriter *writer, char **texts, int count)
{
	int last_with_block = count - 1;

	while (last_with_block >= 0 && strchr(texts[last_with_block], ' ') == NULL)
		last_with_block--;
	for (int i = 0; i < count; i++)
	{
		char *blank = strchr(texts[i], ' ');

		if (blank != NULL)
			add_fields(writer, blank + strlen(" |"));
		if (i < last_with_block)
			count_written(writer, texts[i]);
		if (blank != NULL)
			*blank = '\0';
		add_fragments(writer, texts[i]);
	}
}

static void
write_block(TextBuffer *text, BlockWriter *writer)
{
	bool has_fields = writer->fields.length > 0;
	bool has_groups = writer->fragment_groups.length > 0;

	if (!has_fields && !has_groups)
		return;
	text_add(text, " |");
	text_add(text, text_finish(&writer->fragment_groups));
	text_add(text, has_fields && has_groups ? "," : "");
	text_add(text, text_finish(&writer->fields));
	text_add_char(text, '|');
}

char *
reaction_to_smiles(const Reaction *reaction, Arena *arena)
{
	char **texts = ARENA_ARRAY(arena, char *, reaction->count);
	BlockWriter block = {{arena}, {arena}};
	TextBuffer text = {arena};

	for (int i = 0; i < reaction->count; i++)
	{
		ReactionMolecule member = reaction_molecule(reaction, i);
		Molecule mapped = reaction_mapped_molecule(&member, arena);

		texts[i] = molecule_to_smiles(&mapped, arena);
	}
	collect_blocks(&block, texts, reaction->count);
	for (int role = 0; role < REACTION_ROLES; role++)
	{
		text_add(&text, role > 0 ? ">" : "");
		for (int i = reaction->role_starts[role]; i < reaction->role_starts[role + 1]; i++)
		{
			text_add(&text, i > reaction->role_starts[role] ? "." : "");
			text_add(&text, texts[i]);
		}
	}
	write_block(&text, &block);
	return text_finish(&text);
}

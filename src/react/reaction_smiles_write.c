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

typedef struct BlockWriter
{
	TextBuffer fields;
	TextBuffer fragment_groups;

	/* In the molecules so far. */
	int atoms;
	int bonds;
	int fragments;
	int stereo_groups[2]; /* "and", "or" */
} BlockWriter;

static void
add_shifted_number(TextBuffer *text, const char **at, int shift)
{
	char *end;

	text_add_number(text, (unsigned) (strtol(*at, &end, 10) + shift));
	*at = end;
}

/* An item is an atom, or "atom.bond", or a bond in the fields for cis and trans. */
static void
add_fields(BlockWriter *writer, const char *at)
{
	TextBuffer *text = &writer->fields;
	int earlier_groups[] = {writer->stereo_groups[0], writer->stereo_groups[1]};
	int shift = 0;

	if (text->length > 0)
		text_add_char(text, ',');
	while (*at != '|')
	{
		char c = *at;
		bool starts_field = at[-1] == '|' || at[-1] == ',';

		if (is_decimal_digit(c))
		{
			add_shifted_number(text, &at, at[-1] == '.' ? writer->bonds : shift);
			continue;
		}
		text_add_char(text, *at++);
		if (!starts_field)
			continue;
		shift = c == 'c' || c == 't' ? writer->bonds : writer->atoms;
		if (c == '&' || c == 'o')
		{
			add_shifted_number(text, &at, earlier_groups[c == 'o']);
			writer->stereo_groups[c == 'o']++;
		}
	}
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
	writer->atoms += draft.graph.node_count;
	writer->bonds += draft.graph.edge_count;
}

/* Moves each molecule's block into the reaction's. */
static void
collect_blocks(BlockWriter *writer, char **texts, int count)
{
	int counted = 0;

	for (int i = 0; i < count; i++)
	{
		char *blank = strchr(texts[i], ' ');

		if (blank != NULL)
		{
			while (counted < i)
				count_written(writer, texts[counted++]);
			add_fields(writer, blank + strlen(" |"));
			*blank = '\0';
		}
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

/* An RXN file, put together from the molfiles of a reaction's molecules. */
#include "react/reaction_text.h"

#include "base/lines.h"
#include "base/text_buffer.h"
#include "chem/molfile/molfile.h"

#define HEADER "\n\n      motif\n\n"
#define V3000_TABLE "M  V30 BEGIN CTAB"
#define MAX_V2000_COUNT 999

static const ReactionRole written_roles[] = {ROLE_REACTANT, ROLE_PRODUCT, ROLE_AGENT};

static char **
write_molfiles(const Reaction *reaction, bool as_v3000, Arena *arena, Problem *problem)
{
	char **molfiles = ARENA_ARRAY(arena, char *, reaction->count + 1);

	for (int i = 0; i < reaction->count; i++)
	{
		ReactionMolecule member = reaction_molecule(reaction, i);
		Molecule mapped = reaction_mapped_molecule(&member, arena);
		ReactionRole role = reaction_role_of(reaction, i);

		molfiles[i] = molecule_to_molfile(&mapped, as_v3000, arena, problem);
		if (molfiles[i] == NULL)
		{
			problem_in_molecule(problem, role, i - reaction_role_start(reaction, role));
			return NULL;
		}
	}
	return molfiles;
}

/* Older programs know no third count, so it is left out where it can be. */
static void
write_counts(TextBuffer *text, const Reaction *reaction, bool as_v3000)
{
	for (int i = 0; i < REACTION_ROLES; i++)
	{
		int count = reaction_role_count(reaction, written_roles[i]);

		if (count > 0 || written_roles[i] != ROLE_AGENT)
			text_add_format(text, as_v3000 ? " %d" : "%3d", count);
	}
	text_add_char(text, '\n');
}

static void
write_v2000(TextBuffer *text, const Reaction *reaction, char **molfiles)
{
	text_add(text, "$RXN" HEADER);
	write_counts(text, reaction, false);
	for (int i = 0; i < REACTION_ROLES; i++)
	{
		for (int j = reaction_role_start(reaction, written_roles[i]);
			 j < reaction_role_end(reaction, written_roles[i]); j++)
		{
			text_add(text, "$MOL\n");
			text_add(text, molfiles[j]);
		}
	}
}

static void
write_v3000(TextBuffer *text, const Reaction *reaction, char **molfiles)
{
	static const char *const blocks[REACTION_ROLES] = {"REACTANT", "AGENT", "PRODUCT"};

	text_add(text, "$RXN V3000" HEADER "M  V30 COUNTS");
	write_counts(text, reaction, true);
	for (int i = 0; i < REACTION_ROLES; i++)
	{
		ReactionRole role = written_roles[i];

		if (role == ROLE_AGENT && reaction_role_count(reaction, role) == 0)
			continue;
		text_add_format(text, "M  V30 BEGIN %s\n", blocks[role]);
		for (int j = reaction_role_start(reaction, role); j < reaction_role_end(reaction, role);
			 j++)
		{
			const char *table = strstr(molfiles[j], V3000_TABLE);

			text_add(text, span_copy(span_between(table, strstr(table, "M  END")), text->arena));
		}
		text_add_format(text, "M  V30 END %s\n", blocks[role]);
	}
	text_add(text, "M  END\n");
}

char *
reaction_to_rxn(const Reaction *reaction, bool as_v3000, Arena *arena, Problem *problem)
{
	char **molfiles = write_molfiles(reaction, as_v3000, arena, problem);
	bool needs_v3000 = reaction->count > MAX_V2000_COUNT;
	TextBuffer text = {arena};

	if (molfiles == NULL)
		return NULL;
	for (int i = 0; i < reaction->count; i++)
		needs_v3000 |= strstr(molfiles[i], V3000_TABLE) != NULL;
	if (needs_v3000 && !as_v3000)
		return reaction_to_rxn(reaction, true, arena, problem);
	(as_v3000 ? write_v3000 : write_v2000)(&text, reaction, molfiles);
	return text_finish(&text);
}

#include "react/transform/transform_amend.h"

#include "base/text_buffer.h"
#include "react/transform/recipe_stereo.h"

/* Where the ":" of a mapped atom stands in the text. */
static int
map_offset(const Transform *transform, const TransformMolecule *molecule, int atom)
{
	int at = molecule->written.notation.atoms[atom].position - 1;
	int colon = at;
	int depth = 0;

	do
	{
		char c = transform->smarts[at];

		depth += (c == '[') - (c == ']');
		colon = c == ':' ? at : colon;
		at++;
	} while (depth > 0);
	return colon;
}

static void
amend_product(const Transform *transform, const TransformMolecule *product, Amender amend,
			  const void *state, const char **insertions)
{
	for (int atom = 0; atom < product->written.count; atom++)
	{
		const MappedAtom *mapped =
			transform_mapped_atom(transform, product->written.atoms[atom].map);
		MappedPair pair;
		Amendment amendment;

		if (mapped == NULL)
			continue;
		pair = (MappedPair){mapped->map, &transform->molecules[ROLE_REACTANT][mapped->reactant],
							mapped->written_atom, product, atom};
		amendment = amend(&pair, state);
		insertions[map_offset(transform, pair.reactant, pair.from)] = amendment.reactant;
		insertions[map_offset(transform, product, atom)] = amendment.product;
	}
}

const char *
transform_amended(const Transform *transform, Amender amend, const void *state, Arena *arena)
{
	size_t length = strlen(transform->smarts);
	const char **insertions = ARENA_ZEROS(arena, const char *, length);
	TextBuffer text = {arena};

	for (int i = 0; i < transform->counts[ROLE_PRODUCT]; i++)
		amend_product(transform, &transform->molecules[ROLE_PRODUCT][i], amend, state, insertions);
	for (size_t at = 0; at < length; at++)
	{
		if (insertions[at] != NULL)
			text_add(&text, insertions[at]);
		text_add_char(&text, transform->smarts[at]);
	}
	return text_finish(&text);
}

/* Of two alternatives, the first is the mark that counts when the transform is applied. */
Amendment
marks_for_change(const MappedPair *pair, CentreChange change, bool or_unspecified)
{
	static const char *const marks[2][2] = {{";@,@@", ";@@,@"}, {";@?,@@?", ";@@?,@?"}};
	bool differ = like_marks_invert(pair->reactant, pair->from, pair->product, pair->to) !=
				  (change == CENTRE_INVERTED);

	return (Amendment){marks[or_unspecified][0],
					   change == CENTRE_LOST ? NULL : marks[or_unspecified][differ]};
}

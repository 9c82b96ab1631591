/* An RXN file taken as a reaction. */
#include "react/reaction_text.h"

#include "chem/molfile/molfile.h"
#include "react/reaction_build.h"

bool
reaction_from_rxn(const char *text, int first_line, Arena *arena, Problem *problem,
				  Reaction *reaction)
{
	ReactionBuilder builder = {arena, problem};
	RxnFile file;

	if (!rxn_split(text, first_line, arena, problem, &file))
		return false;
	for (int i = 0; i < file.count; i++)
	{
		const RxnTable *table = &file.tables[i];
		Molecule molecule;

		if (!molecule_from_molfile(table->molfile, table->first_line, arena, problem, &molecule) ||
			!reaction_add_mapped(&builder, table->role, &molecule))
			return problem_in_molecule(problem, table->role, table->index);
	}
	return reaction_finish(&builder, reaction);
}

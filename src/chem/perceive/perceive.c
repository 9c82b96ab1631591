/*
 * The steps of perception, in the order in which they depend on each other.  Valences say which
 * aromatic atoms lack a double bond, and kekulization gives them one.  Aromaticity is perceived
 * from that form, and only then is it known which atoms and bonds can hold stereo.  The canonical
 * order finds the symmetries, and so the marks that say nothing.
 *
 * Dropping a mark can free a hydrogen atom that was kept for it, as in "[H]/N=C(/C)C", and folding
 * that hydrogen changes the graph.  So the last steps repeat until nothing changes.  Each round
 * removes an atom, an arrangement or a member of a stereo group, so they end.
 */
#include "chem/perceive/perceive.h"

#include "chem/perceive/aromaticity.h"
#include "chem/perceive/arrangements.h"
#include "chem/perceive/canonical.h"
#include "chem/perceive/hybridization.h"
#include "chem/perceive/hydrogens.h"
#include "chem/perceive/kekule_choice.h"
#include "chem/perceive/kekulize.h"
#include "chem/perceive/metals.h"
#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/output_order.h"
#include "chem/perceive/rings.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/stereo_groups.h"
#include "chem/perceive/valence.h"
#include "chem/perceive/void_arrangements.h"

static bool
has_hydrogen_atoms(const Draft *draft)
{
	bool found = false;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		found |= draft->atoms[atom].element == HYDROGEN;
	return found;
}

static int *
order_with_stereo(Draft *draft)
{
	if (UNLIKELY(draft->arrangement_count > 0))
		drop_impossible_arrangements(draft, false);
	return canonical_order(draft);
}

/* From valences to the canonical order; NULL, with a report, if it is no molecule. */
static int *
perceive_bonds(Draft *draft)
{
	if (!find_rings(draft) || !kekulize(draft))
		return NULL;
	finish_valences(draft);
	perceive_aromaticity(draft);
	drop_impossible_stereo(draft);
	choose_kekule_form(draft);
	return order_with_stereo(draft);
}

/* For a draft whose valences were refused.  That report stands unless a dative bond helps. */
static bool
assign_valences_with_donors(Draft *draft)
{
	Donors donors = find_donors(draft);
	const int *order = NULL;

	if (donors.count == 0)
		return false;
	if (donors.has_bridges)
	{
		Draft trial = draft_copy(draft);

		donate_to_every_metal(&trial, &donors);
		if (!assign_valences(&trial) || (order = perceive_bonds(&trial)) == NULL)
			return false;
	}
	donate_to_one_metal(draft, &donors, order);
	return assign_valences(draft);
}

bool
draft_perceive(Draft *draft, OutputOrder *output)
{
	bool may_fold = has_hydrogen_atoms(draft);
	int *order;

	if (may_fold)
		fold_hydrogens(draft);
	if ((!assign_valences(draft) && !assign_valences_with_donors(draft)) ||
		(order = perceive_bonds(draft)) == NULL)
		return false;

	/* A hydrogen that was kept for a stereo mark goes when the mark does, and so does a group. */
	while ((draft->has_doubtful_arrangements && drop_void_arrangements(draft)) ||
		   (may_fold && fold_hydrogens(draft)) || drop_void_group_members(draft))
	{
		if (!find_rings(draft))
			return false;
		drop_impossible_stereo(draft);
		order = order_with_stereo(draft);
	}
	assign_hybridization(draft);
	if (draft->has_stereo_groups && !number_stereo_groups(draft, &order))
		return false;
	*output = output_order(draft, order);
	return true;
}

bool
molecule_from_draft(Draft *draft, Molecule *molecule)
{
	OutputOrder output;

	if (!draft_perceive(draft, &output))
		return false;
	*molecule = molecule_pack(draft, &output);
	return true;
}

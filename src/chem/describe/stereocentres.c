/*
 * Perception already knows which stereo marks mean something.  So every likely atom is given a
 * mark for a trial, and those that keep it and have unlike ligands are the centres.  Stereo that is
 * given can tell ligands apart: the middle carbon of ribitol is a centre, but not that of arabitol.
 */
#include "chem/describe/stereocentres.h"

#include "base/hash.h"
#include "chem/describe/ring_counts.h"
#include "chem/perceive/partition.h"
#include "chem/perceive/stereo.h"

static bool
is_likely_centre(const Atom *atom, int degree)
{
	int connections = degree + atom->hydrogens;

	if (atom->hydrogens > 1 || atom->aromatic)
		return false;
	if (connections == 3 && atom->element == NITROGEN)
		return atom->smallest_ring == 3 || atom->ring_bonds == 3;
	return connections == 4 || (connections == 3 && atom->element > NEON);
}

/* RDKit counts such sulfur and selenium even where it is conjugated, and so holds no mark. */
static bool
is_pyramidal_chalcogen(const Atom *atom, int degree)
{
	return (atom->element == SULFUR || atom->element == SELENIUM) && degree == 3 &&
		   atom->hydrogens == 0 &&
		   (atom->valence == 4 || (atom->valence == 3 && atom->charge == 1));
}

/* Atoms share a number if refinement cannot tell them apart. */
static const int *
symmetry_classes(const Draft *draft)
{
	Draft ungrouped = draft_copy(draft);
	Partition partition;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		ungrouped.atoms[atom].group = 0;
	ungrouped.blocks = graph_blocks(&draft->graph, draft->arena);
	partition_init(&partition, &ungrouped);
	for (int i = 0; i < ungrouped.blocks.component_count; i++)
	{
		partition_focus(&partition, partition.end);
		partition_refine(&partition);
	}
	return partition.cell;
}

typedef enum LigandLikeness
{
	LIGANDS_UNLIKE,
	LIGANDS_ALIKE,
	LIGANDS_UNSURE,
} LigandLikeness;

/* An atom's own properties and those of its neighbours.  Like atoms have equal keys. */
static uint64_t
surroundings_key(const Draft *draft, int atom)
{
	uint64_t key = atom_sort_key(draft, atom);

	for_each_link (link, &draft->graph, atom)
		key += hash_mix(atom_sort_key(draft, link->node));
	return key;
}

static bool
are_twin_ends(const Draft *draft, int centre, const Link *a, const Link *b)
{
	return graph_degree(&draft->graph, a->node) == 1 &&
		   atom_sort_key(draft, a->node) == atom_sort_key(draft, b->node) &&
		   atom_label_key(&draft->atoms[a->node]) == atom_label_key(&draft->atoms[b->node]) &&
		   draft_kind_from(draft, a->edge, centre) == draft_kind_from(draft, b->edge, centre);
}

/* A look two bonds out settles most centres, and spares the refinement of the whole molecule. */
static LigandLikeness
compare_ligands_nearby(const Draft *draft, int atom)
{
	const Link *links = graph_links(&draft->graph, atom);
	LigandLikeness likeness = LIGANDS_UNLIKE;
	uint64_t keys[4];

	for (int i = 0; i < graph_degree(&draft->graph, atom); i++)
	{
		keys[i] = surroundings_key(draft, links[i].node);
		for (int j = 0; j < i; j++)
		{
			if (keys[i] != keys[j])
				continue;
			if (are_twin_ends(draft, atom, &links[i], &links[j]))
				return LIGANDS_ALIKE;
			likeness = LIGANDS_UNSURE;
		}
	}
	return likeness;
}

/* Only a nitrogen with three ring bonds needs the list of rings. */
static bool
may_have_bridgehead_nitrogen(const Draft *draft)
{
	bool found = false;

	for (const Atom *atom = draft->atoms; atom < draft->atoms + draft->graph.node_count; atom++)
		found |= atom->element == NITROGEN && !atom->aromatic && atom->ring_bonds == 3;
	return found;
}

/* Perception lets any bridgehead nitrogen hold a mark, but RDKit counts only the fully caged. */
static bool
is_inverting_amine(Description *description, int atom)
{
	const Draft *draft = &description->draft;

	return draft->atoms[atom].element == NITROGEN && draft_connections(draft, atom) == 3 &&
		   draft->atoms[atom].smallest_ring != 3 && !all_rings_are_bridged_at(description, atom);
}

/* A copy with a mark on every atom whose geometry allows one. */
static Draft
mark_possible_centres(Description *description)
{
	const Draft *draft = description_draft(description);
	Draft trial;

	if (may_have_bridgehead_nitrogen(draft))
		description_draft_with_rings(description);
	trial = draft_copy(draft);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (is_likely_centre(&draft->atoms[atom], graph_degree(&draft->graph, atom)))
			trial.atoms[atom].parity = PARITY_CLOCKWISE;
	}
	drop_impossible_stereo(&trial);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (is_pyramidal_chalcogen(&draft->atoms[atom], graph_degree(&draft->graph, atom)))
			trial.atoms[atom].parity = PARITY_CLOCKWISE;
		else if (trial.atoms[atom].parity != PARITY_NONE && is_inverting_amine(description, atom))
			trial.atoms[atom].parity = PARITY_NONE;
	}
	return trial;
}

const bool *
find_stereocentres(Description *description)
{
	Draft trial = mark_possible_centres(description);
	bool *is_centre = ARENA_ZEROS(trial.arena, bool, trial.graph.node_count);
	const int *classes = NULL;

	for (int atom = 0; atom < trial.graph.node_count; atom++)
	{
		LigandLikeness likeness;

		if (trial.atoms[atom].parity == PARITY_NONE || graph_degree(&trial.graph, atom) > 4)
			continue;
		likeness = compare_ligands_nearby(&trial, atom);
		is_centre[atom] = likeness == LIGANDS_UNLIKE;
		if (likeness != LIGANDS_UNSURE)
			continue;
		if (classes == NULL)
			classes = symmetry_classes(description_draft(description));
		is_centre[atom] = centre_parity_under(&trial, atom, classes) != PARITY_NONE;
	}
	return is_centre;
}

int
describe_stereocentre_count(Description *description)
{
	const bool *is_centre = find_stereocentres(description);
	int count = 0;

	for (int atom = 0; atom < description->molecule->atom_count; atom++)
		count += is_centre[atom];
	return count;
}

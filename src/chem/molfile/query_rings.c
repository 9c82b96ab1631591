/*
 * Which bonds of a drawn query stand for aromatic ones.
 *
 * A ring of plain atoms is perceived like any molecule's.  Next to a list, a generic atom or a
 * query bond the answer depends on the hit, so such a ring is asked whether any choice gives it 4n
 * + 2 electrons, and then its bonds match both as drawn and aromatic.
 */
#include "chem/molfile/ctab.h"

#include "chem/perceive/aromaticity.h"
#include "chem/perceive/rings.h"
#include "chem/perceive/valence.h"

#define NEVER_AROMATIC NEON

/* Sets of electron counts. */
#define GIVES_ZERO 1
#define GIVES_ONE 2
#define GIVES_TWO 4
#define LARGEST_OPEN_RING 31

static bool
is_open_type(int type)
{
	return type == TYPE_AROMATIC || is_query_type(type);
}

static bool
is_open_atom(const Ctab *ctab, int atom)
{
	const Draft *draft = &ctab->draft;
	bool open_side = false;
	bool has_ring_double_bond = false;

	for_each_link (link, &draft->graph, atom)
	{
		int type = ctab->bonds[link->edge].type;
		bool in_ring = draft->bonds[link->edge].in_ring;

		if (in_ring && is_open_type(type))
			return true;
		has_ring_double_bond |= in_ring && type == TYPE_DOUBLE;
		open_side |= is_open_type(type) ||
					 (type == TYPE_DOUBLE && draft->atoms[link->node].element == WILDCARD);
	}
	return draft->atoms[atom].element == WILDCARD || (open_side && !has_ring_double_bond);
}

static int
possible_electrons(const Ctab *ctab, const Ring *ring, int place)
{
	int i = ring->atoms[place];
	const Atom *atom = &ctab->draft.atoms[i];
	int gives = atom->element != CARBON || atom->charge != 0 ? GIVES_TWO : 0;

	if (atom->element == BORON || atom->charge > 0)
		gives |= GIVES_ZERO;
	for_each_link (link, &ctab->draft.graph, i)
	{
		int type = ctab->bonds[link->edge].type;
		bool on_this_ring = link->edge == ring->bonds[place] ||
							link->edge == ring->bonds[(place + ring->size - 1) % ring->size];

		if (type == TYPE_DOUBLE && on_this_ring)
			return GIVES_ONE;
		if (type == TYPE_DOUBLE && ctab->draft.bonds[link->edge].in_ring)
			return GIVES_ZERO | GIVES_ONE | GIVES_TWO;
		if (type == TYPE_DOUBLE)
			return GIVES_ZERO | GIVES_ONE;
		if (is_open_type(type))
			gives |= on_this_ring ? GIVES_ONE : GIVES_ZERO | GIVES_ONE;
	}
	return gives;
}

static bool
may_be_aromatic(const Ctab *ctab, const Ring *ring)
{
	uint64_t totals = ring->size <= LARGEST_OPEN_RING;

	for (int place = 0; totals != 0 && place < ring->size; place++)
	{
		int gives = possible_electrons(ctab, ring, place);

		totals = (gives & GIVES_ZERO ? totals : 0) | (gives & GIVES_ONE ? totals << 1 : 0) |
				 (gives & GIVES_TWO ? totals << 2 : 0);
	}
	for (int electrons = 2; totals != 0 && electrons <= ring->size + 1; electrons += 4)
	{
		if ((totals >> electrons & 1) && electrons >= ring->size - 1)
			return true;
	}
	return false;
}

/* A query need not obey the valence rules, so it does not go through draft_perceive(). */
static Draft
perceive_plain_rings(const Ctab *ctab, const bool *open)
{
	Draft copy = draft_copy(&ctab->draft);

	for (int i = 0; i < copy.graph.node_count; i++)
	{
		Atom *atom = &copy.atoms[i];
		Valence valence = work_out_valence(&copy, i, atom);

		atom->valence = (int16_t) valence.total;
		atom->hydrogens = (int16_t) MAX_OF(valence.implied_hydrogens, 0);
		if (open[i] || !valence.allowed)
			atom->element = NEVER_AROMATIC;
	}
	perceive_aromaticity(&copy);
	return copy;
}

bool
ctab_find_aromatic_bonds(Ctab *ctab, uint8_t *aromaticity)
{
	Draft *draft = &ctab->draft;
	bool *open = ARENA_ARRAY(draft->arena, bool, draft->graph.node_count);
	bool *open_systems;
	Draft plain;

	if (!find_rings(draft))
		return false;
	open_systems = ARENA_ZEROS(draft->arena, bool, draft->blocks.count);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		open[atom] = is_open_atom(ctab, atom);
	plain = perceive_plain_rings(ctab, open);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		aromaticity[bond] =
			plain.bonds[bond].kind == BOND_AROMATIC ? AROMATIC_ALWAYS : AROMATIC_NEVER;
		if (draft->bonds[bond].in_ring)
			open_systems[draft->blocks.of_edge[bond]] |= open[edge.from] || open[edge.to];
	}
	for (int number = 0; number < draft->ring_count; number++)
	{
		const Ring *ring = &draft->rings[number];
		bool may =
			open_systems[draft->blocks.of_edge[ring->bonds[0]]] && may_be_aromatic(ctab, ring);

		for (int i = 0; may && i < ring->size; i++)
			aromaticity[ring->bonds[i]] = MAX_OF(aromaticity[ring->bonds[i]], AROMATIC_MAYBE);
	}
	return true;
}

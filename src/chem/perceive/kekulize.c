/*
 * Aromatic input does not say where its double bonds are.  The valence rules say which atoms lack
 * one, so a Kekulé form is a matching over the aromatic ring bonds that covers exactly those atoms.
 * Rings may be odd, so this needs the general matching of base/matching.h.
 *
 * In "c1cc[nH]c1" the four carbons each lack a double bond and pair up.  In "c1ccnc1" the nitrogen
 * lacks one too, and five atoms cannot pair up, so the text is refused.  A "*" has no valence, and
 * takes a double bond only if that helps.
 *
 * Afterwards no atom or bond is aromatic.  Aromaticity is perceived afresh from the Kekulé form, so
 * that both spellings of a molecule give one value.
 */
#include "chem/perceive/kekulize.h"

#include "base/matching.h"
#include "chem/perceive/valence.h"

/* The first atom of the aromatic system that holds an atom. */
static int
system_start(const Draft *draft, int atom, const bool *usable)
{
	int *parents = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);

	for (int i = 0; i < draft->graph.node_count; i++)
		parents[i] = i;
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		int a = find_root(parents, draft->graph.edges[bond].from);
		int b = find_root(parents, draft->graph.edges[bond].to);

		if (usable[bond])
			parents[MAX_OF(a, b)] = MIN_OF(a, b);
	}
	return find_root(parents, atom);
}

static bool
report_no_kekule_form(Draft *draft, int atom, const bool *usable)
{
	problem_report(draft->problem, PROBLEM_INVALID,
				   "The aromatic ring that starts at %s %d has no Kekulé form.", draft_unit(draft),
				   draft->atoms[system_start(draft, atom, usable)].position);
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		const Atom *other = &draft->atoms[i];

		if (other->element == NITROGEN && other->needs_double_bond && other->charge == 0)
			return problem_hint(draft->problem,
								draft->positions_are_lines
									? "A pyrrole-type nitrogen needs its hydrogen drawn."
									: "A pyrrole-type nitrogen needs its hydrogen: write [nH].");
	}
	return false;
}

static bool
is_wildcard(const Draft *draft, int atom)
{
	return draft->atoms[atom].element == WILDCARD;
}

/* "*" has no aromatic spelling, so its single bonds to aromatic atoms may turn out double. */
static void
admit_wildcard(const Draft *draft, int atom, uint8_t *roles, bool *usable)
{
	if (draft_count_bonds(draft, atom, BOND_DOUBLE) > 0)
		return;
	for_each_link (link, &draft->graph, atom)
	{
		const Bond *bond = &draft->bonds[link->edge];

		if (bond->in_ring && bond->kind == BOND_SINGLE && draft->atoms[link->node].aromatic)
			usable[link->edge] = true;
		if (usable[link->edge])
			roles[atom] = MATCHING_OPTIONAL;
	}
}

/* Wildcards that stand side by side in an aromatic ring share a double bond. */
static void
admit_wildcard_pairs(const Draft *draft, const uint8_t *roles, bool *usable)
{
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		if (roles[edge.from] == MATCHING_OPTIONAL && roles[edge.to] == MATCHING_OPTIONAL &&
			draft->bonds[bond].in_ring && draft->bonds[bond].kind == BOND_SINGLE)
			usable[bond] = true;
	}
}

static bool
report_outside_ring(Draft *draft, const char *what, int atom)
{
	return problem_report(draft->problem, PROBLEM_INVALID,
						  "The aromatic %s at %s %d is not in a ring.", what, draft_unit(draft),
						  draft->atoms[atom].position);
}

static bool
assign_roles(Draft *draft, uint8_t *roles, bool *usable)
{
	bool has_wildcards = false;

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];
		bool aromatic = draft->bonds[bond].kind == BOND_AROMATIC;

		usable[bond] = aromatic & draft->bonds[bond].in_ring;
		if (aromatic != usable[bond] &&
			!(draft->atoms[edge.from].aromatic && draft->atoms[edge.to].aromatic))
			return report_outside_ring(draft, "bond to the atom", edge.to);
	}
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		const Atom *atom = &draft->atoms[i];

		if (atom->aromatic & (atom->ring_bonds == 0))
			return report_outside_ring(draft, "atom", i);
		roles[i] = atom->needs_double_bond ? MATCHING_REQUIRED : MATCHING_EXCLUDED;
		has_wildcards |= is_wildcard(draft, i);
	}
	for (int i = 0; has_wildcards && i < draft->graph.node_count; i++)
	{
		if (is_wildcard(draft, i))
			admit_wildcard(draft, i, roles, usable);
	}
	if (has_wildcards)
		admit_wildcard_pairs(draft, roles, usable);
	return true;
}

static void
place_double_bonds(Draft *draft, const int *mates)
{
	const Graph *graph = &draft->graph;

	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		uint8_t kind = draft->bonds[bond].kind;

		kind = kind == BOND_AROMATIC ? BOND_SINGLE : kind;
		draft->bonds[bond].kind = kind + (mates[graph->edges[bond].from] == graph->edges[bond].to);
	}
	for (int i = 0; i < graph->node_count; i++)
	{
		Atom *atom = &draft->atoms[i];

		atom->aromatic = false;
		atom->valence = (int16_t) (atom->valence + (mates[i] >= 0) - atom->needs_double_bond);
	}
}

bool
kekulize(Draft *draft)
{
	const Graph *graph = &draft->graph;
	uint8_t *roles = ARENA_ARRAY(draft->arena, uint8_t, graph->node_count);
	bool *usable = ARENA_ARRAY(draft->arena, bool, graph->edge_count);
	int *mates = ARENA_UNSET(draft->arena, graph->node_count);
	int unmatched;

	if (!assign_roles(draft, roles, usable))
		return false;
	unmatched = matching_cover(graph, roles, usable, mates, draft->arena);
	if (unmatched >= 0)
		return report_no_kekule_form(draft, unmatched, usable);
	place_double_bonds(draft, mates);
	for (int bond = 0; bond < graph->edge_count; bond++)
		draft->bonds[bond].kind_was_open = usable[bond] & (mates[graph->edges[bond].from] >= 0) &
										   (mates[graph->edges[bond].to] >= 0);
	return true;
}

void
restore_kekule_form(Draft *draft)
{
	const Graph *graph = &draft->graph;
	uint8_t *roles = ARENA_ARRAY(draft->arena, uint8_t, graph->node_count);
	bool *usable = ARENA_ARRAY(draft->arena, bool, graph->edge_count);
	int *mates = ARENA_UNSET(draft->arena, graph->node_count);

	for (int bond = 0; bond < graph->edge_count; bond++)
		usable[bond] = draft->bonds[bond].kind == BOND_AROMATIC;
	for (int i = 0; i < graph->node_count; i++)
	{
		Atom *atom = &draft->atoms[i];

		atom->needs_double_bond = atom->valence > valence_without_aromatic_pi(draft, i);
		roles[i] = atom->needs_double_bond ? MATCHING_REQUIRED : MATCHING_EXCLUDED;
	}

	/* The molecule was perceived from a Kekulé form, so it has one. */
	matching_cover(graph, roles, usable, mates, draft->arena);
	place_double_bonds(draft, mates);
}

/*
 * Most shifts of a hydrogen exchange single and double bonds along a path.  Four that do something
 * else are made to look the same:
 *
 * - In HO-C#N and O=C=NH, and in an ynol and its ketene, one of the two pi bonds never moves.  That
 *   edge is a double bond outside the matching, and a triple bond inside.
 * - P(OH) becomes PH(=O).  The lone pair is a double bond to an extra node, whose hydrogen is the
 *   phosphorus's.
 * - N=C-S(=O)OH becomes HN-C=S(=O)=O.  The sulfur is two nodes, with its lone pair between them.
 * - HC#N becomes [C-]#[NH+].  An extra node lies between the two, and charges follow hydrogens.
 */
#include "standardize/tautomer/pi_graph.h"

/* In place of a resting kind: the bond stays as it is. */
#define FIXED_BOND BOND_KIND_COUNT

typedef struct PiBuilder
{
	const Draft *draft;
	PiGraph pi;
	uint8_t *resting_kinds; /* by bond: PiEdge.kind, or BOND_NONE if it is to have no plain edge */
} PiBuilder;

int
count_hetero_neighbours(const Draft *draft, int atom)
{
	int count = 0;

	for_each_link (link, &draft->graph, atom)
		count += is_heteroatom(&draft->atoms[link->node]);
	return count;
}

int
count_substituents(const Draft *draft, int atom)
{
	int count = graph_degree(&draft->graph, atom);

	if (draft->atoms[atom].element != NITROGEN || draft_count_bonds(draft, atom, BOND_DOUBLE) == 0)
		return count;
	for_each_link (link, &draft->graph, atom)
	{
		const Atom *other = &draft->atoms[link->node];

		count -= other->element == HYDROGEN && other->isotope == 0 && other->map == 0 &&
				 other->charge == 0 && graph_degree(&draft->graph, link->node) == 1;
	}
	return count;
}

static int
count_pi_bonds(const Draft *draft, int atom)
{
	int count = 0;

	for_each_link (link, &draft->graph, atom)
	{
		int kind = draft->bonds[link->edge].kind;

		count += kind >= BOND_DOUBLE && kind <= BOND_QUADRUPLE ? kind - BOND_SINGLE : 0;
	}
	return count;
}

static bool
is_heavy_chalcogen(const Atom *atom)
{
	return atom->element == SULFUR || atom->element == SELENIUM || atom->element == TELLURIUM;
}

static bool
is_terminal_chalcogen(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	return (atom->element == OXYGEN || is_heavy_chalcogen(atom)) && atom->charge == 0 &&
		   atom->valence == 2 && graph_degree(&draft->graph, i) == 1;
}

static uint32_t
classify_carbon(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	int hetero = count_hetero_neighbours(draft, i);
	bool in_five = atom->smallest_ring == 5;
	int carbons_in_five = 0;

	for_each_link (link, &draft->graph, i)
	{
		const Atom *other = &draft->atoms[link->node];

		carbons_in_five += other->element == CARBON && other->smallest_ring == 5;
	}
	return SITE_CARBON | (hetero == 0 ? SITE_PLAIN_CARBON : 0) |
		   (hetero == 0 && atom->ring_count == 0 ? SITE_PLAIN_CHAIN_CARBON : 0) |
		   (atom->ring_count <= 1 && hetero <= 1 ? SITE_OUTER_CARBON : 0) |
		   (hetero == 1 || hetero == 2 ? SITE_ACYL_CARBON : 0) |
		   (hetero == 1 && graph_degree(&draft->graph, i) == 3 ? SITE_KETONE_CARBON : 0) |
		   (in_five && hetero == 2 ? SITE_FURANONE_C2 : 0) |
		   (in_five && carbons_in_five >= 2 ? SITE_FURANONE_C3 : 0);
}

/* Whether that ring is aromatic may differ between tautomers, so it is not asked. */
static bool
is_on_another_ring(const Draft *draft, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		if (draft->atoms[link->node].ring_count > draft->bonds[link->edge].in_ring &&
			graph_degree(&draft->graph, link->node) == 3)
			return true;
	}
	return false;
}

static bool
has_oxide_neighbour(const Draft *draft, int atom)
{
	for_each_link (link, &draft->graph, atom)
	{
		if (draft->atoms[link->node].element == OXYGEN && draft->atoms[link->node].charge == -1)
			return true;
	}
	return false;
}

static uint32_t
classify_nitrogen(const Draft *draft, int i)
{
	int charge = draft->atoms[i].charge;
	int substituents = count_substituents(draft, i);
	int hetero = count_hetero_neighbours(draft, i);
	uint32_t by_neighbours = hetero == 0   ? SITE_PLAIN_NITROGEN
							 : hetero == 1 ? SITE_OXIME_NITROGEN
										   : 0;

	if (charge < 0 || charge > 1 || draft->atoms[i].valence != 3 + charge ||
		substituents > 2 + charge)
		return 0;
	if (charge == 1)
		return SITE_CATION_NITROGEN | by_neighbours |
			   (has_oxide_neighbour(draft, i) ? SITE_NITRO_NITROGEN : 0);
	return SITE_NITROGEN | by_neighbours |
		   (substituents == 1 || is_on_another_ring(draft, i) ? SITE_IMINE_NITROGEN : 0);
}

/* An atom with a class has its usual valence, and so a hydrogen whenever it has no double bond. */
static uint32_t
classify(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	if (atom->element == CARBON && atom->charge == 0 && atom->valence == 4)
		return graph_degree(&draft->graph, i) <= 3 ? classify_carbon(draft, i) : 0;
	if (atom->element == NITROGEN)
		return classify_nitrogen(draft, i);
	if (is_terminal_chalcogen(draft, i))
		return atom->element == OXYGEN ? SITE_OXYGEN : SITE_SULFUR;
	return 0;
}

static int
add_node(PiGraph *pi, int atom, uint32_t classes)
{
	pi->nodes[pi->graph.node_count] = (PiNode){atom, classes, true};
	return pi->graph.node_count++;
}

static void
add_edge(PiGraph *pi, int from, int to, PiEdge edge, bool is_matched)
{
	pi->edges[pi->graph.edge_count] = edge;
	pi->graph.edges[pi->graph.edge_count++] = (Edge){from, to};
	if (is_matched)
	{
		pi->mates[from] = to;
		pi->mates[to] = from;
	}
}

static void
add_ketene(PiBuilder *builder, int middle)
{
	const Draft *draft = builder->draft;
	const Link *links = graph_links(&draft->graph, middle);
	const Link *end = &links[is_terminal_chalcogen(draft, links[0].node)];
	const Link *chalcogen = &links[end == links];
	const Atom *atom = &draft->atoms[end->node];
	int kind = draft->bonds[end->edge].kind;

	if (!is_terminal_chalcogen(draft, chalcogen->node) || atom->charge != 0 ||
		atom->valence != (atom->element == CARBON ? 4 : 3) ||
		(atom->element != CARBON && atom->element != NITROGEN) ||
		count_pi_bonds(draft, end->node) != kind - BOND_SINGLE ||
		(kind != BOND_TRIPLE && atom->hydrogens == 0))
		return;
	builder->pi.nodes[middle] = (PiNode){middle, SITE_KETENE_MIDDLE, true};
	builder->pi.nodes[end->node] = (PiNode){end->node, SITE_KETENE_END, true};
	builder->resting_kinds[end->edge] = BOND_DOUBLE;
}

static void
add_cyanide(PiBuilder *builder, int carbon)
{
	const Draft *draft = builder->draft;
	const Link *link = graph_links(&draft->graph, carbon);
	const Atom *c = &draft->atoms[carbon];
	const Atom *n = &draft->atoms[link->node];
	int middle;

	if (n->element != NITROGEN || graph_degree(&draft->graph, link->node) != 1 ||
		c->hydrogens + n->hydrogens != 1 || c->charge != c->hydrogens - 1 ||
		n->charge != n->hydrogens)
		return;
	builder->pi.nodes[carbon] = (PiNode){carbon, SITE_CYANIDE, true};
	builder->pi.nodes[link->node] = (PiNode){link->node, SITE_CYANIDE, true};
	builder->resting_kinds[link->edge] = BOND_NONE;
	middle = add_node(&builder->pi, -1, SITE_CYANIDE);
	add_edge(&builder->pi, carbon, middle, (PiEdge){.bond = -1}, c->hydrogens == 0);
	add_edge(&builder->pi, link->node, middle, (PiEdge){.bond = -1}, n->hydrogens == 0);
}

static void
add_phosphorus(PiBuilder *builder, int i)
{
	const Draft *draft = builder->draft;
	const Atom *atom = &draft->atoms[i];
	int pi_bonds = count_pi_bonds(draft, i);
	int chalcogens = 0;
	int doubly_bonded = 0;

	for_each_link (link, &draft->graph, i)
	{
		bool is_chalcogen = is_terminal_chalcogen(draft, link->node);

		chalcogens += is_chalcogen;
		doubly_bonded += is_chalcogen && draft->bonds[link->edge].kind == BOND_DOUBLE;
	}
	if (chalcogens == 0 || pi_bonds > 1 || doubly_bonded != pi_bonds ||
		atom->valence != 3 + 2 * pi_bonds)
		return;
	builder->pi.nodes[i] = (PiNode){i, SITE_PHOSPHORUS, true};
	if (graph_degree(&draft->graph, i) <= 3)
		add_edge(&builder->pi, i, add_node(&builder->pi, i, SITE_PHOSPHORUS_PAIR),
				 (PiEdge){.bond = -1}, pi_bonds == 0);
}

/* The two oxygens must be alike, since only one of them gets an edge. */
static void
add_sulfinyl(PiBuilder *builder, int i)
{
	const Draft *draft = builder->draft;
	bool is_acid = draft->atoms[i].valence == 4;
	const Link *hydroxyl = NULL;
	int oxygens = 0;
	int twin;

	for_each_link (link, &draft->graph, i)
	{
		const Atom *other = &draft->atoms[link->node];

		if (builder->pi.nodes[link->node].classes != SITE_OXYGEN || other->isotope != 0 ||
			other->map != 0)
			continue;
		oxygens++;
		if (other->hydrogens == is_acid)
			hydroxyl = link;
	}
	if (oxygens != 2 || hydroxyl == NULL || count_pi_bonds(draft, i) != (is_acid ? 1 : 3))
		return;
	for_each_link (link, &draft->graph, i)
	{
		if (draft->atoms[link->node].element == OXYGEN)
			builder->resting_kinds[link->edge] = BOND_NONE;
	}
	builder->pi.nodes[i] = (PiNode){i, SITE_SULFINYL, true};
	twin = add_node(&builder->pi, i, SITE_SULFINYL);
	add_edge(&builder->pi, i, twin, (PiEdge){.bond = -1}, is_acid);
	add_edge(&builder->pi, twin, hydroxyl->node, (PiEdge){hydroxyl->edge, BOND_SINGLE, false},
			 !is_acid);
}

static bool
has_fixed_bond(const PiBuilder *builder, int atom)
{
	for_each_link (link, &builder->draft->graph, atom)
	{
		if (builder->resting_kinds[link->edge] == FIXED_BOND)
			return true;
	}
	return false;
}

static void
add_special_group(PiBuilder *builder, int i)
{
	const Draft *draft = builder->draft;
	const Atom *atom = &draft->atoms[i];
	int degree = graph_degree(&draft->graph, i);

	if ((builder->pi.nodes[i].classes & (SITE_CARBON | SITE_NITROGEN | SITE_OXYGEN)) != 0 ||
		has_fixed_bond(builder, i))
		return;
	if (atom->element == CARBON && degree == 1 && draft_count_bonds(draft, i, BOND_TRIPLE) == 1)
		add_cyanide(builder, i);
	else if (atom->charge != 0)
		return;
	else if (atom->element == CARBON && degree == 2 && count_pi_bonds(draft, i) == 2)
		add_ketene(builder, i);
	else if (atom->element == PHOSPHORUS)
		add_phosphorus(builder, i);
	else if (is_heavy_chalcogen(atom) && degree == 3 && atom->hydrogens == 0)
		add_sulfinyl(builder, i);
}

static void
hold_atom(PiBuilder *builder, int atom)
{
	builder->pi.nodes[atom] = (PiNode){atom, 0, count_pi_bonds(builder->draft, atom) == 1};
}

/* No hydrogen passes a polymer's bracket, or enters a ring that is bound to a metal by its face. */
static void
respect_sgroup(PiBuilder *builder, const Sgroup *sgroup)
{
	const Draft *draft = builder->draft;

	host_check_cancel();
	for (int i = 0; i < sgroup->atom_count; i++)
	{
		int atom = sgroup->atoms[i];

		if (sgroup->kind == SGROUP_MULTICENTRE)
		{
			hold_atom(builder, atom);
			continue;
		}
		for_each_link (link, &draft->graph, atom)
		{
			if (sgroup_has(sgroup, link->node))
				continue;
			if (draft->bonds[link->edge].in_ring)
				hold_atom(builder, atom);
			else
				builder->resting_kinds[link->edge] = FIXED_BOND;
		}
	}
}

static bool
has_plain_edge(const PiBuilder *builder, int bond)
{
	Edge edge = builder->draft->graph.edges[bond];
	int resting = builder->resting_kinds[bond];
	int kind = builder->draft->bonds[bond].kind;

	return builder->pi.nodes[edge.from].is_present && builder->pi.nodes[edge.to].is_present &&
		   resting != BOND_NONE && (kind == resting || kind == resting + 1);
}

/* A double bond to an atom that takes no part, like the sulfur of a sulfone, can never move. */
static void
drop_fixed_double_bonds(PiBuilder *builder)
{
	const Draft *draft = builder->draft;
	PiNode *nodes = builder->pi.nodes;

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		if (draft->bonds[bond].kind != BOND_DOUBLE || builder->resting_kinds[bond] == BOND_NONE ||
			has_plain_edge(builder, bond))
			continue;
		nodes[edge.from] = (PiNode){edge.from, 0, false};
		nodes[edge.to] = (PiNode){edge.to, 0, false};
	}
}

PiGraph
pi_graph_of(const Draft *draft)
{
	Arena *arena = draft->arena;
	int atoms = draft->graph.node_count;
	int bonds = draft->graph.edge_count;

	/* Each extra node needs a bond of its own, and brings at most one more edge. */
	PiBuilder builder = {draft,
						 {{.node_count = atoms, .edges = ARENA_ARRAY(arena, Edge, 2 * bonds)},
						  ARENA_ARRAY(arena, PiNode, atoms + bonds),
						  ARENA_ARRAY(arena, PiEdge, 2 * bonds),
						  ARENA_UNSET(arena, atoms + bonds)},
						 arena_fill(arena, bonds, BOND_SINGLE)};

	for (int i = 0; i < atoms; i++)
	{
		int pi_bonds = count_pi_bonds(draft, i);
		uint32_t classes = pi_bonds <= 1 ? classify(draft, i) : 0;

		builder.pi.nodes[i] = (PiNode){i, classes, classes != 0 || pi_bonds == 1};
	}
	for (int i = 0; i < draft->sgroup_count; i++)
		respect_sgroup(&builder, &draft->sgroups[i]);
	for (int i = 0; i < atoms; i++)
		add_special_group(&builder, i);
	drop_fixed_double_bonds(&builder);
	for (int i = 0; i < bonds; i++)
	{
		PiEdge edge = {i, builder.resting_kinds[i], draft->bonds[i].in_ring};

		if (has_plain_edge(&builder, i))
			add_edge(&builder.pi, draft->graph.edges[i].from, draft->graph.edges[i].to, edge,
					 draft->bonds[i].kind > edge.kind);
	}
	graph_link(&builder.pi.graph, arena);
	return builder.pi;
}

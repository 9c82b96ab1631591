/*
 * Ring perception.
 *
 * A smallest set of smallest rings is not unique, so it cannot be part of a canonical value.  We
 * take the union of all of them, the relevant cycles: those that are not a sum of shorter ones
 * (Vismara 1997).  That is what RDKit's symmetrised set approximates.
 *
 * A relevant cycle is two shortest paths from any of its atoms, joined at the far side by a bond or
 * by one more atom.  So we search breadth-first from each branch atom in turn, taking it out of the
 * graph afterwards.  Cycles that differ only in the choice of the shortest paths form a family and
 * are relevant together, so one prototype for each is tested, by Gaussian elimination over bonds.
 *
 * Cubane shows the difference: any five of its six faces are a smallest set, and all six are
 * relevant.
 */
#include "chem/perceive/rings.h"

#include "base/bits.h"
#include "base/sort.h"

#define FIRST_SIZE_WINDOW 8

/* A macrocycle through k para-linked rings has 2^k relevant variants.  Past this, none is listed.
 */
#define MAX_VARIANTS 1024

typedef struct RingFamily
{
	int root;
	int size;
	int ends[2];  /* of the two paths */
	int far_atom; /* between the ends, or -1 if they are bonded */
	double member_count;
	Ring prototype;
	uint64_t *bond_set; /* less its part in the span of shorter cycles */
} RingFamily;

typedef struct RingFinder
{
	Draft *draft;
	int ring_capacity;

	/* The ring system at hand. */
	int block;
	int rank;
	int words;
	int *column_of_bond;
	int *root_order; /* by atom: when it is a root, from 1; 0 if never */
	int *roots;
	int root_count;
	uint64_t **basis; /* by lowest column */
	int basis_size;
	RingFamily *families;
	int family_count;
	int family_capacity;

	/* The latest search. */
	int *distance;
	Link *towards_root;
	int *first_step;
	double *path_count;
	int *reached;
	int reached_count;
} RingFinder;

static bool
in_system(const RingFinder *finder, const Link *link)
{
	return finder->draft->blocks.of_edge[link->edge] == finder->block;
}

static Ring
new_ring(Arena *arena, int size)
{
	int *memory = ARENA_ARRAY(arena, int, 2 * size);

	return (Ring){size, memory, memory + size};
}

static uint16_t
smaller_size(uint16_t known, int size)
{
	return known != 0 && known < size ? known : (uint16_t) size;
}

static void
note_ring_size(Draft *draft, const Ring *ring)
{
	for (int i = 0; i < ring->size; i++)
	{
		Atom *atom = &draft->atoms[ring->atoms[i]];
		Bond *bond = &draft->bonds[ring->bonds[i]];

		atom->smallest_ring = smaller_size(atom->smallest_ring, ring->size);
		bond->smallest_ring = smaller_size(bond->smallest_ring, ring->size);
	}
}

static void
add_ring(RingFinder *finder, Ring ring)
{
	Draft *draft = finder->draft;

	*ARENA_PUSH(draft->arena, draft->rings, draft->ring_count, finder->ring_capacity) = ring;
	note_ring_size(draft, &ring);
	for (int i = 0; i < ring.size; i++)
		draft->atoms[ring.atoms[i]].ring_count++;
}

static void
add_lone_ring(RingFinder *finder, const int *bonds, int size)
{
	const Graph *graph = &finder->draft->graph;
	Ring ring = new_ring(finder->draft->arena, size);
	Link step = {graph->edges[bonds[0]].from, bonds[0]};

	for (int i = 0; i < size; i++)
	{
		const Link *next = graph_links(graph, step.node);

		while (next->edge == step.edge || !in_system(finder, next))
			next++;
		ring.atoms[i] = step.node;
		ring.bonds[i] = next->edge;
		step = *next;
	}
	add_ring(finder, ring);
}

static void
search_from(RingFinder *finder, int root, int max_distance)
{
	while (finder->reached_count > 0)
		finder->distance[finder->reached[--finder->reached_count]] = -1;
	finder->reached[finder->reached_count++] = root;
	finder->distance[root] = 0;
	finder->path_count[root] = 1;
	for (int head = 0; head < finder->reached_count; head++)
	{
		int atom = finder->reached[head];
		int distance = finder->distance[atom] + 1;

		if (distance > max_distance)
			break;
		for_each_link (link, &finder->draft->graph, atom)
		{
			int next = link->node;
			int order = finder->root_order[next];

			if (!in_system(finder, link) || (order != 0 && order < finder->root_order[root]))
				continue;
			if (finder->distance[next] < 0)
			{
				finder->distance[next] = distance;
				finder->towards_root[next] = (Link){atom, link->edge};
				finder->first_step[next] = atom == root ? next : finder->first_step[atom];
				finder->path_count[next] = 0;
				finder->reached[finder->reached_count++] = next;
			}
			if (finder->distance[next] == distance)
				finder->path_count[next] += finder->path_count[atom];
		}
	}
}

/* Writes the shortest path with the given number from an atom back to the root. */
static void
trace_path(const RingFinder *finder, int atom, int number, Ring *ring, bool forwards)
{
	for (int distance = finder->distance[atom]; distance > 0; distance--)
	{
		Link step = finder->towards_root[atom];

		/* Path 0 is that of the search tree, as the prototype needs. */
		if (number >= finder->path_count[step.node])
		{
			number -= (int) finder->path_count[step.node];
			for_each_link (link, &finder->draft->graph, atom)
			{
				if (!in_system(finder, link) || finder->distance[link->node] != distance - 1 ||
					link->node == finder->towards_root[atom].node)
					continue;
				step = *link;
				if (number < finder->path_count[step.node])
					break;
				number -= (int) finder->path_count[step.node];
			}
		}
		ring->atoms[forwards ? distance : ring->size - distance] = atom;
		ring->bonds[forwards ? distance - 1 : ring->size - distance] = step.edge;
		atom = step.node;
	}
}

/* Needs the search from the family's root. */
static void
trace_member(const RingFinder *finder, const RingFamily *family, int number, Ring *ring)
{
	const Graph *graph = &finder->draft->graph;
	int reach = (family->size - 1) / 2;
	int first_paths = number == 0 ? 1 : (int) finder->path_count[family->ends[0]];

	ring->size = family->size;
	ring->atoms[0] = family->root;
	trace_path(finder, family->ends[0], number % first_paths, ring, true);
	trace_path(finder, family->ends[1], number / first_paths, ring, false);
	if (family->far_atom >= 0)
	{
		ring->atoms[reach + 1] = family->far_atom;
		ring->bonds[reach + 1] = graph_find_edge(graph, family->far_atom, family->ends[1]);
	}
	ring->bonds[reach] = graph_find_edge(graph, family->ends[0], ring->atoms[reach + 1]);
}

/* Subtracts basis vectors.  Returns the lowest column that is left, or -1. */
static int
reduce(const RingFinder *finder, uint64_t *bond_set)
{
	for (int word = 0; word < finder->words; word++)
	{
		while (bond_set[word] != 0)
		{
			int column = word * 64 + lowest_bit(bond_set[word]);
			const uint64_t *vector = finder->basis[column];

			if (vector == NULL)
				return column;
			for (int i = word; i < finder->words; i++)
				bond_set[i] ^= vector[i];
		}
	}
	return -1;
}

static void
consider_family(RingFinder *finder, RingFamily family)
{
	Arena *arena = finder->draft->arena;
	Arena mark = *arena;

	if (finder->first_step[family.ends[0]] == finder->first_step[family.ends[1]])
		return;
	family.member_count = finder->path_count[family.ends[0]] * finder->path_count[family.ends[1]];
	family.prototype = new_ring(arena, family.size);
	family.bond_set = ARENA_ZEROS(arena, uint64_t, finder->words);
	trace_member(finder, &family, 0, &family.prototype);
	for (int i = 0; i < family.size; i++)
	{
		int column = finder->column_of_bond[family.prototype.bonds[i]];

		if (column >= 0)
			bits_add(family.bond_set, column);
	}
	if (reduce(finder, family.bond_set) < 0)
		arena_rewind(arena, &mark);
	else
		*ARENA_PUSH(arena, finder->families, finder->family_count, finder->family_capacity) =
			family;
}

/* Finds the families whose far side is at this atom, of sizes above "done" and up to "limit". */
static void
close_cycles_at(RingFinder *finder, int root, int atom, int done, int limit)
{
	const Graph *graph = &finder->draft->graph;
	int distance = finder->distance[atom];

	for_each_link (link, graph, atom)
	{
		int size = distance + finder->distance[link->node] + 1;

		if (!in_system(finder, link) || finder->distance[link->node] <= 0 || size <= done ||
			size > limit)
			continue;
		if (size == 2 * distance + 1 && atom < link->node)
			consider_family(finder, (RingFamily){root, size, {atom, link->node}, -1});
		for (const Link *other = graph_links(graph, atom); size == 2 * distance && other < link;
			 other++)
		{
			if (in_system(finder, other) && finder->distance[other->node] == distance - 1)
				consider_family(finder, (RingFamily){root, size, {link->node, other->node}, atom});
		}
	}
}

static void
add_members(RingFinder *finder, const RingFamily *family)
{
	add_ring(finder, family->prototype);
	if (family->member_count > 1)
		search_from(finder, family->root, family->size / 2);
	for (int number = 1; number < family->member_count; number++)
	{
		Ring ring = new_ring(finder->draft->arena, family->size);

		trace_member(finder, family, number, &ring);
		add_ring(finder, ring);
	}
}

static bool
report_too_many_rings(const RingFinder *finder, const char *what, int limit)
{
	const Draft *draft = finder->draft;

	return problem_report(draft->problem, PROBLEM_TOO_LARGE,
						  "The ring system at %s %d passes the limit of %d %s.", draft_unit(draft),
						  draft->atoms[finder->roots[0]].position, limit, what);
}

/* Takes the families of one size, whose numbers are in the low half of the keys. */
static bool
accept_relevant(RingFinder *finder, uint64_t *keys, int count)
{
	int old_basis_size = finder->basis_size;
	int relevant = 0;
	bool listed;
	double members = 0;
	uint32_t ticks = 0;

	for (int i = 0; i < count; i++)
	{
		host_tick(&ticks);
		if (reduce(finder, finder->families[(uint32_t) keys[i]].bond_set) >= 0)
			keys[relevant++] = keys[i];
	}
	for (int i = 0; i < relevant; i++)
	{
		const RingFamily *family = &finder->families[(uint32_t) keys[i]];
		int column = reduce(finder, family->bond_set);

		host_tick(&ticks);
		if (column >= 0)
		{
			finder->basis[column] = family->bond_set;
			finder->basis_size++;
		}
		members += family->member_count;
	}
	listed = members <= MAX_VARIANTS + 2.0 * finder->rank;
	finder->draft->unlisted_rings += listed ? 0 : finder->basis_size - old_basis_size;
	for (int i = 0; i < relevant; i++)
	{
		const RingFamily *family = &finder->families[(uint32_t) keys[i]];

		host_check_cancel();
		if (listed)
			add_members(finder, family);
		else
			note_ring_size(finder->draft, &family->prototype);
	}
	return finder->draft->ring_count + finder->draft->unlisted_rings <= MAX_RINGS ||
		   report_too_many_rings(finder, "rings", MAX_RINGS);
}

static bool
search_size_window(RingFinder *finder, int done, int limit)
{
	uint64_t *keys;

	finder->family_count = 0;
	for (int i = 0; i < finder->root_count; i++)
	{
		host_check_cancel();
		search_from(finder, finder->roots[i], limit / 2);
		for (int j = 1; j < finder->reached_count; j++)
			close_cycles_at(finder, finder->roots[i], finder->reached[j], done, limit);
	}
	keys = ARENA_ARRAY(finder->draft->arena, uint64_t, finder->family_count);
	for (int i = 0; i < finder->family_count; i++)
		keys[i] = (uint64_t) finder->families[i].size << 32 | (uint32_t) i;
	sort_distinct_keys(keys, finder->family_count);
	for (int start = 0, end = 0; end < finder->family_count && finder->basis_size < finder->rank;
		 start = end)
	{
		while (end < finder->family_count && keys[end] >> 32 == keys[start] >> 32)
			end++;
		if (!accept_relevant(finder, keys + start, end - start))
			return false;
	}
	return true;
}

/* Every cycle has a bond at a branch atom, and a cycle is known by those bonds alone. */
static void
number_columns(RingFinder *finder, const int *bonds, int bond_count)
{
	int columns = 0;

	for (int i = 0; i < bond_count; i++)
	{
		Edge edge = finder->draft->graph.edges[bonds[i]];
		bool at_branch = finder->root_order[edge.from] != 0 || finder->root_order[edge.to] != 0;

		finder->column_of_bond[bonds[i]] = at_branch ? columns++ : -1;
	}
	finder->words = WORDS_FOR_BITS(columns);
	finder->basis = ARENA_ZEROS(finder->draft->arena, uint64_t *, columns);
	finder->basis_size = 0;
}

static void
prepare_searches(RingFinder *finder)
{
	Arena *arena = finder->draft->arena;
	int atom_count = finder->draft->graph.node_count;

	finder->column_of_bond = ARENA_ARRAY(arena, int, finder->draft->graph.edge_count);
	finder->distance = ARENA_UNSET(arena, atom_count);
	finder->towards_root = ARENA_ARRAY(arena, Link, atom_count);
	finder->first_step = ARENA_ARRAY(arena, int, atom_count);
	finder->path_count = ARENA_ARRAY(arena, double, atom_count);
	finder->reached = ARENA_ARRAY(arena, int, atom_count);
}

static bool
add_fused_rings(RingFinder *finder, const int *bonds, int bond_count)
{
	if (finder->rank > MAX_RING_SYSTEM_RANK)
		return report_too_many_rings(finder, "ring closures", MAX_RING_SYSTEM_RANK);
	if (finder->distance == NULL)
		prepare_searches(finder);
	number_columns(finder, bonds, bond_count);

	/* Dense clusters have so many short cycles that each size gets its own pass. */
	for (int done = 2, limit = finder->rank > finder->root_count ? 3 : FIRST_SIZE_WINDOW;
		 finder->basis_size < finder->rank; done = limit, limit += MAX_OF(1, limit / 4))
	{
		if (!search_size_window(finder, done, limit))
			return false;
	}
	for (int i = 0; i < finder->root_count; i++)
		finder->root_order[finder->roots[i]] = 0;
	return true;
}

/* Lists the system's branch atoms and works out its rank.  "degrees" starts and ends all zero. */
static void
survey_system(RingFinder *finder, const int *bonds, int bond_count, int *degrees)
{
	Draft *draft = finder->draft;
	int atom_count = 0;

	finder->root_count = 0;
	for (int i = 0; i < 2 * bond_count; i++)
	{
		Edge edge = draft->graph.edges[bonds[i / 2]];
		int atom = i % 2 == 0 ? edge.from : edge.to;

		draft->bonds[bonds[i / 2]].in_ring = true;
		draft->atoms[atom].ring_bonds++;
		atom_count += degrees[atom] == 0;
		if (++degrees[atom] == 3)
		{
			finder->roots[finder->root_count++] = atom;
			finder->root_order[atom] = finder->root_count;
		}
	}
	for (int i = 0; i < bond_count; i++)
		degrees[draft->graph.edges[bonds[i]].from] = degrees[draft->graph.edges[bonds[i]].to] = 0;
	finder->rank = bond_count - atom_count + 1;
}

bool
find_rings(Draft *draft)
{
	int atom_count = draft->graph.node_count;
	int *degrees = ARENA_ZEROS(draft->arena, int, atom_count);
	RingFinder finder = {.draft = draft,
						 .root_order = ARENA_ZEROS(draft->arena, int, atom_count),
						 .roots = ARENA_ARRAY(draft->arena, int, atom_count)};

	draft->blocks = graph_blocks(&draft->graph, draft->arena);
	draft->ring_count = draft->unlisted_rings = 0;
	for (int atom = 0; atom < atom_count; atom++)
		draft->atoms[atom].ring_count = draft->atoms[atom].ring_bonds = 0;
	for (finder.block = 0; finder.block < draft->blocks.count; finder.block++)
	{
		const int *first = &draft->blocks.first_edge[finder.block];
		const int *bonds = &draft->blocks.edges[first[0]];
		int bond_count = first[1] - first[0];

		survey_system(&finder, bonds, bond_count, degrees);
		if (finder.rank == 1)
			add_lone_ring(&finder, bonds, bond_count);
		else if (!add_fused_rings(&finder, bonds, bond_count))
			return false;
	}

	/* An atom that lies only on unlisted variants is still in a ring. */
	for (int i = 0; i < atom_count; i++)
		draft->atoms[i].ring_count += draft->atoms[i].ring_count < (draft->atoms[i].ring_bonds > 0);
	return true;
}

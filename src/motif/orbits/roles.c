/*
 * ESU (see esu.h) visits each connected set of nodes, and every node of the set gains one count in
 * its orbit.  In the cascade a -> b -> c each node has an orbit of its own; in a fan-out the two
 * targets share one.
 *
 * The last node is taken in bulk.  Candidates with the same mark complete the same graph, so the
 * class is looked up once for each mark, and the earlier members gain the whole group at once.
 */
#include "motif/orbits/roles.h"

#include "base/merge_sort.h"
#include "motif/esu.h"

#define FEWEST_SLOT_BITS 8
#define ROLES_WITH_COLUMNS 8192 /* later ones never get one */
#define SPARE_COLUMN_CELLS (1 << 24)

/* A key is a node in its high half, and a role in its low half: a class, then an orbit. */
typedef struct RoleSlot
{
	uint64_t key;
	int64_t count; /* zero in a free slot */
} RoleSlot;

/* The candidates that have one mark all complete the same raw graph. */
typedef struct Completion
{
	RawClass raw;
	int64_t *last_column;
	int count; /* zero between visits */
} Completion;

typedef struct Roles
{
	ClassTable *table;
	int size;
	Completion *completions; /* by mark */
	int *marks_seen;

	/* The first roles get a column each, by node, once they are met. */
	int64_t **columns; /* by role */
	int columns_left;
	int node_count;
	Arena *arena;

	/* Most nodes lack most roles of the larger sizes, so the other roles share a hash table. */
	RoleSlot *slots;
	int slot_bits;
	int used_slots;
} Roles;

static inline int
role_number(int class_number, int orbit)
{
	return class_number * SMALL_MAX_NODES + orbit;
}

static inline uint64_t
role_key(int node, int role)
{
	return (uint64_t) node << 32 | role;
}

static inline NodeRole
role_of_key(uint64_t key)
{
	return (NodeRole){(int) (key >> 32), (uint32_t) key / SMALL_MAX_NODES, key % SMALL_MAX_NODES};
}

static inline RoleSlot *
find_slot(const Roles *roles, uint64_t key)
{
	uint64_t place = hash_mix(key) & low_bits(roles->slot_bits);

	while (roles->slots[place].key != key && roles->slots[place].count != 0)
		place = (place + 1) & low_bits(roles->slot_bits);
	return &roles->slots[place];
}

static void
resize_slots(Roles *roles, int slot_bits)
{
	RoleSlot *old = roles->slots;
	size_t old_count = old != NULL ? (size_t) 1 << roles->slot_bits : 0;
	size_t bytes = sizeof(RoleSlot) << slot_bits;
	uint32_t ticks = 0;

	roles->slots = memset(host_alloc(NULL, bytes), 0, bytes);
	roles->slot_bits = slot_bits;
	for (size_t i = 0; i < old_count; i++)
	{
		host_tick(&ticks);
		if (old[i].count != 0)
			*find_slot(roles, old[i].key) = old[i];
	}
	if (old != NULL)
		host_free(old);
}

static void
add_slot(Roles *roles, uint64_t key, int64_t count)
{
	if (roles->used_slots == MAX_FURTHER_ROLES)
		host_refuse(
			"too many node counts",
			"A result can have at most " SPELLED(
				MAX_FURTHER_ROLES) " rows, besides those of " SPELLED(FREE_ORBITS) " orbits.");
	if (++roles->used_slots > 3 << (roles->slot_bits - 2))
		resize_slots(roles, roles->slot_bits + 1);
	*find_slot(roles, key) = (RoleSlot){key, count};
}

static inline int
role_at(RawClass raw, int place)
{
	return role_number(raw.number, raw_class_orbit(raw, place));
}

/* NULL for a role that is in the hash table. */
static inline int64_t *
column_of(Roles *roles, int role)
{
	if (role >= ROLES_WITH_COLUMNS)
		return NULL;
	if (roles->columns[role] == NULL && UNLIKELY(roles->columns_left > 0))
	{
		host_check_cancel();
		roles->columns[role] = ARENA_ZEROS(roles->arena, int64_t, roles->node_count);
		roles->columns_left--;
	}
	return roles->columns[role];
}

/* No sum can overflow, for none exceeds the count of its class, which is checked. */
static inline void
add_role(Roles *roles, int node, int role, int count)
{
	int64_t *column = column_of(roles, role);
	RoleSlot *slot;

	if (column != NULL)
	{
		column[node] += count;
		return;
	}
	slot = find_slot(roles, role_key(node, role));
	if (LIKELY(slot->count != 0))
		slot->count += count;
	else
		add_slot(roles, role_key(node, role), count);
}

static void
add_last_roles(Esu *esu, int from, int end, void *context)
{
	Roles *roles = context;
	int last = roles->size - 1;
	int seen = 0;

	for (int i = from; i < end; i++)
	{
		int node = esu->candidates[i];
		int mark = esu->marks[node];
		Completion *completion = &roles->completions[mark];

		if (completion->count++ == 0)
		{
			roles->marks_seen[seen++] = mark;
			completion->raw = class_table_lookup(roles->table, roles->size,
												 esu->arcs[last] | mark_arcs(mark, last));
			completion->last_column = column_of(roles, role_at(completion->raw, last));
		}
		if (LIKELY(completion->last_column != NULL))
			completion->last_column[node]++;
		else
			add_role(roles, node, role_at(completion->raw, last), 1);
	}
	for (int i = 0; i < seen; i++)
	{
		Completion *completion = &roles->completions[roles->marks_seen[i]];

		add_to_count(&roles->table->classes[completion->raw.number].count, completion->count);
		for (int place = 0; place < last; place++)
			add_role(roles, esu->members[place], role_at(completion->raw, place),
					 completion->count);
		completion->count = 0;
	}
}

/* -1 for what is not among the numbers. */
static int *
inverse_of(const int *numbers, int count, int range, Arena *arena)
{
	int *inverse = ARENA_UNSET(arena, range);

	for (int i = 0; i < count; i++)
		inverse[numbers[i]] = i;
	return inverse;
}

/* The keys of the hash table in the order of the result, by network node and rank; then an end. */
static const uint64_t *
sort_slots(const Roles *roles, const LinkGraph *graph, const int *ranks)
{
	uint64_t *keys = ARENA_ARRAY(roles->arena, uint64_t, roles->used_slots + 1);
	uint32_t ticks = 0;
	int count = 0;

	for (size_t i = 0; i < (size_t) 1 << roles->slot_bits; i++)
	{
		NodeRole role = role_of_key(roles->slots[i].key);

		host_tick(&ticks);
		if (roles->slots[i].count != 0)
			keys[count++] = role_key(graph->originals[role.node],
									 role_number(ranks[role.class_number], role.orbit));
	}
	merge_sort(keys, count, NULL, NULL, roles->arena);
	keys[count] = UINT64_MAX;
	return keys;
}

/* Likewise the roles that have columns, as keys of node 0. */
static const uint64_t *
sort_columns(const Roles *roles, const int *ranks)
{
	uint64_t *keys = ARENA_ARRAY(roles->arena, uint64_t, ROLES_WITH_COLUMNS + 1);
	int count = 0;

	for (int i = 0; i < ROLES_WITH_COLUMNS; i++)
	{
		NodeRole role = role_of_key(i);

		if (roles->columns[i] != NULL)
			keys[count++] = role_number(ranks[role.class_number], role.orbit);
	}
	merge_sort(keys, count, NULL, NULL, roles->arena);
	keys[count] = UINT64_MAX;
	return keys;
}

static int64_t
count_of_role(const Roles *roles, int node, int role)
{
	if (role < ROLES_WITH_COLUMNS && roles->columns[role] != NULL)
		return roles->columns[role][node];
	return find_slot(roles, role_key(node, role))->count;
}

/* Merges the two sorted lists, going through that of the columns once for each node. */
static void
report_roles(const Roles *roles, const LinkGraph *graph, NodeRoleVisitor visit, void *context)
{
	const ClassTable *table = roles->table;
	int node_count = table->network->node_count;
	const int *order = class_table_order(table, roles->arena);
	const int *ranks = inverse_of(order, table->class_count, table->class_count, roles->arena);
	const int *nodes = inverse_of(graph->originals, graph->node_count, node_count, roles->arena);
	const uint64_t *columns = sort_columns(roles, ranks);
	const uint64_t *slot = sort_slots(roles, graph, ranks);
	uint32_t ticks = 0;

	for (int node = 0; node < node_count; node++)
	{
		const uint64_t *column = columns;
		uint64_t base = role_key(node, 0);

		while (nodes[node] >= 0 && MIN_OF(*column | base, *slot) < role_key(node + 1, 0))
		{
			NodeRole role = role_of_key((*column | base) < *slot ? *column++ | base : *slot++);

			host_tick(&ticks);
			role.class_number = order[role.class_number];
			role.count =
				count_of_role(roles, nodes[node], role_number(role.class_number, role.orbit));
			if (role.count != 0)
				visit(&role, context);
		}
	}
}

void
roles_count(const LinkGraph *graph, int size, ClassTable *table, NodeRoleVisitor visit,
			void *context)
{
	Arena scratch = {0};
	Esu esu = esu_start(graph, &scratch);
	Roles roles = {table, size, ARENA_ZEROS(&scratch, Completion, mark_count(size - 1)),
				   ARENA_ARRAY(&scratch, int, mark_count(size - 1))};

	roles.node_count = graph->node_count;
	roles.columns_left = MAX_OF(SPARE_COLUMN_CELLS / (graph->node_count + 1), FREE_ORBITS);
	roles.columns = ARENA_ZEROS(&scratch, int64_t *, ROLES_WITH_COLUMNS);
	roles.arena = &scratch;
	resize_slots(&roles, FEWEST_SLOT_BITS);
	esu_walk(&esu, size - 1, WHOLE, "motif_node_counts", add_last_roles, &roles);
	report_roles(&roles, graph, visit, context);
	host_free(roles.slots);
	arena_release(&scratch);
}

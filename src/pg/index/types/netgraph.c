/*
 * netgraph in the indexes: a signature of hashed counts.  A row whose direction clashes with the
 * query's always passes, so that its recheck raises a scan's error.
 */
#include "pg/index/types/define.h"

#include "access/detoast.h"

#include "net/search/search.h"
#include "net/search/signature.h"
#include "pg/net/netgraph_value.h"

/* Planning must cost less than a rare search does, so only this many values are tried. */
#define NETWORKS_TRIED 200
#define NETWORK_PATTERNS_TRIED 40
#define ENOUGH_NETWORK_HITS 20
#define LARGEST_TRIED_NETWORK 100000 /* in bytes */

static void
sign_netgraph(Datum netgraph, uint8_t *signature, int word_count)
{
	Network network = netgraph_view(netgraph);

	network_signature(&network, signature, 8 * word_count);
	netgraph_release(&network, netgraph);
}

static Screen
screen_for_network(const Network *pattern, int word_count, Arena *arena)
{
	uint8_t *bits = ARENA_ARRAY(arena, uint8_t, 8 * word_count);
	Disjunction *choice = ARENA_ARRAY(arena, Disjunction, 1);
	ScreenWord *clash = ARENA_ARRAY(arena, ScreenWord, 1);

	network_signature(pattern, bits, 8 * word_count);
	bits[0] = 0;
	if (pattern->edge_count == 0)
		return screen_for_bits(bits, word_count, arena);
	*clash = (ScreenWord){bit_at(pattern->is_directed ? FLAG_UNDIRECTED : FLAG_DIRECTED), 0};
	*choice = (Disjunction){2, ARENA_ARRAY(arena, Screen, 2)};
	choice->options[0] = screen_for_bits(bits, word_count, arena);
	choice->options[1] = (Screen){1, clash};
	return (Screen){.choice_count = 1, .choices = choice};
}

static Condition
condition_within(const Network *network, int word_count, Arena *arena)
{
	uint8_t *bits = ARENA_ARRAY(arena, uint8_t, 8 * word_count);

	network_signature(network, bits, 8 * word_count);
	bits[0] = 0xff;
	return (Condition){CONDITION_WITHIN, .bits = bits,
					   .escape_bit =
						   network->is_directed ? FLAG_UNDIRECTED_EDGES : FLAG_DIRECTED_EDGES};
}

static Condition
make_condition(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	Network query = netgraph_view(argument);
	Condition condition = {CONDITION_SCREEN};

	if (strategy == STRATEGY_WITHIN)
		condition = condition_within(&query, word_count, arena);
	else
		condition.screen = screen_for_network(&query, word_count, arena);
	netgraph_release(&query, argument);
	return condition;
}

static bool
is_too_large_to_screen(Datum argument)
{
	Network query = netgraph_view(argument);

	return is_too_large_to_sign(&query);
}

/* Directions that clash are an error only if the query ever meets them. */
static double
estimate_network_hits(const ColumnSample *sample, const Network *constant, bool is_pattern,
					  Arena *arena)
{
	NetQuery *query = is_pattern ? net_query(constant, MATCH_EXISTS, NULL, arena) : NULL;
	int most = Min(sample->count, is_pattern ? NETWORKS_TRIED : NETWORK_PATTERNS_TRIED);
	int tried = 0;
	int hits = 0;

	/* A prime stride keeps the rows spread over the table, however early this stops. */
	for (; tried < most && hits < ENOUGH_NETWORK_HITS; tried++)
	{
		Network row = netgraph_view(sample->values[tried * INT64CONST(2654435761) % sample->count]);
		const Network *whole = is_pattern ? &row : constant;
		const Network *part = is_pattern ? constant : &row;

		if (!directions_clash(whole, part) && has_room_for(whole, part))
			hits += net_query_is_plainly_in(
				is_pattern ? query : net_query(part, MATCH_EXISTS, NULL, arena), whole);
	}
	return Max(hits, UNSEEN_HITS) * sample->count / tried;
}

static double
estimate_hits(const ColumnSample *sample, Strategy strategy, Datum argument, Arena *arena)
{
	Network query;

	if (toast_raw_datum_size(argument) > LARGEST_TRIED_NETWORK)
		return NO_ESTIMATE;
	query = netgraph_view(argument);
	return estimate_network_hits(sample, &query, strategy == STRATEGY_CONTAINS, arena);
}

static const IndexedType indexed_netgraph = {
	.strategies = 1 << STRATEGY_CONTAINS | 1 << STRATEGY_WITHIN,
	.signature_scheme = NETWORK_SIGNATURE_SCHEME,
	.fill_bits = sign_netgraph,
	.make_condition = make_condition,
	.is_too_large_to_screen = is_too_large_to_screen,
	.estimate_hits = estimate_hits,
};

DEFINE_INDEXED_TYPE(netgraph, &indexed_netgraph);

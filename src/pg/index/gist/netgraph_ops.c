/* The GiST operator class for netgraph. */
#include "pg/index/gist/signature_key.h"

#include "base/popcount.h"
#include "pg/net/search/screening.h"
#include "pg/strategy.h"

PG_FUNCTION_INFO_V1(netgraph_gist_compress);
PG_FUNCTION_INFO_V1(netgraph_gist_consistent);

/* The test for the last query seen. */
typedef struct QueryScreen
{
	ToastCache argument;
	Arena arena;
	Bytes query;
	Strategy strategy;
	int word_count; /* 0 until the rest is whole */
	Screen screen;
	WithinScreen within;
} QueryScreen;

Datum
netgraph_gist_compress(PG_FUNCTION_ARGS)
{
	return compress_to_signature(fcinfo, NETWORK_SIGNATURE_SCHEME, sign_netgraph);
}

static QueryScreen *
screen_of(FmgrInfo *flinfo)
{
	if (flinfo->fn_extra == NULL)
	{
		flinfo->fn_extra = MemoryContextAllocZero(flinfo->fn_mcxt, sizeof(QueryScreen));
		arena_init(&((QueryScreen *) flinfo->fn_extra)->arena, flinfo->fn_mcxt);
	}
	return flinfo->fn_extra;
}

static void
update_screen(QueryScreen *screen, const Network *query, Strategy strategy, int word_count)
{
	Arena *arena = &screen->arena;

	if (screen->word_count == word_count && screen->strategy == strategy &&
		screen->query.size == query->size &&
		memcmp(screen->query.data, query->bytes, query->size) == 0)
		return;
	screen->word_count = 0;
	arena_release(arena);
	screen->query =
		(Bytes){memcpy(arena_alloc(arena, query->size), query->bytes, query->size), query->size};
	screen->strategy = strategy;
	if (strategy == STRATEGY_WITHIN)
		screen->within = screen_within_network(query, word_count, arena);
	else
		screen->screen = screen_for_network(query, word_count, arena);
	screen->word_count = word_count;
}

Datum
netgraph_gist_consistent(PG_FUNCTION_ARGS)
{
	const GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	Strategy strategy = (Strategy) PG_GETARG_UINT16(2);
	Key key = key_view(entry->key);
	QueryScreen *screen = screen_of(fcinfo->flinfo);
	Network query =
		netgraph_cached_view(&screen->argument, fcinfo->flinfo->fn_mcxt, PG_GETARG_DATUM(1));

	*(bool *) PG_GETARG_POINTER(4) = true;

	/* A union says nothing about which bits the rows below it lack. */
	if (!key_is_of_scheme(entry, key, NETWORK_SIGNATURE_SCHEME) || is_too_large_to_sign(&query) ||
		(strategy == STRATEGY_WITHIN && !GIST_LEAF(entry)))
		PG_RETURN_BOOL(true);
	update_screen(screen, &query, strategy, key.size / 8);
	if (strategy == STRATEGY_WITHIN)
		PG_RETURN_BOOL(bytes_have_bit(key.bits, screen->within.clash) ||
					   bits_contain(screen->within.bits, key.bits, key.size));
	PG_RETURN_BOOL(screen_passes(&screen->screen, key.bits));
}

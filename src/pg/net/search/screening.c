#include "pg/net/search/screening.h"

void
sign_netgraph(Datum netgraph, uint8_t *signature, int word_count)
{
	Network network = netgraph_view(netgraph);

	network_signature(&network, signature, 8 * word_count);
	netgraph_release(&network, netgraph);
}

Screen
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

WithinScreen
screen_within_network(const Network *network, int word_count, Arena *arena)
{
	uint8_t *bits = ARENA_ARRAY(arena, uint8_t, 8 * word_count);

	network_signature(network, bits, 8 * word_count);
	bits[0] = 0xff;
	return (WithinScreen){bits, network->is_directed ? FLAG_UNDIRECTED_EDGES : FLAG_DIRECTED_EDGES};
}

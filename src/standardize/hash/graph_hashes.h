/* The MolHash kinds whose value is a SMILES. */
#ifndef MOTIF_GRAPH_HASHES_H
#define MOTIF_GRAPH_HASHES_H

#include "base/text_buffer.h"
#include "chem/draft.h"

extern bool hash_smiles(Draft *draft, TextBuffer *text);
extern bool hash_anonymous_graph(Draft *draft, TextBuffer *text);
extern bool hash_element_graph(Draft *draft, TextBuffer *text);
extern bool hash_redox_pair(Draft *draft, TextBuffer *text);
extern bool hash_mesomer(Draft *draft, TextBuffer *text);
extern bool hash_tautomer(Draft *draft, TextBuffer *text);
extern bool hash_protomer(Draft *draft, TextBuffer *text);
extern bool hash_murcko_scaffold(Draft *draft, TextBuffer *text);
extern bool hash_extended_murcko(Draft *draft, TextBuffer *text);
extern bool hash_regioisomer(Draft *draft, TextBuffer *text);

static inline int
draft_net_charge(const Draft *draft)
{
	int charge = 0;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		charge += draft->atoms[atom].charge;
	return charge;
}

#endif

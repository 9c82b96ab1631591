/*
 * The stored form of a network.  A header of 36 bytes:
 *
 *		version (1), flags (1), zero (2), and the counts of NetworkCount (4 each, big-endian, so
 *		that memcmp puts small networks first)
 *
 * Then the parts of NetworkPart, in that order.  All but the strings are arrays of 32-bit numbers
 * in the machine's byte order, which searches read in place; strings are padded with zeros to a
 * multiple of four bytes.  A part that the flags or the counts do not call for takes no room.
 *
 * Names, labels, neighbours and bundles are sorted, and no label is unused, so equal networks have
 * equal bytes.  What is compared and hashed runs from the flags up to PART_IN_FIRST.  The rest is
 * derived, and can change with the version without breaking a unique index or a hash partition.
 */
#ifndef MOTIF_NETWORK_FORMAT_H
#define MOTIF_NETWORK_FORMAT_H

#include "base/bits.h"

typedef enum NetworkFlag
{
	NETWORK_DIRECTED = 1,
	NETWORK_NODE_LABELS = 2,
	NETWORK_EDGE_LABELS = 4,
	NETWORK_LOOPS = 8,
} NetworkFlag;

typedef enum NetworkCount
{
	COUNT_NODES,
	COUNT_EDGES,
	COUNT_PAIRS,
	COUNT_LABELS, /* with NO_LABEL */
	COUNT_WIDE_BUNDLES,
	COUNT_WIDE_BUNDLE_LABELS,
	COUNT_NAME_BYTES,
	COUNT_LABEL_BYTES,
	NETWORK_COUNTS
} NetworkCount;

#define NETWORK_HEADER_SIZE (4 + 4 * NETWORK_COUNTS)

/* Each is the field of Network with the like name. */
typedef enum NetworkPart
{
	PART_OUT_FIRST,
	PART_OUT_NODES,
	PART_OUT_BUNDLES,
	PART_NODE_LABELS,
	PART_LOOPS,
	PART_WIDE_BUNDLE_FIRST,
	PART_WIDE_BUNDLE_LABELS,
	PART_NAME_FIRST,
	PART_NAME_CHARS,
	PART_LABEL_FIRST,
	PART_LABEL_CHARS,
	PART_IN_FIRST,
	PART_IN_NODES,
	PART_IN_BUNDLES,
	NETWORK_PARTS
} NetworkPart;

static inline int
network_header_count(const uint8_t *header, NetworkCount count)
{
	return (int) load_u32(header + 4 + 4 * count);
}

/* Where each part starts, and last where the value ends. */
extern void network_layout(const uint8_t *header, size_t starts[NETWORK_PARTS + 1]);

#endif

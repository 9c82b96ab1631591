/*
 * The kernels for one vector width.  The includer defines KERNEL(name), KERNEL_TARGET,
 * VECTOR_BYTES and ANY_BIT(vector); they are undefined again at the end.
 */

typedef uint64_t KERNEL(Vector) __attribute__((vector_size(VECTOR_BYTES), aligned(1), may_alias));

#define Vector KERNEL(Vector)
#define VECTORS (CHUNK_BYTES / VECTOR_BYTES)
#define VECTOR_AT(chunk, i) (((Vector *) (chunk))[i])

/* Adds three bits of one weight, leaving the low bit of the sum in "sum". */
#define CARRY_OF(sum, a, b)                                                                        \
	__extension__({                                                                                \
		Vector either = (a) ^ (b);                                                                 \
		Vector carried = ((a) & (b)) | (either & (sum));                                           \
                                                                                                   \
		(sum) ^= either;                                                                           \
		carried;                                                                                   \
	})

KERNEL_TARGET static bool
KERNEL(narrow)(Chunk *rows, const Chunk *slice, bool wanted, uint8_t *chunks, int *chunk_count)
{
	uint64_t flip = wanted ? 0 : UINT64_MAX;
	Vector removed = {0};
	int count = *chunk_count;
	int kept = 0;

	for (int i = 0; i < count; i++)
	{
		int chunk = chunks[i];
		Vector left = {0};

#pragma GCC unroll 4
		for (int v = 0; v < VECTORS; v++)
		{
			Vector before = VECTOR_AT(&rows[chunk], v);
			Vector after = before & (VECTOR_AT(&slice[chunk], v) ^ flip);

			VECTOR_AT(&rows[chunk], v) = after;
			removed |= before ^ after;
			left |= after;
		}
		chunks[kept] = (uint8_t) chunk;
		kept += ANY_BIT(left);
	}
	*chunk_count = kept;
	return ANY_BIT(removed);
}

/* A tree of carry-save adders, so that only one carry in eight ripples upwards. */
KERNEL_TARGET static void
KERNEL(add)(Counters counters, const Chunk *const *slices, const uint8_t *chunks, int chunk_count)
{
	for (int i = 0; i < chunk_count * VECTORS; i++)
	{
		int chunk = chunks[i / VECTORS];
		int v = i % VECTORS;
		Chunk *planes = &counters.planes[chunk * counters.plane_count];
		Vector ones = VECTOR_AT(&planes[0], v);
		Vector twos = VECTOR_AT(&planes[1], v);
		Vector fours = VECTOR_AT(&planes[2], v);
		Vector pairs[4];
		Vector quads[2];
		Vector carry;

#pragma GCC unroll 4
		for (int j = 0; j < 4; j++)
			pairs[j] = CARRY_OF(ones, VECTOR_AT(&slices[2 * j][chunk], v),
								VECTOR_AT(&slices[2 * j + 1][chunk], v));
		quads[0] = CARRY_OF(twos, pairs[0], pairs[1]);
		quads[1] = CARRY_OF(twos, pairs[2], pairs[3]);
		carry = CARRY_OF(fours, quads[0], quads[1]);
		VECTOR_AT(&planes[0], v) = ones;
		VECTOR_AT(&planes[1], v) = twos;
		VECTOR_AT(&planes[2], v) = fours;
		for (int plane = 3; plane < counters.plane_count; plane++)
		{
			Vector before = VECTOR_AT(&planes[plane], v);

			VECTOR_AT(&planes[plane], v) = before ^ carry;
			carry &= before;
		}
	}
}

KERNEL_TARGET static bool
KERNEL(keep_at_least)(Chunk *rows, const Chunk *planes, int plane_count, int least)
{
	uint64_t reachable = least >> plane_count == 0 ? UINT64_MAX : 0;
	Vector left = {0};

	for (int v = 0; v < VECTORS; v++)
	{
		Vector enough = ~(Vector){0};

		/* From the lowest bit up, each higher bit that differs overrules the verdict so far. */
		for (int plane = 0; plane < plane_count; plane++)
		{
			Vector bit = VECTOR_AT(&planes[plane], v);

			enough = (bit & enough) | ((bit | enough) & ((uint64_t) (least >> plane & 1) - 1));
		}
		left |= VECTOR_AT(rows, v) &= enough & reachable;
	}
	return ANY_BIT(left);
}

#undef Vector
#undef VECTORS
#undef VECTOR_AT
#undef CARRY_OF
#undef KERNEL
#undef KERNEL_TARGET
#undef VECTOR_BYTES
#undef ANY_BIT

/* The options of the GiST operator classes for molgraph and netgraph. */
#ifndef MOTIF_GIST_OPTIONS_H
#define MOTIF_GIST_OPTIONS_H

#include "pg/compat.h"

#include "screen/signature.h"

typedef struct GistOptions
{
	int32 vl_len_;
	int siglen;
} GistOptions;

static inline int
gist_signature_words(const bytea *options)
{
	return ((options != NULL ? ((const GistOptions *) options)->siglen : DEFAULT_SIGNATURE_BYTES) +
			7) /
		   8;
}

#endif

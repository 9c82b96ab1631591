/* What the GiST operator classes that keep signatures share. */
#ifndef MOTIF_GIST_SIGNATURE_KEY_H
#define MOTIF_GIST_SIGNATURE_KEY_H

#include "pg/index/gist/key.h"

typedef void (*SignValue)(Datum value, uint8_t *signature, int word_count);

/* The body of a compress function. */
extern Datum compress_to_signature(FunctionCallInfo fcinfo, int scheme, SignValue sign);

/* If not, the key says nothing, and the user may get a hint at REINDEX. */
extern bool key_is_of_scheme(const GISTENTRY *entry, Key key, int scheme);

#endif

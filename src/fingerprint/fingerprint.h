/* The fingerprints that users store. */
#ifndef MOTIF_FINGERPRINT_H
#define MOTIF_FINGERPRINT_H

#include "fingerprint/morgan.h"
#include "fingerprint/subtrees.h"

#define MAX_FINGERPRINT_BITS 65536

#endif

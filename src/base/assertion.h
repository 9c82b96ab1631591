/*
 * The core's counterpart of the server's Assert(): states an invariant that the code leans on, and
 * never checks input.  It is active under AddressSanitizer, so in the unit tests and the fuzzers,
 * and for a server that was built with assertions (mk/assertions.mk).
 */
#ifndef MOTIF_ASSERTION_H
#define MOTIF_ASSERTION_H

#ifdef __has_feature
#if __has_feature(address_sanitizer) && !defined(MOTIF_ASSERTIONS)
#define MOTIF_ASSERTIONS
#endif
#endif

#if defined(MOTIF_ASSERTIONS) || defined(__SANITIZE_ADDRESS__)
#include <assert.h>
#define ASSERT(condition) assert(condition)
#else
/* Compiled but never run, so that it cannot go stale. */
#define ASSERT(condition) ((void) (0 && (condition)))
#endif

#endif

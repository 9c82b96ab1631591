/* Sends rows with COPY, which is fastest, but does not tell which row it refuses. */
#ifndef MOTIF_LOAD_COPY_H
#define MOTIF_LOAD_COPY_H

#include "load/store/attempt.h"

extern void copy_send(const Attempt *attempt);
extern void copy_await(Attempt *attempt);

#endif

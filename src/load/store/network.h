/* A network's file becomes one row, through the server's own readers. */
#ifndef MOTIF_LOAD_NETWORK_H
#define MOTIF_LOAD_NETWORK_H

#include "load/store/store.h"

/* Stores the batch's one record, or gives it a reason. */
extern void network_store(Store *store, RecordBatch *batch, const NetworkOptions *options);

#endif

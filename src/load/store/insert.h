/*
 * Sends an INSERT for each row, all in one pipeline.  Each has its own answer, so the row that is
 * refused is known, and so is each one that ON CONFLICT passes over.  Unlike a staging table or
 * RETURNING, this needs no right but INSERT.
 */
#ifndef MOTIF_LOAD_INSERT_H
#define MOTIF_LOAD_INSERT_H

#include "load/store/attempt.h"

extern void insert_send(const Attempt *attempt);

/* Sets "is_duplicate" in the rows. */
extern void insert_await(Attempt *attempt);

#endif

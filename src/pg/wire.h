/*
 * Binary I/O of a type that travels as a version byte and its text.  So binary input is checked as
 * strictly as text, and dumps do not depend on the stored format.
 */
#ifndef MOTIF_WIRE_H
#define MOTIF_WIRE_H

#include "pg/compat.h"

#include "lib/stringinfo.h"

extern bytea *send_text_form(const char *text);
extern char *receive_text_form(StringInfo message, const char *type);

#endif

#include "pg/wire.h"

#include "libpq/pqformat.h"

#define WIRE_FORMAT 1

bytea *
send_text_form(const char *text)
{
	StringInfoData message;

	pq_begintypsend(&message);
	pq_sendbyte(&message, WIRE_FORMAT);
	pq_sendtext(&message, text, (int) strlen(text));
	return pq_endtypsend(&message);
}

char *
receive_text_form(StringInfo message, const char *type)
{
	int version = pq_getmsgbyte(message);
	int length;

	if (version != WIRE_FORMAT)
		ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
				errmsg("binary %s has unknown format version %d", type, version));

	/* Checking the encoding also refuses zero bytes. */
	return pq_getmsgtext(message, message->len - message->cursor, &length);
}

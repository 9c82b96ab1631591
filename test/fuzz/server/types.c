/* The binary input of each type, and the fingerprint's text, through the server's own functions. */
#include "stubs.h"

#include "lib/stringinfo.h"

#include "../molecules.h"
#include "pg/mol/mol_value.h"

typedef struct Type
{
	PGFunction in, out, receive, send;
} Type;

#define DECLARE_TYPE(name)                                                                         \
	extern Datum name##_in(PG_FUNCTION_ARGS), name##_out(PG_FUNCTION_ARGS),                        \
		name##_recv(PG_FUNCTION_ARGS), name##_send(PG_FUNCTION_ARGS);                              \
	static const Type name##_type = {name##_in, name##_out, name##_recv, name##_send}

DECLARE_TYPE(molgraph);
DECLARE_TYPE(molpattern);
DECLARE_TYPE(fingerprint);

static bool
receive(const Type *type, Bytes bytes, Datum *value)
{
	StringInfoData message = {.data = (char *) bytes.data, .len = bytes.size};

	return call_function(type->receive, PointerGetDatum(&message), value) &&
		   message.cursor == message.len;
}

static bool
are_equal(Datum a, Datum b)
{
	Bytes first = datum_bytes(a);
	Bytes second = datum_bytes(b);

	return first.size == second.size && memcmp(first.data, second.data, first.size) == 0;
}

static void
check_round_trips(const Type *type, Datum value)
{
	Datum form;
	Datum copy;

	fuzz_expect(call_function(type->out, value, &form) && call_function(type->in, form, &copy) &&
					are_equal(value, copy),
				"the text form does not reload");
	fuzz_expect(call_function(type->send, value, &form) &&
					receive(type, datum_bytes(form), &copy) && are_equal(value, copy),
				"the binary form does not reload");
}

static bool
check_binary(const Type *type, Span input, Datum *value)
{
	if (!receive(type, (Bytes){(const uint8_t *) input.chars, (int) input.length}, value))
		return false;
	check_round_trips(type, *value);
	return true;
}

FUZZ_TARGET(molgraph_binary)
{
	Datum value;
	Molecule molecule;

	if (!check_binary(&molgraph_type, input, &value))
		return false;
	molecule = molgraph_view(value);
	check_molecule(&molecule, arena);
	return true;
}

FUZZ_TARGET(molpattern_binary)
{
	Datum value;

	if (!check_binary(&molpattern_type, input, &value))
		return false;
	check_smarts(molpattern_smarts(molpattern_bytes(value)), arena);
	return true;
}

/* No text starts with the byte that the binary form starts with. */
FUZZ_TARGET(fingerprint)
{
	Datum value;

	if (!call_function(fingerprint_type.in, CStringGetDatum(input.chars), &value))
		return check_binary(&fingerprint_type, input, &value);
	check_round_trips(&fingerprint_type, value);
	return true;
}

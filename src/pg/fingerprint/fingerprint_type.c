/* fingerprint: input, output, order and hashing.  The text form is "scheme:bits:hex". */
#include "pg/fingerprint/fingerprint_value.h"

#include <ctype.h>

#include "libpq/pqformat.h"
#include "utils/builtins.h"

#include "chem/smiles/scanner.h"
#include "pg/ordering.h"
#include "pg/problems.h"

PG_FUNCTION_INFO_V1(fingerprint_in);
PG_FUNCTION_INFO_V1(fingerprint_out);
PG_FUNCTION_INFO_V1(fingerprint_recv);
PG_FUNCTION_INFO_V1(fingerprint_send);
PG_FUNCTION_INFO_V1(fingerprint_from_bytes);
PG_FUNCTION_INFO_V1(fingerprint_to_bytes);

static int
bytes_for(int bit_count)
{
	return (bit_count + 7) / 8;
}

static char *
scheme_name(FingerprintKind kind)
{
	if (scheme_has_radius(kind.scheme))
		return psprintf("%s%d", scheme_names[kind.scheme], kind.radius);
	return pstrdup(scheme_names[kind.scheme]);
}

Datum
fingerprint_create(FingerprintKind kind, uint8_t **bits)
{
	struct varlena *value;
	uint8_t *header;
	int size;

	if (kind.bit_count < 1 || kind.bit_count > MAX_FINGERPRINT_BITS)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("a fingerprint must have from 1 to %d bits, not %d", MAX_FINGERPRINT_BITS,
					   kind.bit_count));
	size = VARHDRSZ + FINGERPRINT_HEADER_BYTES + bytes_for(kind.bit_count);
	value = palloc0(size);
	SET_VARSIZE(value, size);
	header = (uint8_t *) VARDATA(value);
	header[0] = FINGERPRINT_FORMAT;
	header[1] = kind.scheme;
	header[2] = kind.radius;
	store_u32(header + 4, kind.bit_count);
	*bits = header + FINGERPRINT_HEADER_BYTES;
	return PointerGetDatum(value);
}

void
report_unlike_fingerprints(FingerprintKind a, FingerprintKind b)
{
	if (a.scheme >= SCHEME_OF_COUNTS)
		ereport(ERROR, errcode(ERRCODE_DATA_EXCEPTION),
				errmsg("cannot compare countprints of different kinds"),
				errdetail("The index holds %s countprints of one radius and size, and this %s "
						  "countprint is not like them.",
						  scheme_names[a.scheme - SCHEME_OF_COUNTS],
						  scheme_names[b.scheme - SCHEME_OF_COUNTS]));
	ereport(ERROR, errcode(ERRCODE_DATA_EXCEPTION),
			errmsg("cannot compare a %s fingerprint of %d bits with a %s fingerprint of %d bits",
				   scheme_name(a), a.bit_count, scheme_name(b), b.bit_count));
}

static bool
read_scheme(Scanner *scanner, FingerprintKind *kind)
{
	Scheme scheme;
	int radius;

	if (!scheme_read(scanner, &scheme, &radius))
		return false;
	*kind = (FingerprintKind){(uint16) scheme, (uint16) radius, 0};
	return true;
}

static bool
take_colon(Scanner *scanner)
{
	return scanner_take(scanner, ':') || scanner_unexpected(scanner, "\":\"");
}

static bool
has_clear_padding(const uint8_t *bits, int bit_count)
{
	return bit_count % 8 == 0 || bits[bit_count / 8] >> bit_count % 8 == 0;
}

static bool
read_fingerprint(Scanner *scanner, Datum *result)
{
	FingerprintKind kind = {0};
	uint8_t *bits;
	int digits;

	scanner_skip_blanks(scanner);
	if (!read_scheme(scanner, &kind) || !take_colon(scanner) ||
		!scanner_read_number(scanner, "bit count", MAX_FINGERPRINT_BITS, &kind.bit_count) ||
		!take_colon(scanner))
		return false;
	if (kind.bit_count == 0)
		return problem_report(scanner->problem, PROBLEM_INVALID, "The bit count is 0.");
	digits = 2 * bytes_for(kind.bit_count);
	for (int i = 0; i < digits; i++, scanner->at++)
	{
		if (!isxdigit((unsigned char) *scanner->at))
			return scanner_unexpected(scanner, "a hexadecimal digit");
	}
	*result = fingerprint_create(kind, &bits);
	hex_decode(scanner->at - digits, digits, (char *) bits);
	if (!has_clear_padding(bits, kind.bit_count))
		return problem_report(scanner->problem, PROBLEM_INVALID,
							  "The byte at character %d sets bits past the bit count.",
							  scanner_position(scanner) - 2);
	scanner_skip_blanks(scanner);
	return *scanner->at == '\0' || scanner_unexpected(scanner, "the end of the text");
}

Datum
fingerprint_in(PG_FUNCTION_ARGS)
{
	Problem problem;
	Scanner scanner = {PG_GETARG_CSTRING(0), PG_GETARG_CSTRING(0), NULL, &problem};
	Datum result = 0;

	if (!read_fingerprint(&scanner, &result))
		report_bad_input(fcinfo->context, "fingerprint", scanner.text, &problem, NULL);
	return result;
}

Datum
fingerprint_out(PG_FUNCTION_ARGS)
{
	Fingerprint fingerprint = fingerprint_view(PG_GETARG_DATUM(0));
	char *hex = palloc0(2 * fingerprint.size + 1);

	hex_encode((const char *) fingerprint.bits, fingerprint.size, hex);
	PG_RETURN_CSTRING(
		psprintf("%s:%d:%s", scheme_name(fingerprint.kind), fingerprint.kind.bit_count, hex));
}

bool
fingerprint_is_well_formed(Bytes bytes)
{
	Fingerprint fingerprint;
	FingerprintKind kind;

	if (bytes.size <= FINGERPRINT_HEADER_BYTES || bytes.data[0] != FINGERPRINT_FORMAT ||
		bytes.data[3] != 0)
		return false;
	fingerprint = fingerprint_of_bytes(bytes);
	kind = fingerprint.kind;
	return kind.scheme < SCHEME_COUNT && (kind.radius == 0 || scheme_has_radius(kind.scheme)) &&
		   kind.bit_count > 0 && kind.bit_count <= MAX_FINGERPRINT_BITS &&
		   fingerprint.size == bytes_for(kind.bit_count) &&
		   has_clear_padding(fingerprint.bits, kind.bit_count);
}

Datum
fingerprint_recv(PG_FUNCTION_ARGS)
{
	StringInfo message = (StringInfo) PG_GETARG_POINTER(0);
	int size = message->len - message->cursor;
	Bytes bytes = {(const uint8_t *) pq_getmsgbytes(message, size), size};

	if (!fingerprint_is_well_formed(bytes))
		ereport(ERROR, errcode(ERRCODE_INVALID_BINARY_REPRESENTATION),
				errmsg("invalid binary fingerprint"),
				errdetail("Its header is unknown, or disagrees with its %d bytes.", size));
	return bytes_datum(bytes.data, bytes.size);
}

Datum
fingerprint_send(PG_FUNCTION_ARGS)
{
	Bytes bytes = fingerprint_bytes(PG_GETARG_DATUM(0));

	return bytes_datum(bytes.data, bytes.size);
}

Datum
fingerprint_from_bytes(PG_FUNCTION_ARGS)
{
	Bytes bytes = datum_bytes(PG_GETARG_DATUM(0));
	const char *name = text_to_cstring(PG_GETARG_TEXT_PP(1));
	Problem problem;
	Scanner scanner = {name, name, NULL, &problem};
	FingerprintKind kind = {0};
	uint8_t *bits;
	Datum result;

	if (!read_scheme(&scanner, &kind) || *scanner.at != '\0')
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("unknown fingerprint scheme \"%s\"", name),
			errhint(
				"The schemes are external, tree, path, maccs, atom_pair, torsion, rdkit, layered, "
				"and morgan or feature_morgan with a radius, such as morgan2."));
	kind.bit_count = 8 * Min(bytes.size, PG_INT32_MAX / 8);
	result = fingerprint_create(kind, &bits);
	memcpy(bits, bytes.data, bytes.size);
	return result;
}

Datum
fingerprint_to_bytes(PG_FUNCTION_ARGS)
{
	Fingerprint fingerprint = fingerprint_view(PG_GETARG_DATUM(0));

	return bytes_datum(fingerprint.bits, fingerprint.size);
}

static Bytes
kind_and_bits(Datum datum, Bytes *contents)
{
	*contents = fingerprint_bytes(datum);
	return (Bytes){contents->data + 1, contents->size - 1};
}

DEFINE_ORDERING(fingerprint, kind_and_bits);

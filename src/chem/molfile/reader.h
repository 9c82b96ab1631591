/* What the readers of V2000 and V3000 share. */
#ifndef MOTIF_MOLFILE_READER_H
#define MOTIF_MOLFILE_READER_H

#include "base/lines.h"
#include "base/text_buffer.h"
#include "chem/molfile/ctab.h"

typedef struct CtabReader
{
	const char *rest;
	Span line;
	int line_number;
	uint32_t ticks;
	Arena *arena;
	Problem *problem;
	Ctab *ctab;
} CtabReader;

/* At most "width" characters from "start" on, without the blanks around them. */
static inline Span
span_field(Span span, int start, int width)
{
	int end = width < span.length - start ? start + width : span.length;

	start = MIN_OF(start, end);
	while (start < end && (span.chars[start] == ' ' || span.chars[start] == '\t'))
		start++;
	while (start < end && (span.chars[end - 1] == ' ' || span.chars[end - 1] == '\t'))
		end--;
	return (Span){span.chars + start, end - start};
}

static inline Span
span_from(Span span, int start)
{
	return span_field(span, start, span.length);
}

static inline char
ascii_capital(char c)
{
	return (char) (c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

/* Keywords may be in either case.  "keyword" is in capitals. */
static inline bool
starts_with_keyword(Span span, const char *keyword)
{
	for (int i = 0; keyword[i] != '\0'; i++)
	{
		if (i == span.length || ascii_capital(span.chars[i]) != keyword[i])
			return false;
	}
	return true;
}

static inline bool
is_keyword(Span span, const char *keyword)
{
	return span.length == strlen(keyword) && starts_with_keyword(span, keyword);
}

/* fields.c.  Every "what" is a noun for the report. */
extern bool reader_take_line(CtabReader *in); /* false at the end of the text, with no report */
extern bool reader_next_line(CtabReader *in, const char *what);
extern bool reader_invalid(CtabReader *in, const char *what, Span found);
extern bool reader_refuse(CtabReader *in, const char *features);

/* An empty field is 0. */
extern bool read_integer(CtabReader *in, Span field, const char *what, int low, int high,
						 int *value);

/* For a size that "limit" bounds only here, and not in the format. */
extern bool read_limited(CtabReader *in, Span field, const char *what, int low, int limit,
						 int *value);
extern bool reader_pass_limit(CtabReader *in, const char *what, int limit);
extern bool read_coordinate(CtabReader *in, Span field, double *value);

/* codes.c: what both versions spell differently and mean alike. */
extern void ctab_allocate(CtabReader *in, int atom_count, int bond_count);
extern bool ctab_set_symbol(CtabReader *in, int atom, Span symbol);
extern bool ctab_set_bond(CtabReader *in, int bond, Edge ends, Span type);
extern bool ctab_add_choice(CtabReader *in, TextBuffer *list, Span symbol, bool excluded);
extern void ctab_set_choices(CtabReader *in, int atom, TextBuffer *list);
extern bool ctab_set_r_group(CtabReader *in, int atom, Span number);
extern bool ctab_set_final_charge(CtabReader *in, int atom, Span charge);
extern bool ctab_set_hydrogens(CtabReader *in, int atom, Span count);
extern void ctab_set_bond_type(Ctab *ctab, int bond, BondType type);
extern void ctab_add_sgroup(CtabReader *in, CtabSgroup sgroup);

/* The electrons that a radical code stands for. */
static inline uint8_t
radical_electrons(int code)
{
	return code == 0 ? 0 : code == 2 ? 1 : 2;
}

/* The data groups in which Marvin, Ketcher and RDKit say what the format itself cannot. */
typedef enum DataMeaning
{
	DATA_OTHER,
	DATA_HYDROGENS,
	DATA_DATIVE_BOND,
	DATA_SMARTS,
	DATA_FINAL_CHARGES,
	DATA_EXACT_HYDROGENS,
	DATA_ZERO_ORDER_BONDS,
	DATA_ARRANGEMENT,
} DataMeaning;

typedef struct DataGroup
{
	DataMeaning field;
	int *atoms;
	int atom_count;
	int atom_capacity;
} DataGroup;

/* What a file says of a group that may be a bracket.  The spans may be empty. */
typedef struct BracketFields
{
	int line;
	Span type;
	Span subtype;
	Span linkage;
	Span label;
	Span component_number;
} BracketFields;

/* Adds it, unless its type only annotates atoms, as an abbreviation does. */
extern void ctab_add_bracket(CtabReader *in, const BracketFields *fields, const DataGroup *group);

extern DataMeaning data_field_named(Span name);
extern bool ctab_apply_data(CtabReader *in, const DataGroup *group, Span data);

/* v2000.c and v3000.c: from the counts line, which is the current one, to "M  END". */
extern bool read_v2000(CtabReader *in);
extern bool read_v3000(CtabReader *in);

#endif

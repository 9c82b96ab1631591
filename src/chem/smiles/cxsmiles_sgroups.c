/*
 * A bracket is "kind:atoms:subscript:superscript", and any of its tail may be left out.  What may
 * follow is its crossing bonds, which its atoms imply, and where it was drawn.
 */
#include "chem/smiles/cxsmiles_sgroups.h"

#include "base/text_buffer.h"
#include "chem/sgroup_input.h"

#define PART_ENDS ":,|\r\n"

static bool
read_atom(Scanner *scanner, const Draft *draft, int *atom)
{
	return scanner_read_code(scanner, "atom's index", draft->graph.node_count - 1, atom);
}

static bool
read_members(Scanner *scanner, const Draft *draft, char separator, Sgroup *sgroup)
{
	int capacity = 0;
	uint32_t ticks = 0;

	if (!scanner_take(scanner, ':'))
		return scanner_unexpected(scanner, "\":\"");
	do
	{
		host_tick(&ticks);
		if (!read_atom(scanner, draft,
					   ARENA_PUSH(scanner->arena, sgroup->atoms, sgroup->atom_count, capacity)))
			return false;
	} while (scanner->at[0] == separator && is_decimal_digit(scanner->at[1]) &&
			 scanner_take(scanner, separator));
	return true;
}

bool
cxsmiles_read_multicentre(Scanner *scanner, Draft *draft)
{
	int position = scanner_position(scanner);
	Sgroup sgroup = {SGROUP_MULTICENTRE};

	return read_atom(scanner, draft, &sgroup.anchor) &&
		   read_members(scanner, draft, '.', &sgroup) &&
		   draft_take_sgroup(draft, sgroup, span_of(""), position);
}

/* Reads the next part, if there is one, with escapes such as "&#44;". */
static bool
read_part(Scanner *scanner, Span *part)
{
	TextBuffer text = {scanner->arena};
	bool is_present = scanner_take(scanner, ':');

	while (is_present && strchr(PART_ENDS, *scanner->at) == NULL)
	{
		int code = (unsigned char) *scanner->at++;

		if (code == '&' && scanner_take(scanner, '#') &&
			!(scanner_read_code(scanner, "character code", '~', &code) &&
			  (scanner_take(scanner, ';') || scanner_unexpected(scanner, "\";\""))))
			return false;
		text_add_char(&text, (char) code);
	}
	part->length = text.length;
	part->chars = text_finish(&text);
	return true;
}

bool
cxsmiles_read_bracket(Scanner *scanner, Draft *draft)
{
	int position = scanner_position(scanner);
	Span name = {scanner->at, (ptrdiff_t) strcspn(scanner->at, PART_ENDS)};
	Sgroup sgroup = {SGROUP_REPEAT, .anchor = NO_ANCHOR};
	Span subscript;
	Span superscript;

	while (sgroup.kind < SGROUP_KIND_COUNT && !span_is(name, sgroup_names[sgroup.kind].label))
		sgroup.kind++;
	if (sgroup.kind == SGROUP_KIND_COUNT)
		return scanner_unexpected(scanner, "a kind of group, such as \"n\" or \"mix\",");
	scanner->at += name.length;
	if (!read_members(scanner, draft, ',', &sgroup) || !read_part(scanner, &subscript) ||
		!read_part(scanner, &superscript))
		return false;
	sgroup.linkage = linkage_named(superscript);
	while (scanner->at[0] == ':' ||
		   (scanner->at[0] == ',' && (is_decimal_digit(scanner->at[1]) || scanner->at[1] == '-')))
		scanner->at += 1 + strcspn(scanner->at + 1, PART_ENDS);
	return draft_take_sgroup(draft, sgroup, subscript, position);
}

/*
 * Every database names its columns in its own way, so a heading is taken as a list of words:
 * "ID(s) interactor A", "preferredName_A" and "gene1" end in the words A, A and 1.  Two headings
 * are a pair if they differ in one word alone, as A does from B or "from" from "to", and their
 * other words speak of a node, unless the word is "source" or its like.  That last condition keeps
 * BRCA1 and BRCA2 from being a header, and
 * score1 and score2 from being the ends.
 */
#include "net/io/table/headings.h"

#define MAX_HEADING_WORDS 8
#define MAX_HEADING_LENGTH 80

typedef struct HeadingWords
{
	Span items[MAX_HEADING_WORDS];
	int count; /* 0 if the text is too long for a heading */
} HeadingWords;

static const char *const source_words[] = {"source", "from", "src", "regulator",
										   "tf",	 "tail", NULL};
static const char *const target_words[] = {"target", "to", "dst", "destination", "tgt", NULL};

/* What may stand beside those and still mean the end itself. */
static const char *const plain_words[] = {"node", "id", "nodeid", NULL};

/* Those of a word each can be a whole heading. */
static const char *const counterparts[][2] = {
	{"1", "2"},
	{"a", "b"},
	{"0", "1"},
	{"i", "j"},
	{"u", "v"},
	{"x", "y"},
	{"source", "target"},
	{"from", "to"},
	{"src", "dst"},
	{"src", "dest"},
	{"start", "end"},
	{"left", "right"},
	{"bait", "prey"},
	{"parent", "child"},
	{"ligand", "receptor"},
	{"head", "tail"},
	{"subject", "object"},
	{"sender", "receiver"},
	{"pre", "post"},
	{"origin", "destination"},
	{"kinase", "substrate"},
	{"enzyme", "substrate"},
	{"regulator", "regulated"},
	{"upstream", "downstream"},
};

static const char *const node_words[] = {
	"node",		  "vertex",	  "gene",	   "genes",		 "genesymbol", "protein",	  "prot",
	"interactor", "id",		  "name",	   "symbol",	 "uniprot",	   "entrez",	  "ensembl",
	"accession",  "orf",	  "entity",	   "item",		 "partner",	   "participant", "drug",
	"compound",	  "chemical", "molecule",  "metabolite", "disease",	   "pathway",	  "mirna",
	"enzyme",	  "kinase",	  "substrate", "product",	 "reactant",   "ligand",	  "receptor",
	"bait",		  "prey",	  "predator",  "consumer",	 "resource",   "host",		  "virus",
	"pathogen",	  "parasite", "plant",	   "pollinator", "species",	   "neuron",	  "user",
	"author",	  "person",	  "actor",	   "factor",	 "query",	   "var",		  NULL};

static const char *const attribute_words[] = {
	"weight",	 "score",	 "value",  "pvalue",	 "fdr",	 "confidence",	"correlation",
	"distance",	 "count",	 "freq",   "type",		 "sign", "interaction", "relation",
	"effect",	 "evidence", "label",  "predicate",	 "year", "date",		"time",
	"timestamp", "pmid",	 "method", "similarity", "mode", "direction",	NULL};

static const char *const row_words[] = {"index", "row",	 "rowid", "rowname",	 "unnamed", "edge",
										"no",	 "suid", "rank",  "interaction", NULL};

static bool
is_word_char(char c)
{
	return is_ascii_letter(c) || is_decimal_digit(c) || (c & 0x80);
}

static bool
continues_word(char before, char c)
{
	return is_word_char(c) && is_decimal_digit(before) == is_decimal_digit(c) &&
		   !(before >= 'a' && before <= 'z' && c >= 'A' && c <= 'Z');
}

static HeadingWords
words_of(Span heading)
{
	HeadingWords words = {0};

	for (int i = 0; i < heading.length && heading.length <= MAX_HEADING_LENGTH; i++)
	{
		int start = i;

		if (!is_word_char(heading.chars[i]))
			continue;
		while (i + 1 < heading.length && continues_word(heading.chars[i], heading.chars[i + 1]))
			i++;
		if (words.count == MAX_HEADING_WORDS)
			return (HeadingWords){0};
		words.items[words.count++] = (Span){heading.chars + start, i + 1 - start};
	}
	return words;
}

static int
count_among(const HeadingWords *words, const char *const *list)
{
	int count = 0;

	for (int i = 0; i < words->count; i++)
		count += span_is_among(words->items[i], list);
	return count;
}

bool
heading_has_word(Span heading, const char *word)
{
	HeadingWords words = words_of(heading);

	return count_among(&words, (const char *const[]){word, NULL}) > 0;
}

static bool
is_end(const HeadingWords *words, const char *const *list)
{
	return count_among(words, list) == 1 && count_among(words, plain_words) == words->count - 1;
}

HeadingKind
heading_kind(Span heading)
{
	HeadingWords words = words_of(heading);
	Span last = words.items[MAX_OF(words.count - 1, 0)];
	int end_words = count_among(&words, source_words) + count_among(&words, target_words);

	/* R and readr call a column without a heading X and ...1. */
	if (heading.length == 0 || span_is(heading, "X") || span_is(heading, "...1") ||
		span_is(heading, "#") || span_is_word(heading, "id"))
		return HEADING_ROW_ID;
	if (words.count == 0)
		return HEADING_UNKNOWN;
	if (is_end(&words, source_words) || span_is_word(heading, "fromnodeid"))
		return HEADING_SOURCE;
	if (is_end(&words, target_words) || span_is_word(heading, "tonodeid"))
		return HEADING_TARGET;
	if (span_is_among(last, attribute_words))
		return HEADING_ATTRIBUTE;
	if (count_among(&words, row_words) > 0 &&
		(words.count == 1 || span_is_word(last, "id") || span_is(last, "0")))
		return HEADING_ROW_ID;
	if (count_among(&words, node_words) + end_words == words.count ||
		(words.count > 1 &&
		 span_is_among(last, (const char *const[]){"id", "name", "symbol", NULL})))
		return HEADING_NODE;
	return HEADING_UNKNOWN;
}

static int
find_kind(const CsvRecord *header, HeadingKind kind)
{
	for (int i = 0; i < header->count; i++)
	{
		if (heading_kind(header->cells[i].text) == kind)
			return i;
	}
	return -1;
}

bool
find_named_ends(const CsvRecord *header, int ends[2])
{
	ends[0] = find_kind(header, HEADING_SOURCE);
	ends[1] = find_kind(header, HEADING_TARGET);
	return ends[0] >= 0 && ends[1] >= 0;
}

static bool
is_pair(const HeadingWords *first, const HeadingWords *second)
{
	int place = -1;

	if (first->count != second->count)
		return false;
	for (int i = 0; i < first->count; i++)
	{
		if (spans_equal(first->items[i], second->items[i]))
			continue;
		if (place >= 0)
			return false;
		place = i;
	}
	for (int i = 0; i < COUNT_OF(counterparts) && place >= 0; i++)
	{
		if (span_is_word(first->items[place], counterparts[i][0]) &&
			span_is_word(second->items[place], counterparts[i][1]))
			return first->count == 1 ? first->items[0].length > 1
									 : count_among(first, node_words) > 0 ||
										   span_is_among(first->items[place], source_words);
	}
	return false;
}

bool
find_paired_ends(const CsvRecord *header, int ends[2])
{
	for (int left = 0; left < header->count; left++)
	{
		HeadingWords first = words_of(header->cells[left].text);

		for (int right = left + 1; right < header->count && first.count > 0; right++)
		{
			HeadingWords second = words_of(header->cells[right].text);
			bool is_reversed = is_pair(&second, &first);

			if (!is_reversed && !is_pair(&first, &second))
				continue;
			ends[is_reversed] = left;
			ends[!is_reversed] = right;
			return true;
		}
	}
	return false;
}

int
find_heading(const CsvRecord *header, const char *heading)
{
	int found = -1;

	/* The mark that makes a header a comment is no part of its first heading. */
	heading += strspn(heading, COMMENT_MARKS);
	for (int i = 0; i < header->count; i++)
	{
		Span text = header->cells[i].text;

		while (text.length > 0 && strchr(COMMENT_MARKS, *text.chars) != NULL)
			text = span_after(text, 1);
		if (span_is(text, heading))
			return i;
		if (found < 0 && span_is_word(text, heading))
			found = i;
	}
	return found;
}

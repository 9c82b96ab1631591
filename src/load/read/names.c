#include "load/read/names.h"

#include <locale.h>
#include <pthread.h>
#include <wctype.h>

#include "base/hash.h"
#include "load/read/encoding.h"

/* An identifier has 63 bytes, and a repeated name needs a number. */
#define LONGEST_NAME 56
#define NO_BREAK_SPACE 0xa0

static locale_t unicode;

static void
load_unicode(void)
{
	unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t) 0);
}

/* The same under every LANG.  Returns 0 for what separates words. */
static uint32_t
fold_character(uint32_t c)
{
	static pthread_once_t once = PTHREAD_ONCE_INIT;

	if (c >= 'A' && c <= 'Z')
		return c - 'A' + 'a';
	if (c <= NO_BREAK_SPACE)
		return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') ? c : 0;
	pthread_once(&once, load_unicode);
	return unicode != (locale_t) 0 ? towlower_l(c, unicode) : c;
}

static bool
is_system_column(const char *name)
{
	static const char *const names[] = {"cmax", "cmin", "ctid", "tableoid", "xmax", "xmin"};

	for (int i = 0; i < COUNT_OF(names); i++)
	{
		if (name[0] == names[i][0] && strcmp(name, names[i]) == 0)
			return true;
	}
	return false;
}

char *
column_name(Span field, Arena *arena)
{
	/* With room for one word break and one character too many, the buffer never grows. */
	Buffer name = {arena_alloc(arena, LONGEST_NAME + 8), 0, LONGEST_NAME + 8};
	size_t fitting = 0;
	bool after_break = false;

	while (field.length > 0 && name.length == fitting)
	{
		uint32_t c = fold_character(utf8_take(&field));

		if (c != 0 && after_break && name.length > 0)
			buffer_add_char(&name, '_');
		if (c != 0)
			utf8_add(&name, c);
		after_break = c == 0;
		if (name.length <= LONGEST_NAME)
			fitting = name.length;
	}
	name.chars[fitting] = '\0';
	if (is_system_column(name.chars))
		memcpy(name.chars + fitting, "_", 2);
	return name.chars;
}

bool
name_has_word(const char *name, const char *word)
{
	size_t length = strlen(word);

	for (const char *at = name; (at = strstr(at, word)) != NULL; at++)
	{
		if ((at == name || at[-1] == '_') && (at[length] == '\0' || at[length] == '_'))
			return true;
	}
	return false;
}

typedef struct NameSlot
{
	const char *name;
	int uses;
} NameSlot;

static NameSlot *
find_slot(NameSlot *slots, int size, const char *name)
{
	uint64_t hash = 0;
	uint32_t at;

	for (const char *c = name; *c != '\0'; c++)
		hash = hash_chain(hash, (uint8_t) *c);
	at = hash_reduce(hash, size);
	while (slots[at].name != NULL && strcmp(slots[at].name, name) != 0)
		at = (at + 1) % size;
	return &slots[at];
}

void
make_names_distinct(const char **names, int count, Arena *arena)
{
	int size = 2 * count + 1;
	NameSlot *slots = ARENA_ZEROS(arena, NameSlot, size);

	for (int i = 0; i < count; i++)
	{
		NameSlot *first = find_slot(slots, size, names[i]);
		NameSlot *slot = first;

		while (slot->name != NULL)
		{
			names[i] = arena_printf(arena, "%s_%d", first->name, ++first->uses);
			slot = find_slot(slots, size, names[i]);
		}
		*slot = (NameSlot){names[i], 1};
	}
}

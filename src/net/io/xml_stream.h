/*
 * Streams XML in UTF-8 through libxml2.  It reads no DTD, so no entity can name a file or an
 * address, or grow without bound.
 */
#ifndef MOTIF_XML_STREAM_H
#define MOTIF_XML_STREAM_H

#include "net/io/reading.h"

typedef struct XmlTag
{
	const char *name; /* without its prefix */
	const char *place;
	int attribute_count;
	const unsigned char **attributes;
} XmlTag;

/*
 * A handler that returns false has filled the source's problem.  libxml2 holds loose memory while
 * "open" runs, so work that checks for a cancel belongs in "close".  Elements nest at most
 * NETWORK_MAX_NESTING deep.
 */
typedef struct XmlHandlers
{
	bool (*open)(void *context, const XmlTag *tag);
	bool (*close)(void *context);
	void (*text)(void *context, Span text);
	void *context;
} XmlHandlers;

extern bool xml_stream(TextCursor *source, const XmlHandlers *handlers);

/* Lasts as long as the tag.  Its characters are NULL if there is no such attribute. */
extern Span xml_attribute(const XmlTag *tag, const char *name);

/* Gives a lasting copy, or reports that the attribute is missing. */
extern bool xml_required_attribute(const TextCursor *source, const XmlTag *tag, const char *name,
								   Arena *arena, Span *value);

/* Its characters are never NULL. */
extern Span lasting_copy(Span text, Arena *arena);

/* Frees the parser of a stream that the host left by longjmp. */
extern void xml_stream_release(void);

#endif

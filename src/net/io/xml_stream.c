/*
 * libxml2 trusts its input and its memory more than a server may, so it is fenced in three ways.
 * A pass of our own first refuses declarations, and tags that it would take too long over.  It is
 * then fed small chunks, between which a cancel is heard.  And its allocations are watched: where
 * one fails, it may report a fault of syntax, or drop an attribute and carry on.
 */
#include "net/io/xml_stream.h"

#include <libxml/parser.h>

#define CHUNK_SIZE 16384

/* libxml2 compares each attribute of a tag with each other, and hears no cancel meanwhile. */
#define MAX_ATTRIBUTES 1000

/* It holds a whole tag, comment or section, and gives up at 10 MB with an "internal error". */
#define MAX_MARKUP_BYTES 8000000

#if LIBXML_VERSION >= 21200
typedef const xmlError *ErrorPointer;
#else
typedef xmlError *ErrorPointer;
#endif

typedef struct XmlStream
{
	TextCursor *source;
	const XmlHandlers *handlers;
	const char *document;
	int depth;
	bool has_failed;
} XmlStream;

/* libxml2's own functions, which stand aside while a stream is open. */
typedef struct XmlAllocator
{
	xmlFreeFunc free;
	xmlMallocFunc malloc;
	xmlReallocFunc realloc;
	xmlStrdupFunc strdup;
} XmlAllocator;

static xmlParserCtxtPtr parser;
static XmlAllocator allocator;
static bool is_out_of_memory;

static void *
watched(void *memory, size_t size)
{
	is_out_of_memory |= memory == NULL && size > 0;
	return memory;
}

static void *
watched_malloc(size_t size)
{
	return watched(allocator.malloc(size), size);
}

static void *
watched_realloc(void *memory, size_t size)
{
	return watched(allocator.realloc(memory, size), size);
}

static char *
watched_strdup(const char *string)
{
	return watched(allocator.strdup(string), 1);
}

static void
watch_allocations(void)
{
	is_out_of_memory = false;
	xmlMemGet(&allocator.free, &allocator.malloc, &allocator.realloc, &allocator.strdup);
	xmlMemSetup(allocator.free, watched_malloc, watched_realloc, watched_strdup);
}

static bool
is_running(const XmlStream *stream)
{
	return !stream->has_failed && !is_out_of_memory;
}

static void
stop_unless(XmlStream *stream, bool ok)
{
	if (ok)
		return;
	stream->has_failed = true;
	xmlStopParser(parser);
}

static const char *
parser_place(const XmlStream *stream)
{
	const xmlParserInput *input = parser->input;

	return stream->document + input->consumed + (input->cur - input->base);
}

static bool
refuse_declarations(const TextCursor *source, const char *place)
{
	return source_problem(source, place, PROBLEM_UNSUPPORTED,
						  "entities and other declarations of a DTD are not read");
}

static void
on_open(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
		int namespace_count, const xmlChar **namespaces, int attribute_count, int default_count,
		const xmlChar **attributes)
{
	XmlStream *stream = context;
	XmlTag tag = {(const char *) name, NULL, attribute_count, attributes};

	if (!is_running(stream))
		return;
	tag.place = parser_place(stream);
	while (tag.place > stream->document && *tag.place != '<')
		tag.place--;
	if (++stream->depth > NETWORK_MAX_NESTING)
		stop_unless(stream,
					source_problem(stream->source, tag.place, PROBLEM_TOO_LARGE,
								   "elements may nest at most %d deep", NETWORK_MAX_NESTING));
	else
		stop_unless(stream, stream->handlers->open(stream->handlers->context, &tag));
}

static void
on_close(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
	XmlStream *stream = context;

	stream->depth--;
	if (is_running(stream))
		stop_unless(stream, stream->handlers->close(stream->handlers->context));
}

static void
on_text(void *context, const xmlChar *chars, int length)
{
	XmlStream *stream = context;

	if (is_running(stream))
		stream->handlers->text(stream->handlers->context, (Span){(const char *) chars, length});
}

/* The second guard against entities.  It comes before libxml2 would read a DTD's declarations. */
static void
on_document_type(void *context, const xmlChar *name, const xmlChar *public_id,
				 const xmlChar *system_id)
{
	XmlStream *stream = context;
	const xmlChar *next = parser->input->cur;

	stop_unless(stream,
				is_running(stream) && (next[*next == '>'] != '[' ||
									   refuse_declarations(stream->source, parser_place(stream))));
}

static void
on_error(void *context, ErrorPointer error)
{
	XmlStream *stream = context;
	char cause[120] = {0};
	const char *message = error->message != NULL ? error->message : "";

	if (!is_running(stream) ||
		(error->level != XML_ERR_FATAL && error->domain != XML_FROM_PARSER) ||
		error->level == XML_ERR_WARNING)
		return;

	/* Where the text breaks off, older versions of libxml2 speak of extra content. */
	if (error->code == XML_ERR_TAG_NOT_FINISHED ||
		(error->code == XML_ERR_DOCUMENT_END && parser->instate != XML_PARSER_EPILOG))
		message = "the text ends too soon";
	for (int i = 0; i < COUNT_OF(cause) - 1 && !is_line_end(message[i]); i++)
		cause[i] = (char) (message[i] & 0x80 ? '?' : message[i]);
	stream->has_failed = true;
	problem_report(stream->source->problem, PROBLEM_INVALID, "Line %d: bad XML: %s.", error->line,
				   cause);
}

Span
xml_attribute(const XmlTag *tag, const char *name)
{
	/* Each is five pointers: name, prefix, namespace, and the value's start and end. */
	const char *const *parts = (const char *const *) tag->attributes;

	for (int i = 0; i < tag->attribute_count; i++, parts += 5)
	{
		if (parts[1] == NULL && strcmp(parts[0], name) == 0)
			return span_between(parts[3], parts[4]);
	}
	return (Span){0};
}

Span
lasting_copy(Span text, Arena *arena)
{
	return (Span){text.length > 0 ? span_copy(text, arena) : "", text.length};
}

bool
xml_required_attribute(const TextCursor *source, const XmlTag *tag, const char *name, Arena *arena,
					   Span *value)
{
	*value = xml_attribute(tag, name);
	if (value->chars == NULL)
		return source_error(source, tag->place, "\"%s\" is missing", name);
	*value = lasting_copy(*value, arena);
	return true;
}

/* Moves to the end of the tag at "start". */
static bool
check_tag(TextCursor *source, const char *start)
{
	int values = 0;

	for (source->at = start + 1;; source->at++)
	{
		source->at += strcspn(source->at, "<>\"'");
		if (*source->at != '"' && *source->at != '\'')
			return true;
		if (++values > MAX_ATTRIBUTES)
			return source_problem(source, start, PROBLEM_TOO_LARGE,
								  "a tag may have at most %d attributes", MAX_ATTRIBUTES);
		source->at = strchr(source->at + 1, *source->at);
		if (source->at == NULL)
			return source_error(source, start, "a quote in this tag is not closed");
	}
}

/*
 * Refuses what libxml2 must not see.  It finds all other faults itself.  Declarations are refused
 * wherever they stand, for it also reads those that follow the end of "<!DOCTYPE>".
 */
static bool
check_markup(TextCursor source)
{
	while (source.at != NULL && (source.at = strchr(source.at, '<')) != NULL)
	{
		const char *start = source.at;

		host_tick(&source.ticks);
		if (strncmp(source.at, "<!--", 4) == 0)
			source.at = strstr(source.at + 4, "-->");
		else if (strncmp(source.at, "<![CDATA[", 9) == 0)
			source.at = strstr(source.at, "]]>");
		else if (source.at[1] == '?')
			source.at = strstr(source.at, "?>");
		else if (source.at[1] == '!' && strncmp(source.at, "<!DOCTYPE", 9) != 0)
			return refuse_declarations(&source, source.at);
		else if (!check_tag(&source, source.at))
			return false;
		if (source.at != NULL && source.at - start > MAX_MARKUP_BYTES)
			return source_problem(&source, start, PROBLEM_TOO_LARGE,
								  "a tag, comment or CDATA section may have at most %d bytes",
								  MAX_MARKUP_BYTES);
	}
	return true;
}

static void
feed_parser(XmlStream *stream, const char *at)
{
	for (size_t left = strlen(at), size; is_running(stream); at += size, left -= size)
	{
		size = MIN_OF(left, CHUNK_SIZE);
		host_check_cancel();
		xmlParseChunk(parser, at, (int) size, size == 0);
		if (size == 0)
			return;
	}
}

/* Whether it is well-formed. */
static bool
parse_document(XmlStream *stream)
{
	/* The text is decoded already, whatever it declares.  Only built-in entities are replaced. */
	xmlCtxtUseOptions(parser, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_NOENT);
	for (const char *c = stream->source->start; c < stream->document; c++)
		parser->input->line += *c == '\n';
	feed_parser(stream, stream->document);
	return parser->wellFormed;
}

bool
xml_stream(TextCursor *source, const XmlHandlers *handlers)
{
	xmlSAXHandler events = {
		.initialized = XML_SAX2_MAGIC,
		.internalSubset = on_document_type,
		.startElementNs = on_open,
		.endElementNs = on_close,
		.characters = on_text,
		.ignorableWhitespace = on_text,
		.cdataBlock = on_text,
		.serror = on_error,
	};
	XmlStream stream = {source, handlers, source->at + strspn(source->at, " \t\r\n")};
	bool is_well_formed;

	if (*stream.document != '<')
		return source_error(source, stream.document, "expected XML");
	if (!check_markup(*source))
		return false;
	xmlInitParser();
	watch_allocations();
	parser = xmlCreatePushParserCtxt(&events, &stream, NULL, 0, NULL);
	is_out_of_memory |= parser == NULL;
	is_well_formed = !is_out_of_memory && parse_document(&stream);
	xml_stream_release();
	if (is_out_of_memory)
		host_out_of_memory("libxml2");
	return !stream.has_failed &&
		   (is_well_formed || source_error(source, stream.document, "the XML is not well-formed"));
}

void
xml_stream_release(void)
{
	xmlFreeParserCtxt(parser);
	parser = NULL;
	if (allocator.free != NULL)
		xmlMemSetup(allocator.free, allocator.malloc, allocator.realloc, allocator.strdup);
	allocator = (XmlAllocator){0};
}

/* GraphML.  The nodes of nested graphs join the outer one. */
#include "base/text_buffer.h"
#include "net/io/file_graph.h"
#include "net/io/xml_stream.h"

typedef enum ElementKind
{
	ELEMENT_OTHER,
	ELEMENT_ROOT,
	ELEMENT_KEY,
	ELEMENT_DEFAULT,
	ELEMENT_GRAPH,
	ELEMENT_NODE,
	ELEMENT_EDGE,
	ELEMENT_DATA,
	ELEMENT_DRAWN_LABEL, /* yEd's, somewhere inside a data element */
} ElementKind;

typedef struct OpenElement
{
	ElementKind kind;
	bool is_directed; /* an edge, or by default the edges inside */
	int owner;		  /* the depth of the innermost node or edge, or 0 */
	Span id;		  /* of a node or key, or the source of an edge */
	Span target;
	Span attribute; /* that its text gives a value; NULL characters if none is wanted */
	Span domain;	/* of a key */
	FileElement record;
} OpenElement;

typedef struct GraphmlReader
{
	FileGraph graph;
	Arena *arena;
	OpenElement *open; /* by depth; 0 is the document */
	int depth;
	TextBuffer text;
	bool has_graph;

	StringTable key_ids;
	Span *key_attributes;
	int key_count;
	int key_capacity;
	FileElement node_defaults;
	FileElement edge_defaults;
} GraphmlReader;

static const char *const usual_attributes[ROLE_COUNT] = {
	[ROLE_NAME] = "name",
	[ROLE_NODE_LABEL] = "label",
	[ROLE_EDGE_LABEL] = "label",
	"interaction",
};

static bool
require(GraphmlReader *reader, const XmlTag *tag, const char *name, Span *value)
{
	return xml_required_attribute(&reader->graph.source, tag, name, reader->arena, value);
}

/* Leaves the direction as it is if the tag has no such attribute. */
static bool
read_direction(GraphmlReader *reader, const XmlTag *tag, const char *name, bool *is_directed)
{
	Span value = xml_attribute(tag, name);

	if (value.chars == NULL)
		return true;
	*is_directed =
		span_is_word(value, "directed") || span_is_word(value, "true") || span_is_word(value, "1");
	return *is_directed || span_is_word(value, "undirected") || span_is_word(value, "false") ||
		   span_is_word(value, "0") ||
		   source_error(&reader->graph.source, tag->place, "\"%s\" has an unknown value", name);
}

static bool
open_key(GraphmlReader *reader, const XmlTag *tag, OpenElement *key)
{
	Span name = xml_attribute(tag, "attr.name");

	if (!require(reader, tag, "id", &key->id))
		return false;
	key->attribute = name.chars != NULL ? lasting_copy(name, reader->arena) : key->id;
	key->domain = lasting_copy(xml_attribute(tag, "for"), reader->arena);
	return true;
}

static bool
open_graph(GraphmlReader *reader, const XmlTag *tag, OpenElement *graph)
{
	if (!read_direction(reader, tag, "edgedefault", &graph->is_directed))
		return false;
	if (graph->owner > 0)
		return true;
	if (reader->has_graph)
		return source_problem(&reader->graph.source, tag->place, PROBLEM_UNSUPPORTED,
							  "the file holds a second graph");
	reader->has_graph = true;
	reader->graph.builder.is_directed = graph->is_directed;
	return true;
}

static bool
open_item(GraphmlReader *reader, const XmlTag *tag, OpenElement *item)
{
	Span label = xml_attribute(tag, "label");

	item->owner = reader->depth;
	item->record = item->kind == ELEMENT_NODE ? reader->node_defaults : reader->edge_defaults;
	item->record.place = tag->place;

	/* TinkerPop and Neo4j write it so. */
	if (label.chars != NULL)
		record_attribute(&reader->graph, &item->record, span_of("label"),
						 lasting_copy(label, reader->arena));
	if (item->kind == ELEMENT_NODE)
		return require(reader, tag, "id", &item->id);
	return require(reader, tag, "source", &item->id) &&
		   require(reader, tag, "target", &item->target) &&
		   read_direction(reader, tag, "directed", &item->is_directed);
}

/* A key that was never declared is its own name. */
static bool
open_data(GraphmlReader *reader, const XmlTag *tag, OpenElement *data)
{
	Span id = xml_attribute(tag, "key");
	int key = string_table_find(&reader->key_ids, id);

	if (key < 0)
		return require(reader, tag, "key", &data->attribute);
	data->attribute = reader->key_attributes[key];
	return true;
}

static ElementKind
kind_of(const char *name, const OpenElement *parent)
{
	bool is_in_item = parent->kind == ELEMENT_NODE || parent->kind == ELEMENT_EDGE;

	if (parent->kind == ELEMENT_GRAPH)
		return strcmp(name, "node") == 0   ? ELEMENT_NODE
			   : strcmp(name, "edge") == 0 ? ELEMENT_EDGE
										   : ELEMENT_OTHER;
	if (is_in_item && strcmp(name, "data") == 0)
		return ELEMENT_DATA;
	if ((is_in_item || parent->kind == ELEMENT_ROOT) && strcmp(name, "graph") == 0)
		return ELEMENT_GRAPH;
	if (parent->kind == ELEMENT_ROOT && strcmp(name, "key") == 0)
		return ELEMENT_KEY;
	if (parent->kind == ELEMENT_KEY && strcmp(name, "default") == 0)
		return ELEMENT_DEFAULT;
	if (parent->owner > 0 && (strcmp(name, "NodeLabel") == 0 || strcmp(name, "EdgeLabel") == 0))
		return ELEMENT_DRAWN_LABEL;
	return ELEMENT_OTHER;
}

static bool
read_tag(GraphmlReader *reader, const XmlTag *tag, OpenElement *element)
{
	switch (element->kind)
	{
		case ELEMENT_ROOT:
			return strcmp(tag->name, "graphml") == 0 ||
				   source_error(&reader->graph.source, tag->place, "expected <graphml>");
		case ELEMENT_KEY:
			return open_key(reader, tag, element);
		case ELEMENT_DEFAULT:
			element->attribute = element[-1].attribute;
			return true;
		case ELEMENT_GRAPH:
			return open_graph(reader, tag, element);
		case ELEMENT_NODE:
		case ELEMENT_EDGE:
			return open_item(reader, tag, element);
		case ELEMENT_DATA:
			return open_data(reader, tag, element);
		case ELEMENT_DRAWN_LABEL:
			element->attribute = span_of("label");
			return true;
		default:
			return element[-1].kind != ELEMENT_GRAPH || strcmp(tag->name, "hyperedge") != 0 ||
				   source_problem(&reader->graph.source, tag->place, PROBLEM_UNSUPPORTED,
								  "a network cannot hold a hyperedge");
	}
}

static bool
on_open(void *context, const XmlTag *tag)
{
	GraphmlReader *reader = context;
	const OpenElement *parent = &reader->open[reader->depth];
	OpenElement *element = &reader->open[++reader->depth];

	*element = (OpenElement){
		.kind = reader->depth == 1 ? ELEMENT_ROOT : kind_of(tag->name, parent),
		.is_directed = parent->is_directed,
		.owner = parent->owner,
	};
	if (!read_tag(reader, tag, element))
		return false;
	if (element->attribute.chars != NULL && !file_graph_wants(&reader->graph, element->attribute))
		element->attribute = (Span){0};
	if (element->attribute.chars != NULL)
		reader->text.length = 0;
	return true;
}

static void
on_text(void *context, Span text)
{
	GraphmlReader *reader = context;

	for (int i = 0; i < text.length && reader->open[reader->depth].attribute.chars != NULL; i++)
		text_add_char(&reader->text, text.chars[i]);
}

static void
close_key(GraphmlReader *reader, const OpenElement *key)
{
	if (string_table_add(&reader->key_ids, key->id) == reader->key_count)
		*ARENA_PUSH(reader->arena, reader->key_attributes, reader->key_count,
					reader->key_capacity) = key->attribute;
}

static bool
is_key_for(const OpenElement *key, const char *domain)
{
	return key->domain.length == 0 || span_is_word(key->domain, "all") ||
		   span_is_word(key->domain, domain);
}

static void
close_value(GraphmlReader *reader, const OpenElement *element)
{
	const FileGraph *graph = &reader->graph;
	Span value = lasting_copy((Span){reader->text.chars, reader->text.length}, reader->arena);

	if (element->kind == ELEMENT_DRAWN_LABEL)
		value = span_trim(value);
	if (element->kind == ELEMENT_DEFAULT)
	{
		if (is_key_for(&element[-1], "node"))
			record_attribute(graph, &reader->node_defaults, element->attribute, value);
		if (is_key_for(&element[-1], "edge"))
			record_attribute(graph, &reader->edge_defaults, element->attribute, value);
	}
	else if (element->kind == ELEMENT_DATA || value.length > 0)
		record_attribute(graph, &reader->open[element->owner].record, element->attribute, value);
}

static bool
on_close(void *context)
{
	GraphmlReader *reader = context;
	const OpenElement *element = &reader->open[reader->depth--];

	if (element->kind == ELEMENT_NODE)
		return file_graph_add_node(&reader->graph, element->id, &element->record);
	if (element->kind == ELEMENT_EDGE)
	{
		reader->graph.builder.is_directed |= element->is_directed;
		file_graph_add_edge(&reader->graph, element->id, element->target, element->is_directed,
							&element->record);
	}
	else if (element->kind == ELEMENT_KEY)
		close_key(reader, element);
	else if (element->attribute.chars != NULL)
		close_value(reader, element);
	return true;
}

bool
network_from_graphml(const char *text, AttributeChoice choice, Arena *arena, Problem *problem,
					 Network *network)
{
	StackArena stack;
	Arena *scratch = arena_on_stack(&stack);
	GraphmlReader reader = {
		.arena = scratch,
		.open = ARENA_ZEROS(scratch, OpenElement, NETWORK_MAX_NESTING + 1),
		.text = {.arena = scratch},
		.key_ids = {.arena = scratch},
	};
	XmlHandlers handlers = {on_open, on_close, on_text, &reader};
	bool ok;

	file_graph_init(&reader.graph, text, choice, usual_attributes, scratch, problem);
	ok = xml_stream(&reader.graph.source, &handlers) &&
		 (reader.has_graph || source_error(&reader.graph.source, reader.graph.source.end,
										   "the file holds no <graph>")) &&
		 file_graph_finish(&reader.graph, arena, network);
	arena_release(scratch);
	return ok;
}

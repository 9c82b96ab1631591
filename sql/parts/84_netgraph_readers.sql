CREATE FUNCTION netgraph_from_gexf(
	content text, node_name text = NULL, node_label text = NULL, edge_label text = NULL
) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION netgraph_from_gexf(text, text, text, text)
	IS 'reads GEXF; the other arguments choose the attributes that give names and labels';

-- Not an overload of netgraph_from_edgelist, which would take its calls with untyped arguments.
CREATE FUNCTION netgraph_from_columns(
	content text, directed boolean = NULL,
	source_column text = NULL, target_column text = NULL, label_column text = NULL,
	header boolean = NULL, delimiter text = NULL, missing text = NULL
) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION netgraph_from_columns(text, boolean, text, text, text, boolean, text, text)
	IS 'reads an edge list, with columns chosen by heading and the direction that the file states';

CREATE FUNCTION netgraph_from_matrix(
	content text, directed boolean = NULL, header boolean = NULL, delimiter text = NULL
) RETURNS netgraph
	AS 'MODULE_PATHNAME' LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION netgraph_from_matrix(text, boolean, boolean, text)
	IS 'reads an adjacency matrix or a Matrix Market file';

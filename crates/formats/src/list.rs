//! The one list of the formats. A new format is a module in `formats/`, and an entry here.

/// Hands the list to another macro. An entry has the variant of `Format`, its name, its other file
/// endings, its traits, its Cargo feature, and its codec in `formats/`. New entries go last.
#[rustfmt::skip]
macro_rules! with_formats {
    ($consumer:ident) => { $consumer! {
        /// `planar_code`: plantri's binary lists of clockwise neighbours.
        PlanarCode "planar_code" ["pc", "plc", "planarcode"] [MANY, ROTATION, BINARY] "plantri" planar_code::CODEC,
        /// `edge_code`: plantri's binary lists of clockwise edges.
        EdgeCode "edge_code" ["ec", "edgecode"] [MANY, ROTATION, BINARY] "plantri" edge_code::CODEC,
        /// `ascii`: plantri's lines of letters, such as `3 bc,ac,ab`.
        Ascii "ascii" [] [MANY, ROTATION] "plantri" ascii::CODEC,
        /// `graph6`: nauty's lines for simple graphs.
        Graph6 "graph6" ["g6"] [MANY] "nauty" nauty::GRAPH6,
        /// `sparse6`: nauty's lines for sparse multigraphs.
        Sparse6 "sparse6" ["s6"] [MANY] "nauty" nauty::SPARSE6,
        /// `edgelist`: one edge a row, CSV included.
        EdgeList "edgelist" ["edges", "el", "csv", "tsv"] [] "tables" edge_list::CODEC,
        /// `adjlist`: a vertex and its neighbours a row, such as `1 2 3` or `1: 2 3`.
        AdjacencyList "adjlist" ["adj", "lst"] [MANY] "tables" adjacency_list::CODEC,
        /// `matrix`: the rows of an adjacency matrix.
        Matrix "matrix" ["mat"] [MANY] "tables" matrix::CODEC,
        /// `dimacs`: a `p edge` line, then `e` lines.
        Dimacs "dimacs" ["col", "clq"] [] "sparse" dimacs::CODEC,
        /// `graphml`: GraphML.
        GraphMl "graphml" [] [] "xml" graphml::CODEC,
        /// `gml`: the Graph Modelling Language.
        Gml "gml" [] [] "gml" gml::CODEC,
        /// `dot`: the language of Graphviz.
        Dot "dot" ["gv"] [MANY] "dot" dot::CODEC,
        /// `json`: NetworkX's node-link objects, or a list of edges in JSON or Python.
        Json "json" ["jsonl", "ndjson"] [MANY] "json" json::CODEC,
        /// `mtx`: a square matrix in Matrix Market, sparse or dense.
        MatrixMarket "mtx" [] [] "sparse" matrix_market::CODEC,
        /// `metis`: two counts, then a line of neighbours for each vertex.
        Metis "metis" ["graph"] [] "sparse" metis::CODEC,
        /// `pajek`: Pajek's networks.
        Pajek "pajek" ["net", "paj"] [] "pajek" pajek::CODEC,
        /// `gexf`: Gephi's XML.
        Gexf "gexf" [] [] "xml" gexf::CODEC,
        /// `gfa`: the segments and links of a sequence graph in GFA 1.
        Gfa "gfa" [] [] "gfa" gfa::CODEC,
        /// `elk`: the JSON of the Eclipse Layout Kernel, with nested nodes.
        Elk "elk" ["elkj"] [MANY] "json" elk::CODEC,
    } };
}

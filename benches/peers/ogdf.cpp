// OGDF: `embed`, `spqr`, and `st` between the ends of the first edge.
#include "driver.h"

#include <ogdf/basic/STNumbering.h>
#include <ogdf/basic/extended_graph_alg.h>
#include <ogdf/decomposition/StaticSPQRTree.h>

#include <vector>

// Each job returns the time at which it was done.

static double embed(ogdf::Graph &graph, char *summary) {
    bool is_planar = ogdf::planarEmbed(graph);
    double end = now();
    require(is_planar, "said nonplanar");
    if (summary) {
        int faces = 2 - 2 * graph.genus() + graph.numberOfEdges() - graph.numberOfNodes();
        snprintf(summary, SUMMARY_SIZE, "faces=%d", faces);
    }
    return end;
}

static double spqr(const ogdf::Graph &graph, char *summary) {
    ogdf::StaticSPQRTree tree(graph);
    double end = now();
    if (summary) {
        snprintf(summary, SUMMARY_SIZE, "S=%d P=%d R=%d", tree.numberOfSNodes(),
                 tree.numberOfPNodes(), tree.numberOfRNodes());
    }
    return end;
}

static double st(const ogdf::Graph &graph, char *summary) {
    ogdf::node source = graph.firstEdge()->source(), sink = graph.firstEdge()->target();
    ogdf::NodeArray<int> numbers(graph);
    int count = ogdf::computeSTNumbering(graph, numbers, source, sink);
    double end = now();
    if (summary) {
        require(ogdf::isSTNumbering(graph, numbers, count), "not an st-numbering");
        snprintf(summary, SUMMARY_SIZE, "numbered=%d", count);
    }
    return end;
}

static double run(const Input *input, char *summary) {
    double start = now();
    ogdf::Graph graph;
    std::vector<ogdf::node> nodes(input->n);
    for (ogdf::node &node : nodes) {
        node = graph.newNode();
    }
    for (uint32_t i = 0; i < input->m; i++) {
        graph.newEdge(nodes[input->edges[i][0]], nodes[input->edges[i][1]]);
    }
    if (strcmp(input->job, "embed") == 0) {
        return embed(graph, summary) - start;
    }
    if (strcmp(input->job, "spqr") == 0) {
        return spqr(graph, summary) - start;
    }
    require(strcmp(input->job, "st") == 0, "no such job");
    return st(graph, summary) - start;
}

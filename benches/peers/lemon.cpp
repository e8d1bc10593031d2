// LEMON: `embed`.
#include "driver.h"

#include <lemon/planarity.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartGraph;

static int count_faces(const Graph &graph, const lemon::PlanarEmbedding<Graph> &embedding) {
    Graph::ArcMap<bool> seen(graph, false);
    int faces = 0;
    for (Graph::ArcIt start(graph); start != lemon::INVALID; ++start) {
        faces += !seen[start];
        for (Graph::Arc arc = start; !seen[arc]; arc = embedding.next(graph.oppositeArc(arc))) {
            seen[arc] = true;
        }
    }
    return faces;
}

static double run(const Input *input, char *summary) {
    double start = now();
    Graph graph;
    graph.reserveNode(input->n);
    graph.reserveEdge(input->m);
    for (uint32_t i = 0; i < input->n; i++) {
        graph.addNode();
    }
    for (uint32_t i = 0; i < input->m; i++) {
        graph.addEdge(graph.nodeFromId(input->edges[i][0]), graph.nodeFromId(input->edges[i][1]));
    }
    lemon::PlanarEmbedding<Graph> embedding(graph);
    bool is_planar = embedding.run(false);
    double seconds = now() - start;

    require(is_planar, "said nonplanar");
    if (summary) {
        snprintf(summary, SUMMARY_SIZE, "faces=%d", count_faces(graph, embedding));
    }
    return seconds;
}

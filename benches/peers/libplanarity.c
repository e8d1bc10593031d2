/* libplanarity: `embed` gives an embedding or a Kuratowski subgraph. */
#include "driver.h"

#include <planarity/graph.h>

static graphP build(const Input *input) {
    graphP graph = gp_New();
    /* Asked before the graph is made, this replaces the default room for 3n edges. */
    require(gp_EnsureArcCapacity(graph, 2 * input->m) == OK, "gp_EnsureArcCapacity failed");
    require(gp_InitGraph(graph, input->n) == OK, "gp_InitGraph failed");
    int first = gp_GetFirstVertex(graph);
    for (uint32_t i = 0; i < input->m; i++) {
        int added = gp_AddEdge(graph, first + input->edges[i][0], 0, first + input->edges[i][1], 0);
        require(added == OK, "gp_AddEdge failed");
    }
    return graph;
}

static int count_faces(graphP graph) {
    int bound = gp_EdgeInUseIndexBound(graph), faces = 0;
    char *seen = calloc(bound, 1);
    for (int start = gp_GetFirstEdge(graph); start < bound; start++) {
        faces += !seen[start];
        for (int arc = start; !seen[arc];) {
            seen[arc] = 1;
            int twin = gp_GetTwinArc(graph, arc);
            arc = gp_GetNextArcCircular(graph, twin);
        }
    }
    free(seen);
    return faces;
}

static double run(const Input *input, char *summary) {
    double start = now();
    graphP graph = build(input);
    int result = gp_Embed(graph, EMBEDFLAGS_PLANAR);
    double seconds = now() - start;

    require(result != NOTOK, "gp_Embed failed");
    if (summary && result == OK) {
        snprintf(summary, SUMMARY_SIZE, "faces=%d", count_faces(graph));
    } else if (summary) {
        graphP original = build(input);
        require(gp_TestEmbedResultIntegrity(graph, original, result) == result, "a bad witness");
        gp_Free(&original);
        strcpy(summary, "nonplanar");
    }
    gp_Free(&graph);
    return seconds;
}

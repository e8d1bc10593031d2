// OGDF on a list of graphs. The jobs are `crossings`, by its default planarizer; `star`, by one run of
// star reinsertion; `star10`, by the best of ten runs from chordless cycles; and `subgraph`, the greedy
// maximal planar subgraph in the order of the edges.
//
// Usage: DRIVER JOB FILE
// FILE is as graph_list.h describes it.
// The report is one line: the crossings or dropped edges of all graphs, and the seconds.
#include "graph_list.h"

#include <ogdf/basic/extended_graph_alg.h>
#include <ogdf/basic/simple_graph_alg.h>
#include <ogdf/planarity/MaximalPlanarSubgraphSimple.h>
#include <ogdf/planarity/PlanRep.h>
#include <ogdf/planarity/PlanarizerChordlessCycle.h>
#include <ogdf/planarity/PlanarizerStarReinsertion.h>
#include <ogdf/planarity/SubgraphPlanarizer.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <limits>
#include <map>
#include <random>

static long crossings(const ogdf::Graph &graph) {
    ogdf::PlanRep drawing(graph);
    ogdf::SubgraphPlanarizer planarizer;
    long total = 0;
    for (int component = 0; component < drawing.numberOfCCs(); component++) {
        int count = 0;
        planarizer.call(drawing, component, count);
        total += count;
    }
    return total;
}

// The fewest crossings of so many runs on one block, each with the edges in another order.
static long star_on_block(std::vector<ogdf::edge> edges, int runs) {
    std::mt19937 random;
    int fewest = std::numeric_limits<int>::max();
    for (int run = 0; run < runs; run++) {
        ogdf::Graph block;
        std::map<ogdf::node, ogdf::node> copies;
        for (ogdf::edge edge : edges) {
            for (ogdf::node end : edge->nodes()) {
                if (!copies.count(end)) {
                    copies[end] = block.newNode();
                }
            }
            block.newEdge(copies[edge->source()], copies[edge->target()]);
        }
        if (ogdf::isPlanar(block)) {
            return 0;
        }
        ogdf::PlanarizerStarReinsertion planarizer;
        if (runs > 1) {
            planarizer.setPlanarization(new ogdf::PlanarizerChordlessCycle);
        }
        ogdf::PlanRep drawing(block);
        int count = 0;
        planarizer.call(drawing, 0, count);
        fewest = std::min(fewest, count);
        std::shuffle(edges.begin(), edges.end(), random);
    }
    return fewest;
}

// Star reinsertion is given one nonplanar block at a time.
static long star(const ogdf::Graph &graph, int runs) {
    ogdf::EdgeArray<int> block_of(graph);
    std::vector<std::vector<ogdf::edge>> blocks(ogdf::biconnectedComponents(graph, block_of));
    for (ogdf::edge edge : graph.edges) {
        blocks[block_of[edge]].push_back(edge);
    }
    long total = 0;
    for (const auto &edges : blocks) {
        total += star_on_block(edges, runs);
    }
    return total;
}

static long dropped(const ogdf::Graph &graph) {
    ogdf::List<ogdf::edge> edges;
    ogdf::MaximalPlanarSubgraphSimple<int>().call(graph, edges);
    return edges.size();
}

int main(int argc, char **argv) {
    if (argc != 3) {
        std::cerr << "usage: DRIVER JOB FILE\n";
        return 1;
    }
    const std::string job = argv[1];
    std::chrono::duration<double> time{0};
    long total = 0;
    for_each_graph(argv[2], [&](const ogdf::Graph &graph) {
        auto start = std::chrono::steady_clock::now();
        total += job == "crossings"  ? crossings(graph)
                 : job == "subgraph" ? dropped(graph)
                                     : star(graph, job == "star10" ? 10 : 1);
        time += std::chrono::steady_clock::now() - start;
    });
    std::cout << total << ' ' << time.count() << '\n';
}

// Times LEMON's network simplex on a DIMACS minimum-cost flow file.
// Usage: driver FILE RUNS. Prints the optimum and the seconds of each run, a line per run. Reading and setting up are not timed.
#include <lemon/dimacs.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>

using Graph = lemon::SmartDigraph;

struct Network {
  Graph graph;
  Graph::ArcMap<long long> lower{graph}, capacity{graph}, cost{graph};
  Graph::NodeMap<long long> supply{graph};
};

// LEMON keeps its default pivot rule, block search. The capacities are left out: they never bind, and only add pivots.
template <typename Number>
int timeRuns(const Network& network, int runs) {
  using Simplex = lemon::NetworkSimplex<Graph, Number, Number>;
  for (int run = 0; run < runs; run++) {
    Simplex simplex(network.graph);
    simplex.costMap(network.cost).supplyMap(network.supply);
    const auto start = std::chrono::steady_clock::now();
    if (simplex.run() != Simplex::OPTIMAL) {
      std::fputs("LEMON found no optimum.\n", stderr);
      return 1;
    }
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    std::printf("%lld %.9f\n", simplex.template totalCost<long long>(), elapsed.count());
  }
  return 0;
}

// 32-bit numbers are LEMON's fastest. They do if no price and no amount can come near their limit.
bool fitsInt(const Network& network) {
  double largestCost = 0, amounts = 0;
  for (Graph::ArcIt arc(network.graph); arc != lemon::INVALID; ++arc) {
    largestCost = std::max<double>(largestCost, std::llabs(network.cost[arc]));
  }
  for (Graph::NodeIt node(network.graph); node != lemon::INVALID; ++node) {
    amounts += std::llabs(network.supply[node]);
  }
  return largestCost * lemon::countNodes(network.graph) < 2e8 && amounts < 1e9;
}

int main(int count, char** arguments) {
  std::ifstream file(count == 3 ? arguments[1] : "");
  if (!file) {
    std::fputs("Usage: driver FILE RUNS\n", stderr);
    return 2;
  }
  Network network;
  lemon::readDimacsMin(file, network.graph, network.lower, network.capacity, network.cost, network.supply);
  const int runs = std::atoi(arguments[2]);
  return fitsInt(network) ? timeRuns<int>(network, runs) : timeRuns<long long>(network, runs);
}

// Times one of LEMON's algorithms on a DIMACS minimum-cost flow file.
// Usage: driver FILE ALGORITHM. It prints "ready" once the file is read, and then solves once for each line of its input.
// Each answer is a line: the optimum, the seconds, and the bytes that the algorithm holds. Setting up is not timed.
#include <lemon/capacity_scaling.h>
#include <lemon/cost_scaling.h>
#include <lemon/cycle_canceling.h>
#include <lemon/dimacs.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>
#include <malloc.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <limits>
#include <string>

using Graph = lemon::SmartDigraph;

template <typename Number>
struct Network {
  Graph graph;
  Graph::ArcMap<Number> lower{graph}, capacity{graph}, cost{graph};
  Graph::NodeMap<Number> supply{graph};
  bool hasLower = false;

  explicit Network(const char* path) {
    std::ifstream file(path);
    lemon::readDimacsMin(file, graph, lower, capacity, cost, supply);
    for (Graph::ArcIt arc(graph); arc != lemon::INVALID; ++arc) {
      hasLower |= lower[arc] != 0;
    }
  }
};

// DIMACS has no "unlimited", and capacities that never bind only add pivots.
template <typename Number>
void dropIdleCapacities(Network<Number>& network) {
  const Graph& graph = network.graph;
  long long total = 0;
  for (Graph::NodeIt node(graph); node != lemon::INVALID; ++node) {
    total += std::max<long long>(0, network.supply[node]);
  }
  for (Graph::ArcIt arc(graph); arc != lemon::INVALID; ++arc) {
    if (network.cost[arc] < 0) return;
  }
  for (Graph::ArcIt arc(graph); arc != lemon::INVALID; ++arc) {
    const Graph::Node from = graph.source(arc), to = graph.target(arc);
    const long long sent = Graph::InArcIt(graph, from) == lemon::INVALID ? network.supply[from] : total;
    const long long taken = Graph::OutArcIt(graph, to) == lemon::INVALID ? -network.supply[to] : total;
    if (network.capacity[arc] >= std::min(sent, taken)) {
      network.capacity[arc] = std::numeric_limits<Number>::max();
    }
  }
}

size_t heapBytes() {
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

// Each algorithm keeps its defaults, such as the network simplex's block search.
template <typename Algorithm, typename Number>
int serve(const Network<Number>& network) {
  std::cout << "ready" << std::endl;
  for (std::string request; std::getline(std::cin, request);) {
    const size_t before = heapBytes();
    Algorithm algorithm(network.graph);
    algorithm.upperMap(network.capacity).costMap(network.cost).supplyMap(network.supply);
    if (network.hasLower) algorithm.lowerMap(network.lower);
    const auto start = std::chrono::steady_clock::now();
    if (algorithm.run() != Algorithm::OPTIMAL) {
      std::fputs("LEMON found no optimum.\n", stderr);
      return 1;
    }
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    std::printf("%lld %.9f %zu\n", algorithm.template totalCost<long long>(), elapsed.count(), heapBytes() - before);
    std::fflush(stdout);
  }
  return 0;
}

template <typename Number>
int serve(const char* path, const std::string& name) {
  Network<Number> network(path);
  dropIdleCapacities(network);
  if (name == "CostScaling") return serve<lemon::CostScaling<Graph, Number, Number>>(network);
  if (name == "CapacityScaling") return serve<lemon::CapacityScaling<Graph, Number, Number>>(network);
  if (name == "CycleCanceling") return serve<lemon::CycleCanceling<Graph, Number, Number>>(network);
  return serve<lemon::NetworkSimplex<Graph, Number, Number>>(network);
}

// 32-bit numbers are LEMON's fastest. They do if no price and no amount can come near their limit.
bool fitsInt(const char* path) {
  std::ifstream file(path);
  double nodes = 0, largestCost = 0, amounts = 0;
  for (std::string line; std::getline(file, line);) {
    if (line[0] != 'p' && line[0] != 'n' && line[0] != 'a') continue;
    const double last = std::llabs(std::atoll(line.c_str() + line.rfind(' ')));
    if (line[0] == 'p') nodes = std::atof(line.c_str() + sizeof "p min");
    if (line[0] == 'n') amounts += last;
    if (line[0] == 'a') largestCost = std::max(largestCost, last);
  }
  return largestCost * nodes < 2e8 && amounts < 1e9;
}

int main(int count, char** arguments) {
  if (count != 3 || !std::ifstream(arguments[1])) {
    std::fputs("Usage: driver FILE NetworkSimplex|CostScaling|CapacityScaling|CycleCanceling\n", stderr);
    return 2;
  }
  return fitsInt(arguments[1]) ? serve<int>(arguments[1], arguments[2]) : serve<long long>(arguments[1], arguments[2]);
}

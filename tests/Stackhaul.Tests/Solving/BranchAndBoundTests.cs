using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Tests.Support;
using Stackhaul.Transport;

namespace Stackhaul.Tests.Solving;

/// <summary>The driver alone, on a tree whose every leaf is known.</summary>
public class BranchAndBoundTests
{
    private const int Depth = 14;

    [Theory]
    [InlineData(1, 2_000_000)]
    [InlineData(1, 40)]
    [InlineData(3, 2_000_000)]
    [InlineData(3, 40)]
    public void EveryLeafIsMetExactlyOnce_WhateverTheThreadsAndTheRoomInTheQueue(int threads, int queueCapacity)
    {
        int[] visits = new int[1 << Depth];
        var incumbent = new Incumbent([], 1000);
        Instance instance = Feasibility.InstanceOf(SmallProblems.Make(0, null), allowShortage: true, out _);
        var control = new SearchControl(instance, new SolveOptions { Threads = threads }, 0, TestContext.Current.CancellationToken);

        SearchResult result = new BranchAndBound<int>(() => new FullTree(visits), incumbent, control, queueCapacity).Run(0);

        Assert.Equal(new SearchResult(1000, (2 << Depth) - 1), result);
        Assert.Equal([1], visits.Distinct());
    }

    [Fact]
    public void OpenNodes_ReuseTheRoomOfPathsThatAreDone()
    {
        var open = new OpenNodes<int>(capacity: 4);
        List<int> path = [];
        for (int round = 0; round < 3; round++)
        {
            int parent = open.Extend(OpenNodes<int>.Root, round);
            open.Add(open.Extend(parent, 7), 2);
            open.Add(open.Extend(parent, 8), 1);
            open.Release(parent);
            open.Release(open.Take(path, out _));
            Assert.Equal([round, 8], path);
            open.Release(open.Take(path, out _));
            Assert.Equal([round, 7], path);
            Assert.False(open.IsFull);
        }
    }

    private sealed class FullTree(int[] visits) : ISearchTree<int>
    {
        public Int128 Cutoff => 1000;

        public long Work => 0;

        public int NeighbourhoodShare => 0;

        public Branching<int> Examine(ReadOnlySpan<int> path, Arrival arrival)
        {
            if (path.Length < Depth)
            {
                return Branching<int>.Both(new(0, path.Length), new(1, path.Length + 1));
            }

            Interlocked.Increment(ref visits[path.ToArray().Aggregate((leaf, bit) => (2 * leaf) + bit)]);
            return default;
        }

        public bool ProposeNeighbourhood(List<int> path) => false;

        public void NeighbourhoodEnded(bool exhausted)
        {
        }
    }
}

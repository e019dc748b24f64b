// Searches a tree for the cheapest plan, and knows nothing of what its decisions mean.
//
// Invariant: every plan cheaper than the incumbent lies below an open node, or below the node that some thread has taken. So the
// least of their bounds is a true bound at any moment, and when none is left, the incumbent is proved.
//
// A thread takes the node of least bound, walks depth first from it for a short while, and queues what it left. In between, it
// searches small neighbourhoods of the incumbent. Those can only improve the incumbent, and have no part in the proof.

using System.Runtime.ExceptionServices;

namespace Stackhaul.Search;

/// <summary>What a search proved: no plan costs less than the bound.</summary>
internal readonly record struct SearchResult(Int128 Bound, long Nodes);

internal sealed class BranchAndBound<TDecision>(
    Func<ISearchTree<TDecision>> newTree, Incumbent incumbent, SearchControl control, int queueCapacity = BranchAndBound<TDecision>.MostQueued)
    where TDecision : struct
{
    /// <summary>The decisions that open nodes may hold in all: at most about 100 MB with the queue.</summary>
    private const int MostQueued = 2_000_000;

    private const int NodesPerDive = 32;
    private const int NodesPerNeighbourhood = 50;

    // A dive goes on to a leaf, unless the problem is so large that this would take a long while.
    private const long MostWorkPerDive = 200_000_000;
    private const long MostWorkPerNeighbourhood = 10 * MostWorkPerDive;

    // Starting a thread takes as long as some dozens of small nodes.
    private const int NodesBeforeThreads = 128;

    private readonly object gate = new();
    private readonly OpenNodes<TDecision> open = new(queueCapacity);
    private readonly List<Thread> helpers = [];
    private readonly List<Int128> takenBounds = [];
    private Int128 rootBound;
    private Int128 provedBound;
    private long nodes;
    private volatile int idle;
    private ExceptionDispatchInfo? failure;

    public SearchResult Run(Int128 bound, TDecision? start = null)
    {
        provedBound = rootBound = bound;
        open.Add(start is { } decision ? open.Extend(OpenNodes<TDecision>.Root, decision) : OpenNodes<TDecision>.Root, rootBound);
        Work(isCaller: true);
        helpers.ForEach(helper => helper.Join());
        failure?.Throw();
        return new SearchResult(Bound(), nodes);
    }

    private void Work(bool isCaller)
    {
        try
        {
            Search(isCaller);
        }
        catch (Exception exception)
        {
            // Whichever thread fails, all stop, and the caller gets the exception. The node in hand stays taken, and so in the bound.
            control.Stop();
            lock (gate)
            {
                failure ??= exception is OperationCanceledException ? null : ExceptionDispatchInfo.Capture(exception);
                Monitor.PulseAll(gate);
            }
        }
    }

    private void Search(bool isCaller)
    {
        int seat;
        lock (gate)
        {
            seat = takenBounds.Count;
            takenBounds.Add(Int128.MaxValue);
        }

        ISearchTree<TDecision> tree = newTree();
        var dive = new Dive<TDecision>(tree);
        var budget = new ImprovementBudget(tree.NeighbourhoodShare);
        while (TryTake(dive, seat, isCaller, out int start))
        {
            (int steps, long workLimit) = (0, tree.Work + MostWorkPerDive);
            do
            {
                dive.Step();
                steps++;
                Attend(isCaller, steps);
            }
            while (!dive.IsDone && !control.ShouldStop && !(idle > 0 && dive.HasPassedNodes)
                && (open.IsFull || ((steps < NodesPerDive || !dive.HasBacktracked) && tree.Work < workLimit)));

            double gapLeft;
            lock (gate)
            {
                dive.HandBack(open, start);
                takenBounds[seat] = Int128.MaxValue;
                nodes += steps;
                gapLeft = (double)(incumbent.Cost - Bound()) / (double)(incumbent.Cost - rootBound);
                if (idle > 0)
                {
                    Monitor.PulseAll(gate);
                }
            }

            while (gapLeft > 0 && budget.AllowsMore(tree.Work, gapLeft) && !control.ShouldStop && Improve(tree, dive, budget, isCaller))
            {
                // Improve does the work.
            }
        }
    }

    private bool Improve(ISearchTree<TDecision> tree, Dive<TDecision> dive, ImprovementBudget budget, bool isCaller)
    {
        (long workBefore, Int128 costBefore) = (tree.Work, incumbent.Cost);
        dive.Path.Clear();
        if (!tree.ProposeNeighbourhood(dive.Path))
        {
            return false;
        }

        int steps = 0;
        dive.Begin(Int128.MinValue);
        while (!dive.IsDone && !control.ShouldStop
            && (steps < NodesPerNeighbourhood || !dive.HasBacktracked) && tree.Work - workBefore < MostWorkPerNeighbourhood)
        {
            dive.Step();
            Attend(isCaller, ++steps);
        }

        lock (gate)
        {
            nodes += steps;
        }

        tree.NeighbourhoodEnded(dive.IsDone);
        budget.Spend(tree.Work - workBefore, improved: incumbent.Cost < costBefore);
        return true;
    }

    /// <summary>Waits for an open node and begins a dive from it; false when the search is over.</summary>
    private bool TryTake(Dive<TDecision> dive, int seat, bool isCaller, out int start)
    {
        start = OpenNodes<TDecision>.Root;
        while (!control.ShouldStop)
        {
            lock (gate)
            {
                if (control.IsCloseEnough(incumbent.Cost, Bound()))
                {
                    control.Stop();
                    Monitor.PulseAll(gate);
                    return false;
                }

                if (open.LeastBound < incumbent.Cost)
                {
                    start = open.Take(dive.Path, out Int128 bound);
                    takenBounds[seat] = bound;
                    dive.Begin(bound);
                    return true;
                }

                idle++;
                Monitor.Wait(gate, 20);
                idle--;
            }

            Attend(isCaller, 0);
        }

        return false;
    }

    /// <summary>The calling thread's chores: reports, and starting the other threads once the problem has proved hard.</summary>
    private void Attend(bool isCaller, int uncounted)
    {
        if (!isCaller)
        {
            return;
        }

        bool due = control.IsReportDue;
        if (due)
        {
            (long count, Int128 bound) state;
            lock (gate)
            {
                state = (nodes + uncounted, Bound());
            }

            Int128 cost = incumbent.Cost;
            control.Report(state.count, cost, Int128.Min(cost, state.bound));
        }

        while (helpers.Count + 1 < control.Threads && (nodes + uncounted > NodesBeforeThreads * (helpers.Count + 1L) || (due && nodes + uncounted > 8 * (helpers.Count + 1))))
        {
            helpers.Add(new Thread(() => Work(isCaller: false)) { IsBackground = true, Name = "Stackhaul search" });
            helpers[^1].Start();
        }
    }

    private Int128 Bound()
    {
        Int128 least = Int128.Min(open.LeastBound, incumbent.Cost);
        foreach (Int128 taken in takenBounds)
        {
            least = Int128.Min(least, taken);
        }

        return provedBound = Int128.Max(provedBound, least);
    }
}

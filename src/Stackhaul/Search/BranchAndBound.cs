// Searches a tree for the cheapest plan, and knows nothing of what its decisions mean.
//
// Invariant: every plan cheaper than the incumbent lies below an open node, or below the node that some thread has taken. So the
// least of their bounds is a true bound at any moment, and when none is left, the incumbent is proved.
//
// A thread takes the node of least bound, walks depth first from it for a short while, and queues what it left. In between, it
// searches small neighbourhoods of the incumbent. Those can only improve the incumbent, and have no part in the proof.

using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Stackhaul.Search;

/// <summary>What a search proved: no plan costs less than the bound.</summary>
internal readonly record struct SearchResult(Int128 Bound, long Nodes);

internal sealed partial class BranchAndBound<TDecision>(
    Func<ISearchTree<TDecision>> newTree,
    Incumbent incumbent,
    SearchControl control,
    int queueCapacity = BranchAndBound<TDecision>.MostQueued)
    where TDecision : struct
{
    /// <summary>The decisions that open nodes may hold in all: at most about 100 MB with the queue.</summary>
    private const int MostQueued = 2_000_000;

    // Starting a thread takes as long as some dozens of small nodes. Once a report is due, the nodes are not small.
    private const int SmallNodesPerThread = 128;
    private const int LargeNodesPerThread = 8;

    // An idle thread wakes this often, to look at the clock and, if it is the caller's, to report.
    private const int IdleMilliseconds = 20;

    // A short dive ends once its node lies this far up the gap from the least bound. That is when a proof is near: further from
    // one, only the least bound counts, and the part falls with this power of the share of the root's gap that is closed.
    private const double StrayingPartOfGap = 0.4;
    private const double PowerOfShareClosed = 4;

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
        const int Root = OpenNodes<TDecision>.Root;
        provedBound = rootBound = bound;
        if (control.Slice is { } slice)
        {
            return RunSlice(slice, start);
        }

        open.Add(start is { } decision ? open.Extend(Root, decision) : Root, rootBound);
        Work(isCaller: true);
        helpers.ForEach(helper => helper.Join());
        failure?.Throw();
        return new SearchResult(Bound(), nodes);
    }

    private void Work(bool isCaller)
    {
        try
        {
            Search(NewWorker(isCaller));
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

    private Worker NewWorker(bool isCaller)
    {
        ISearchTree<TDecision> tree = newTree();
        lock (gate)
        {
            takenBounds.Add(Int128.MaxValue);
            return new Worker(tree, takenBounds.Count - 1, isCaller);
        }
    }

    private void Search(Worker worker)
    {
        while (TryTake(worker, out int start))
        {
            DiveForProof(worker);
            double gapLeft = HandBack(worker, start);
            while (ShouldSeekBetterPlan(worker, gapLeft) && TryBeginNeighbourhood(worker))
            {
                SearchNeighbourhood(worker);
            }
        }
    }

    private void DiveForProof(Worker worker)
    {
        do
        {
            Step(worker);
        }
        while (ShouldKeepDiving(worker.Dive) && !(worker.Tree.WantsShortDives && HasStrayed(worker.Dive)));
    }

    private bool ShouldKeepDiving(Dive<TDecision> dive)
    {
        bool anotherThreadNeedsWork = idle > 0 && dive.HasPassedNodes;
        if (dive.IsDone || control.ShouldStop || anotherThreadNeedsWork)
        {
            return false;
        }

        // A full queue cannot take the dive's nodes back, so the dive goes on, whatever it costs.
        return open.IsFull || !dive.HasSpent(DiveBudget.ForProof);
    }

    private bool HasStrayed(Dive<TDecision> dive)
    {
        lock (gate)
        {
            Int128 least = Bound();
            double part = StrayingPartOfGap * Math.Pow(1 - GapLeft(), PowerOfShareClosed);
            bool isFarUp = (double)(dive.Bound - least) > part * (double)(incumbent.Cost - least);
            return isFarUp && dive.HasPassedNodes && !open.IsFull;
        }
    }

    /// <summary>Queues what a dive left, and returns the part of the root's gap that the proof has yet to close.</summary>
    private double HandBack(Worker worker, int start)
    {
        lock (gate)
        {
            worker.Dive.HandBack(open, start);
            takenBounds[worker.Seat] = Int128.MaxValue;
            nodes += worker.Dive.Steps;
            if (idle > 0)
            {
                Monitor.PulseAll(gate);
            }

            return GapLeft();
        }
    }

    private double GapLeft() => (double)(incumbent.Cost - Bound()) / (double)(incumbent.Cost - rootBound);

    private bool ShouldSeekBetterPlan(Worker worker, double gapLeft) =>
        gapLeft > 0 && worker.Improvement.AllowsMore(worker.Tree.Work, gapLeft) && !control.ShouldStop;

    private bool TryBeginNeighbourhood(Worker worker)
    {
        worker.CostToBeat = incumbent.Cost;
        return worker.Dive.TryBeginNeighbourhood();
    }

    private void SearchNeighbourhood(Worker worker)
    {
        Dive<TDecision> dive = worker.Dive;
        while (!dive.IsDone && !control.ShouldStop && !dive.HasSpent(DiveBudget.ForNeighbourhood))
        {
            Step(worker);
        }

        lock (gate)
        {
            nodes += dive.Steps;
        }

        worker.Tree.NeighbourhoodEnded(dive.IsDone);
        worker.Improvement.Spend(dive.Work, improved: incumbent.Cost < worker.CostToBeat);
    }

    private void Step(Worker worker)
    {
        worker.Dive.Step();
        if (worker.IsCaller)
        {
            Attend(worker.Dive.Steps);
        }
    }

    /// <summary>Waits for an open node and begins a dive from it; false when the search is over.</summary>
    private bool TryTake(Worker worker, out int start)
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
                    start = open.Take(worker.Dive.Path, out Int128 bound);
                    takenBounds[worker.Seat] = bound;
                    worker.Dive.Begin(bound);
                    return true;
                }

                idle++;
                Monitor.Wait(gate, IdleMilliseconds);
                idle--;
            }

            if (worker.IsCaller)
            {
                Attend(uncounted: 0);
            }
        }

        return false;
    }

    /// <summary>The calling thread's chores: reports, and starting the other threads once the problem has proved hard.</summary>
    private void Attend(int uncounted)
    {
        bool isReportDue = control.IsReportDue;
        if (isReportDue)
        {
            Report(uncounted);
        }

        long nodesPerThread = isReportDue ? LargeNodesPerThread : SmallNodesPerThread;
        while (helpers.Count + 1 < control.Threads && nodes + uncounted > nodesPerThread * (helpers.Count + 1))
        {
            helpers.Add(new Thread(() => Work(isCaller: false)) { IsBackground = true, Name = "Stackhaul search" });
            helpers[^1].Start();
        }
    }

    private void Report(int uncounted)
    {
        (long Nodes, Int128 Bound) state;
        lock (gate)
        {
            state = (nodes + uncounted, Bound());
        }

        Int128 cost = incumbent.Cost;
        control.Report(state.Nodes, cost, Int128.Min(cost, state.Bound));
    }

    private Int128 Bound()
    {
        Int128 cost = incumbent.Cost, least = Int128.Min(open.LeastBound, cost);
        foreach (Int128 taken in takenBounds)
        {
            least = Int128.Min(least, taken);
        }

        Debug.Assert(provedBound <= cost, "No plan costs less than a bound that was proved.");
        return provedBound = Int128.Max(provedBound, least);
    }

    /// <summary>What one thread works with.</summary>
    private sealed class Worker(ISearchTree<TDecision> tree, int seat, bool isCaller)
    {
        public ISearchTree<TDecision> Tree { get; } = tree;

        /// <summary>Where the bound of the node that it has taken is kept.</summary>
        public int Seat => seat;

        public bool IsCaller => isCaller;

        public Dive<TDecision> Dive { get; } = new(tree);

        public ImprovementBudget Improvement { get; } = new(tree.NeighbourhoodShare);

        /// <summary>The incumbent's cost when the present neighbourhood was proposed.</summary>
        public Int128 CostToBeat { get; set; }
    }
}

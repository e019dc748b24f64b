// What is left of a search, and which slice to order next. Temporal does the queueing, the retries and the remembering.
//
// Invariant: every plan that beats the best one lies in a waiting part, or in one that is being searched. A part is replaced only
// by one outcome of its own slice, so the least of their bounds is true at every moment, however often a slice runs.

using Stackhaul.Slices;

namespace Stackhaul.Cluster.Jobs;

internal sealed class OpenWork(JobState state, int? mostThreads)
{
    // With fewer parts than this, the last ones would keep a few threads busy while the rest wait.
    private const int FewestParts = 16;
    private const int FirstWindow = 4;
    private const int MostPieces = 4;

    // The server lets 2,000 tasks be pending, and each leaves some events in a history that ends at 51,200.
    private const int MostWindow = 1000;
    private const int FewestEventsBeforeRenewal = 4_000;
    private const int MostEventsBeforeRenewal = 36_000;
    private const int EventsPerSlotBeforeRenewal = 100;

    // The parts and the problem must fit in one payload of 2 MB, and the orders of one moment in a message of 4 MB. Both are base64.
    private const int MostBytesOfParts = 400_000;
    private const int MostBytesOfOrders = 2_000_000;
    private const int BytesPerNode = 24;

    // A part travels to and fro with every slice, and stays in the job's history.
    private const int MostNodesInAPart = 1000;

    // A slice lasts this share of the search so far, so that its overhead stays small and little is ever at risk.
    private const int SlicesPerElapsed = 10;
    private static readonly TimeSpan ShortestSlice = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan LongestSlice = TimeSpan.FromSeconds(30);

    private readonly List<TreePart> waiting = [.. state.Parts];
    private readonly List<SliceOrder> running = [];
    private long nodes = state.Nodes;
    private int slices = state.Slices;

    /// <summary>The client's own slice, from the root. Sending a job and getting its first slices back would take about as long.</summary>
    public static SliceOrder FirstSlice { get; } = new(TimeSpan.FromSeconds(1)) { Pieces = FewestParts, MostNodes = MostNodesInAPart };

    public FoundPlan Best { get; private set; } = state.Best;

    /// <summary>The slices to keep under way: a few more than there are threads to search them.</summary>
    public int Window { get; private set; } = Math.Max(state.Window, FirstWindow);

    /// <summary>Renewing the history waits for every running slice, so a wide window does it less often.</summary>
    public int EventsBeforeRenewal => Math.Clamp(EventsPerSlotBeforeRenewal * Window, FewestEventsBeforeRenewal, MostEventsBeforeRenewal);

    public Standing Standing =>
        new(Best.Cost, Parts.Select(part => part.Bound).Append(Best.Cost).MinBy(bound => bound.Whole), nodes, state.Began);

    private IEnumerable<TreePart> Parts => waiting.Concat(running.Select(order => order.Part!));

    /// <summary>The state to go on from. No slice may be running.</summary>
    public JobState Save() => state with { Best = Best, Parts = [.. waiting], Nodes = nodes, Window = Window, Slices = slices };

    /// <summary>The next slice to run; null if enough are under way, or no part waits.</summary>
    public SliceOrder? Next(TimeSpan elapsed, TimeSpan? timeLimit)
    {
        bool isFull = running.Count >= Math.Min(Window, mostThreads ?? MostWindow) || running.Sum(BytesOf) > MostBytesOfOrders;
        if (isFull || waiting.MinBy(part => part.Bound.Whole) is not { } least)
        {
            return null;
        }

        // Once the parts fill their payload, slices go depth first and leave one part each, which adds next to nothing.
        int wanted = Math.Max(FewestParts, 2 * Window), count = waiting.Count + running.Count;
        bool hasRoom = Parts.Sum(part => part.Nodes.Length) < MostBytesOfParts;
        var order = new SliceOrder(Duration(elapsed, timeLimit, isStarved: hasRoom && count < Window))
        {
            Part = least,
            Best = Best,
            Bound = Standing.Bound.Whole,
            Pieces = hasRoom && count < wanted ? Math.Min(MostPieces, (wanted + count - 1) / count) : 1,
            MostNodes = hasRoom ? Math.Min(MostNodesInAPart, MostBytesOfParts / BytesPerNode / wanted) : 0,
            Seed = ++slices,
        };
        waiting.Remove(least);
        running.Add(order);
        return order;
    }

    /// <summary>Replaces a part by what its slice left.</summary>
    /// <param name="order">The slice.</param>
    /// <param name="outcome">What came of it.</param>
    /// <param name="waited">How long it lay in the queue, which tells whether there are more threads than slices.</param>
    public void Take(SliceOrder order, SliceOutcome outcome, TimeSpan waited)
    {
        bool windowWasFull = 2 * running.Count >= Window;
        running.Remove(order);
        nodes += outcome.Nodes;
        Best = outcome.Better?.Cost.Whole < Best.Cost.Whole ? outcome.Better : Best;
        waiting.AddRange(outcome.Left);
        waiting.RemoveAll(part => part.Bound.Whole >= Best.Cost.Whole);
        int change = waited > order.Duration ? -1 : waited < order.Duration / 4 && windowWasFull ? 1 : 0;
        Window = Math.Clamp(Window + change, FirstWindow, MostWindow);
    }

    private static int BytesOf(SliceOrder order) => order.Part!.Nodes.Length + order.Best!.Flows.Length;

    /// <summary>A part can be split only between slices, so they are short while threads lack work, and as a time limit nears.</summary>
    private static TimeSpan Duration(TimeSpan elapsed, TimeSpan? timeLimit, bool isStarved)
    {
        TimeSpan[] limits =
            [isStarved ? ShortestSlice : LongestSlice, elapsed / SlicesPerElapsed, (timeLimit - elapsed) / 3 ?? LongestSlice];
        return limits.Min() > ShortestSlice ? limits.Min() : ShortestSlice;
    }
}

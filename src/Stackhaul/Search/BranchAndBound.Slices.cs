namespace Stackhaul.Search;

// The same dives and neighbourhoods on one thread, from some given nodes and for a short while.
internal sealed partial class BranchAndBound<TDecision>
{
    /// <summary>The bound that it returns is for the whole tree only if the slice began at the root, or was given no nodes.</summary>
    private SearchResult RunSlice(ISlice slice, TDecision? start)
    {
        List<OpenPath<TDecision>> waiting = slice.IsResumed
            ? slice.Resume<TDecision>(incumbent)
            : [new(start is { } decision ? [decision] : [], rootBound)];
        provedBound = Int128.Max(rootBound, slice.ProvedBound);
        try
        {
            SearchSlice(slice, waiting);
        }
        catch (OperationCanceledException)
        {
            // The node in hand is still waiting.
        }

        waiting.RemoveAll(node => node.Bound >= incumbent.Cost);
        slice.Leave(waiting, incumbent);
        Int128 bound = slice.IsResumed ? provedBound : waiting.Select(node => node.Bound).Append(incumbent.Cost).Min();
        return new SearchResult(Int128.Min(bound, incumbent.Cost), nodes);
    }

    private void SearchSlice(ISlice slice, List<OpenPath<TDecision>> waiting)
    {
        if (waiting.Count == 0)
        {
            return;
        }

        Worker worker = NewWorker(isCaller: false);
        do
        {
            int next = NextOf(waiting, depthFirst: waiting.Count > slice.MostNodes);
            DiveWithin(slice, worker, waiting[next]);
            waiting.AddRange(LeftBy(worker.Dive, waiting[next]));
            waiting.RemoveAt(next);
            waiting.RemoveAll(node => node.Bound >= incumbent.Cost);

            double gapLeft = waiting.Count == 0 ? 0 : (double)(incumbent.Cost - provedBound) / (double)(incumbent.Cost - rootBound);
            while (!slice.IsOver(nodes) && ShouldSeekBetterPlan(worker, gapLeft) && TryBeginNeighbourhood(worker))
            {
                SearchNeighbourhood(worker);
            }
        }
        while (waiting.Count > 0 && !slice.IsOver(nodes) && !control.ShouldStop);
    }

    /// <summary>The node of least bound; or that of the highest, which has the least below it and so soon makes room.</summary>
    private static int NextOf(List<OpenPath<TDecision>> waiting, bool depthFirst)
    {
        int next = 0;
        for (int position = 1; position < waiting.Count; position++)
        {
            next = (waiting[position].Bound >= waiting[next].Bound) == depthFirst ? position : next;
        }

        return next;
    }

    private void DiveWithin(ISlice slice, Worker worker, OpenPath<TDecision> node)
    {
        Dive<TDecision> dive = worker.Dive;
        dive.Path.Clear();
        dive.Path.AddRange(node.Decisions);
        dive.Begin(node.Bound);
        do
        {
            Step(worker);
            nodes++;
        }
        while (ShouldKeepDiving(dive) && !slice.IsOver(nodes));
    }

    /// <summary>What a dive has not searched. The queue, which a slice does not use otherwise, spells the paths out.</summary>
    private IEnumerable<OpenPath<TDecision>> LeftBy(Dive<TDecision> dive, OpenPath<TDecision> start)
    {
        int held = OpenNodes<TDecision>.Root;
        foreach (TDecision decision in start.Decisions)
        {
            int longer = open.Extend(held, decision);
            open.Release(held);
            held = longer;
        }

        dive.HandBack(open, held);
        for (List<TDecision> path = []; open.LeastBound < Int128.MaxValue;)
        {
            open.Release(open.Take(path, out Int128 bound));
            yield return new OpenPath<TDecision>([.. path], bound);
        }
    }
}

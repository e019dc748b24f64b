// The cheapest whole-numbered plan that keeps one extra inequality: the sum of weight × quantity is at most a limit.
//
// Bound: move the inequality into the costs with a multiplier. Each plan's cost is then a line in the multiplier, and the best
// multiplier is found by crossing the line of a plan that breaks the inequality with that of one that keeps it, until no plan lies
// below the crossing. Both plans are then optimal, and so is every mix of them; one that meets the limit exactly is the answer.
//
// Where only a fractional mix meets it, split a lane's range at that fraction. This never goes far: a whole optimum differs from
// the fractional one by cycles, no group of which is neutral to the inequality, or it could be left out. A cycle weighs at most its
// length, so there are fewer than twice that many, and no lane need be moved further. Huge amounts therefore take little longer.

using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

internal sealed class ConstrainedTransport(
    long[] supply, long[] demand, LaneCost cost, LaneWeight weight, long limit, Hardware hardware = default)
{
    private readonly long furthestMove = (4L * Math.Min(supply.Length, demand.Length)) + 2;

    /// <summary>The lanes' capacities; null for none.</summary>
    public LaneCapacity? Capacity { get; init; }

    /// <summary>May end the search in the middle of a solve.</summary>
    public WorkMeter? Meter { get; init; }

    /// <summary>The cheapest such plan that costs less than <paramref name="cutoff"/>; null if there is none.</summary>
    /// <param name="cutoff">Null for any cost.</param>
    /// <param name="beforeEachSolve">Called for each transportation problem solved on the way; it may throw to end the search.</param>
    public Flow[]? Solve(Int128? cutoff = null, Action? beforeEachSolve = null)
    {
        Flow[]? best = null;
        Dictionary<(int, int), long>? centre = null;
        Stack<Range[]> open = new([[]]);
        while (open.TryPop(out Range[]? ranges))
        {
            if (Relax(ranges, cutoff, beforeEachSolve) is not { } relaxed)
            {
                continue;
            }

            Int128 mixCost = LineOf(relaxed.Mix.Flows).Cost;
            if (cutoff is null || mixCost < cutoff)
            {
                (best, cutoff) = (relaxed.Mix.Flows, mixCost);
            }

            if (relaxed.Mix.Overshoot is not { } split || relaxed.Bound >= cutoff)
            {
                continue;
            }

            centre ??= relaxed.Mix.Flows.ToDictionary(flow => (flow.Source, flow.Destination), flow => flow.Units);
            foreach (Range[] half in Halves(ranges, split, centre.GetValueOrDefault((split.Source, split.Destination))))
            {
                open.Push(half);
            }
        }

        return best;
    }

    private static Range? RangeOn(Range[] ranges, int source, int destination)
    {
        foreach (Range range in ranges)
        {
            if (range.Source == source && range.Destination == destination)
            {
                return range;
            }
        }

        return null;
    }

    /// <summary>Cuts a lane's range just above a quantity. A lane that has no range yet gets one around its central quantity.</summary>
    private IEnumerable<Range[]> Halves(Range[] ranges, Flow split, long central)
    {
        Range whole = RangeOn(ranges, split.Source, split.Destination) ?? new Range(
            split.Source,
            split.Destination,
            Math.Max(0, central - furthestMove),
            Math.Min(CapacityOf(split.Source, split.Destination), central + furthestMove));
        Range above = whole with { Least = Math.Max(whole.Least, split.Units + 1) };
        Range below = whole with { Most = Math.Min(whole.Most, split.Units) };
        Range[] others = Array.FindAll(ranges, range => range != whole);
        return new[] { above, below }.Where(half => half.Least <= half.Most).Select(half => (Range[])[.. others, half]);
    }

    private (Int128 Bound, Mix Mix)? Relax(Range[] ranges, Int128? cutoff, Action? beforeEachSolve)
    {
        beforeEachSolve?.Invoke();
        if (Cheapest(ranges, 1, 0) is not { } breaking || breaking.Cost >= cutoff)
        {
            return null;
        }

        if (breaking.Excess <= 0)
        {
            return (breaking.Cost, new Mix(breaking.Flows, null));
        }

        Line keeping = Cheapest(ranges, 0, 1)!;
        while (keeping.Excess <= 0)
        {
            beforeEachSolve?.Invoke();

            // The lines cross at the multiplier rise ÷ span.
            BigInteger rise = keeping.Cost - breaking.Cost, span = breaking.Excess - keeping.Excess;
            BigInteger common = BigInteger.GreatestCommonDivisor(rise, span);
            (rise, span) = (rise / common, span / common);
            Line line = Cheapest(ranges, (Int128)span, (Int128)rise)!;
            BigInteger height = (span * line.Cost) + (rise * line.Excess);
            var bound = (Int128)(BigInteger.Divide(height, span) + (height % span > 0 ? 1 : 0));
            if (bound >= cutoff)
            {
                return null;
            }

            if (height == (span * breaking.Cost) + (rise * breaking.Excess))
            {
                return (bound, Mixing.Between(breaking.Flows, keeping.Flows, weight, breaking.Excess, Meter));
            }

            (breaking, keeping) = line.Excess > 0 ? (line, keeping) : (breaking, line);
        }

        return null;
    }

    /// <summary>The plan within the ranges that minimises a blend of cost and weight. A lane's least quantity is shipped first.</summary>
    private Line? Cheapest(Range[] ranges, Int128 perCost, Int128 perWeight)
    {
        long[] held = [.. supply], needed = [.. demand];
        foreach (Range range in ranges)
        {
            if ((held[range.Source] -= range.Least) < 0 || (needed[range.Destination] -= range.Least) < 0)
            {
                return null;
            }
        }

        if (ColdStart.Solve(held, needed, Blend, hardware, ranges.Length == 0 ? Capacity : Room, Meter) is not { } optimum)
        {
            return null;
        }

        IEnumerable<Flow> shippedFirst = ranges.Select(range => new Flow(range.Source, range.Destination, range.Least));
        IEnumerable<Flow> flows = optimum.Flows.Concat(shippedFirst)
            .GroupBy(flow => (flow.Source, flow.Destination))
            .Select(lane => lane.First() with { Units = lane.Sum(flow => flow.Units) });
        return LineOf([.. flows.Where(flow => flow.Units > 0)]);

        Int128? Blend(int source, int destination) =>
            cost(source, destination) is { } plain ? (perCost * plain) + (perWeight * weight(source, destination)) : null;

        long Room(int source, int destination) =>
            RangeOn(ranges, source, destination) is { } range ? range.Most - range.Least : CapacityOf(source, destination);
    }

    private long CapacityOf(int source, int destination) => Capacity?.Invoke(source, destination) ?? Instance.Unlimited;

    private Line LineOf(Flow[] flows)
    {
        (Int128 total, long excess) = (0, -limit);
        foreach ((int source, int destination, long units) in flows)
        {
            total += cost(source, destination).GetValueOrDefault() * units;
            excess += weight(source, destination) * units;
        }

        return new Line(flows, total, excess);
    }

    /// <summary>A plan, its cost, and how far its weight is above the limit.</summary>
    private sealed record Line(Flow[] Flows, Int128 Cost, long Excess);

    private sealed record Range(int Source, int Destination, long Least, long Most);
}

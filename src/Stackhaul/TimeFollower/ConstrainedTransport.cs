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

internal sealed class ConstrainedTransport(long[] supply, long[] demand, LaneCost cost, LaneWeight weight, long limit, Hardware hardware = default)
{
    private readonly long furthestMove = (4L * Math.Min(supply.Length, demand.Length)) + 2;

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
            if (!(mixCost >= cutoff))
            {
                (best, cutoff) = (relaxed.Mix.Flows, mixCost);
            }

            if (relaxed.Mix.Overshoot is not { } split || relaxed.Bound >= cutoff)
            {
                continue;
            }

            centre ??= relaxed.Mix.Flows.ToDictionary(flow => (flow.Source, flow.Destination), flow => flow.Units);
            long middle = centre.GetValueOrDefault((split.Source, split.Destination));
            Range[] others = Array.FindAll(ranges, range => (range.Source, range.Destination) != (split.Source, split.Destination));
            Range whole = ranges.Except(others).FirstOrDefault(
                new Range(split.Source, split.Destination, Math.Max(0, middle - furthestMove), middle + furthestMove));
            Range[] halves = [whole with { Least = Math.Max(whole.Least, split.Units + 1) }, whole with { Most = Math.Min(whole.Most, split.Units) }];
            foreach (Range half in halves.Where(half => half.Least <= half.Most))
            {
                open.Push([.. others, half]);
            }
        }

        return best;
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
                return (bound, Mixing.Between(breaking.Flows, keeping.Flows, weight, breaking.Excess));
            }

            (breaking, keeping) = line.Excess > 0 ? (line, keeping) : (breaking, line);
        }

        return null;
    }

    /// <summary>
    /// The plan within the ranges that minimises a blend of cost and weight. A lane's least quantity is shipped beforehand. The rest
    /// goes by way of an extra destination, which an extra source fills up and which passes as much on to the real destination.
    /// </summary>
    private Line? Cheapest(Range[] ranges, Int128 perCost, Int128 perWeight)
    {
        long[] widths = Array.ConvertAll(ranges, range => range.Most - range.Least);
        long[] held = [.. supply, .. widths], needed = [.. demand, .. widths];
        HashSet<(int, int)> ranged = [.. ranges.Select(range => (range.Source, range.Destination))];
        foreach (Range range in ranges)
        {
            if ((held[range.Source] -= range.Least) < 0 || (needed[range.Destination] -= range.Least) < 0)
            {
                return null;
            }
        }

        if (ColdStart.Solve(held, needed, Blend, hardware) is not { } optimum)
        {
            return null;
        }

        IEnumerable<Flow> limited = ranges.Select((range, extra) => new Flow(
            range.Source,
            range.Destination,
            range.Least + Array.Find(optimum.Flows, flow => flow.Source == range.Source && flow.Destination == demand.Length + extra).Units));
        return LineOf([.. optimum.Flows.Concat(limited).Where(flow => flow.Source < supply.Length && flow.Destination < demand.Length && flow.Units > 0)]);

        Int128? Blend(int source, int destination)
        {
            if (source >= supply.Length)
            {
                int extra = source - supply.Length;
                return destination == demand.Length + extra || destination == ranges[extra].Destination ? 0 : null;
            }

            bool open = destination >= demand.Length
                ? ranges[destination - demand.Length].Source == source
                : ranges.Length == 0 || !ranged.Contains((source, destination));
            destination = destination >= demand.Length ? ranges[destination - demand.Length].Destination : destination;
            return open ? (perCost * cost(source, destination)) + (perWeight * weight(source, destination)) : null;
        }
    }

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

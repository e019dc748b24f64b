// Two complete plans differ by cycles of lanes, each of which can be applied alone, in any whole amount up to its size, and leave a
// complete plan. Each lane stays between its two quantities, and so within its limits. That is how a plan that breaks an inequality
// is moved just far enough towards one that keeps it.

using Stackhaul.Scaling;
using Stackhaul.Transport;
using Ends = (int Source, int Destination);

namespace Stackhaul.TimeFollower;

/// <summary>A lane's coefficient in an inequality on the shipments: -1, 0 or 1.</summary>
internal delegate int LaneWeight(int source, int destination);

/// <summary>A whole-numbered plan between two others that keeps an inequality.</summary>
/// <param name="Flows">The plan.</param>
/// <param name="Overshoot">
/// Null if it keeps the inequality with nothing to spare. Otherwise a lane on which the exact mix would need a fraction, with that
/// quantity rounded down.
/// </param>
internal sealed record Mix(Flow[] Flows, Flow? Overshoot);

internal static class Mixing
{
    /// <summary>Applies the cycles from one plan to the other until the weight has fallen by <paramref name="excess"/>.</summary>
    public static Mix Between(IEnumerable<Flow> breaking, IEnumerable<Flow> keeping, LaneWeight weight, long excess, WorkMeter? meter)
    {
        Dictionary<Ends, long> plan = breaking.ToDictionary(flow => (flow.Source, flow.Destination), flow => flow.Units);
        Dictionary<Ends, long> change = plan.ToDictionary(lane => lane.Key, lane => -lane.Value);
        foreach ((int source, int destination, long units) in keeping)
        {
            change[(source, destination)] = change.GetValueOrDefault((source, destination)) + units;
        }

        // The steepest cycles go first, and never too far, so that the gentle ones can land on the limit exactly.
        List<Cycle> cycles =
            [.. Cycles(change, weight, meter).Where(cycle => cycle.Relief > 0).OrderByDescending(cycle => cycle.Relief)];
        foreach (Cycle cycle in cycles)
        {
            Apply(cycle, Math.Min(cycle.Size, excess / cycle.Relief));
        }

        Flow? overshoot = null;
        if (excess > 0)
        {
            Cycle last = cycles.FindLast(cycle => cycle.Size > 0)!;
            (int source, int destination) = last.Lanes[0];
            overshoot = new Flow(source, destination, plan.GetValueOrDefault((source, destination)));
            Apply(last, 1);
        }

        Flow[] flows = [.. plan.Where(lane => lane.Value > 0).Select(lane => new Flow(lane.Key.Source, lane.Key.Destination, lane.Value))];
        return new Mix(flows, overshoot);

        void Apply(Cycle cycle, long amount)
        {
            for (int step = 0; step < cycle.Lanes.Length; step++)
            {
                plan[cycle.Lanes[step]] = plan.GetValueOrDefault(cycle.Lanes[step]) + (step % 2 == 0 ? amount : -amount);
            }

            cycle.Size -= amount;
            excess -= amount * cycle.Relief;
        }
    }

    /// <summary>Takes the change apart into cycles, and leaves it all zeros.</summary>
    private static IEnumerable<Cycle> Cycles(Dictionary<Ends, long> change, LaneWeight weight, WorkMeter? meter)
    {
        ILookup<int, Ends> gains = change.Keys.Where(lane => change[lane] > 0).ToLookup(lane => lane.Source);
        ILookup<int, Ends> losses = change.Keys.Where(lane => change[lane] < 0).ToLookup(lane => lane.Destination);
        foreach (int start in gains.Select(lanes => lanes.Key))
        {
            while (gains[start].Any(lane => change[lane] != 0))
            {
                Ends[] lanes = WalkToACycle(start);
                long size = lanes.Min(lane => Math.Abs(change[lane]));
                int relief = -lanes.Sum(lane => Math.Sign(change[lane]) * weight(lane.Source, lane.Destination));
                Array.ForEach(lanes, lane => change[lane] -= Math.Sign(change[lane]) * size);
                yield return new Cycle(lanes, relief) { Size = size };
            }
        }

        // Every place gains what it loses, so the walk can always go on, and must come back to a place that it has been to.
        Ends[] WalkToACycle(int start)
        {
            List<Ends> walk = [];
            for (int source = start; ; source = walk[^1].Source)
            {
                meter?.Pass(walk.Count);
                Ends gain = gains[source].First(lane => change[lane] != 0);
                int leftThatDestination = walk.FindLastIndex(lane => lane.Destination == gain.Destination);
                if (leftThatDestination >= 0)
                {
                    return [gain, .. walk[leftThatDestination..]];
                }

                Ends loss = losses[gain.Destination].First(lane => change[lane] != 0);
                walk.AddRange(gain, loss);
                int leftThatSource = walk.FindIndex(lane => lane.Source == loss.Source && change[lane] > 0);
                if (leftThatSource >= 0)
                {
                    return [.. walk[leftThatSource..]];
                }
            }
        }
    }

    /// <summary>Lanes that gain and lose by turns, and how much one unit round them lowers the weight.</summary>
    private sealed record Cycle(Ends[] Lanes, int Relief)
    {
        public long Size { get; set; }
    }
}

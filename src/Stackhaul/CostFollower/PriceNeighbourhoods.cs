// Proposes small subtrees around a good plan: a few places are set free, and the others keep their prices or their lanes.
//
// Each kind of neighbourhood grows while its subtrees are searched to the end and shrinks when they are not, and a kind that finds
// better plans gets more of the effort. When none has for a while, a kick closes some lanes of the plan and takes a worse plan in
// its place, from which the walk may reach another valley.

using System.Numerics;
using Stackhaul.Generation;
using Stackhaul.Search;

namespace Stackhaul.CostFollower;

internal sealed class PriceNeighbourhoods<T>(PricedLayout layout, FollowerWeights<T> weights, Incumbent incumbent, int seed)
    where T : struct, IBinaryInteger<T>
{
    private const double Growth = 1.1;

    // Above any plan's cost, with room to spare for sums.
    private static readonly Int128 AnyCost = Int128.One << 124;

    private readonly SeededRandom random = new(seed);
    private readonly int count = weights.Priced;
    private readonly double[] sizes = [4, 4, 0, 0];
    private readonly double[] efforts = new double[4];
    private readonly bool[] free = new bool[weights.Priced];
    private (Kind Kind, long Work, Int128 Cost) last;
    private Int128 bestKnown = AnyCost;
    private PlanLeads<T>? leads;
    private int sweptLevel = -1;
    private int failures;

    private enum Kind
    {
        KeepPrices,
        KeepLanes,

        /// <summary>Any prices, at one level of a time follower. Good plans lie low, where it has few dear lanes to pick.</summary>
        Level,
        Kick,
    }

    /// <summary>The plan that the walk is at, which the next neighbourhood has to beat.</summary>
    public Incumbent Current { get; private set; } = new([], AnyCost);

    public void Propose(List<PriceDecision<T>> path, long work)
    {
        Kind kind = failures > 20 + count && incumbent.Cost == bestKnown ? Kind.Kick : LeastTried();
        if (incumbent.Cost < bestKnown || Current.Cost == AnyCost || (kind == Kind.Kick && random.Between(0, 1) == 0))
        {
            (Current, failures) = (incumbent.Copy(), 0);
            bestKnown = Current.Cost;
        }

        PlanLeads<T> plan = leads = leads?.Flows == Current.Flows ? leads : new PlanLeads<T>(Current.Flows, layout, weights);
        last = (kind, work, Current.Cost);
        if (kind == Kind.Level)
        {
            int top = Math.Min(weights.HighestLevel, (2 * plan.Level) - weights.LowestLevel + 10);
            sweptLevel = sweptLevel < weights.LowestLevel || sweptLevel >= top ? weights.LowestLevel : sweptLevel + 1;
            path.Add(new(PriceChoice.LevelAtLeast, sweptLevel));
            path.Add(new(PriceChoice.LevelAtMost, sweptLevel));
            return;
        }

        path.Add(new(PriceChoice.LevelAtMost, Math.Min(weights.HighestLevel, plan.Level + random.Between(0, 3))));
        Free(plan, Math.Min(count - 1, kind == Kind.Kick ? random.Between(2, 2 + (count / 4)) : (int)sizes[(int)kind]));
        if (kind == Kind.KeepPrices)
        {
            KeepPrices(plan, path);
            return;
        }

        KeepLanes(plan, path);
        if (kind == Kind.Kick)
        {
            path.AddRange(plan.Lanes.Where(lane => free[lane.Place] && random.Between(0, 1) == 0).Select(Close));
            (Current, failures) = (new Incumbent(plan.Flows, AnyCost), 0);
        }

        static PriceDecision<T> Close((int Place, int Chooser) lane) => new(PriceChoice.Unusable, lane.Place, lane.Chooser);
    }

    public void Ended(bool exhausted, long work)
    {
        (int kind, bool improved) = ((int)last.Kind, Current.Cost < last.Cost);
        sizes[kind] = Math.Clamp(exhausted ? sizes[kind] * Growth : sizes[kind] / Growth, 1, count);
        efforts[kind] += (work - last.Work + 1) * (improved ? 0.1 : 1);
        failures = improved ? 0 : failures + 1;
    }

    private Kind LeastTried()
    {
        Kind kind = efforts[(int)Kind.KeepPrices] * 2 < efforts[(int)Kind.KeepLanes] ? Kind.KeepPrices : Kind.KeepLanes;
        return weights.LowestLevel < weights.HighestLevel && efforts[(int)Kind.Level] < efforts[(int)kind] ? Kind.Level : kind;
    }

    /// <summary>Frees places at random, or, every other time, a chain of those whose prices hold each other most tightly.</summary>
    private void Free(PlanLeads<T> plan, int wanted)
    {
        Array.Clear(free);
        bool chained = random.Between(0, 1) == 0;
        for (int freed = 0, previous = -1; freed < wanted; freed++)
        {
            int next = -1;
            for (int draws = chained && freed > 0 ? count / 2 : 1; draws > 0 || next < 0; draws--)
            {
                int place = random.Between(0, count - 1);
                next = !free[place] && (next < 0 || Hold(previous, place) > Hold(previous, next)) ? place : next;
            }

            free[next] = true;
            previous = previous < 0 || random.Between(0, 1) == 0 ? next : previous;
        }

        T Hold(int place, int rival) => plan.Needed(place, rival) + plan.Needed(rival, place);
    }

    private void KeepLanes(PlanLeads<T> plan, List<PriceDecision<T>> path)
    {
        for (int place = 0; place < count; place++)
        {
            for (int rival = 0; rival < count && !free[place]; rival++)
            {
                if (!free[rival] && plan.Binds(place, rival))
                {
                    path.Add(PriceDecision<T>.Lead(rival, place, -plan.Needed(place, rival)));
                }
            }
        }
    }

    private void KeepPrices(PlanLeads<T> plan, List<PriceDecision<T>> path)
    {
        for (int place = 0, anchor = -1; place < count; place++)
        {
            if (!free[place] && plan.Binds(place, place))
            {
                anchor = anchor < 0 ? place : anchor;
                path.Add(PriceDecision<T>.Lead(place, anchor, plan.Prices[place] - plan.Prices[anchor]));
                path.Add(PriceDecision<T>.Lead(anchor, place, plan.Prices[anchor] - plan.Prices[place]));
            }
        }
    }
}

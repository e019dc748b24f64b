// Proposes small subtrees around a good plan: a few places are set free, and the others keep their prices or their lanes.
//
// Each kind of neighbourhood grows while its subtrees are searched to the end and shrinks when they are not, and a kind that finds
// better plans gets more of the effort. When none has for a while, a kick closes some lanes of the plan and takes a worse plan in
// its place, from which the walk may reach another valley.

using System.Numerics;
using Stackhaul.CostFollower.Bonuses;
using Stackhaul.Generation;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed class PriceNeighbourhoods<T>(FollowerWeights<T>[] carriers, Incumbent incumbent, Offers? offers, WorkMeter meter, int seed)
    where T : struct, IBinaryInteger<T>
{
    private const int LeadsPerPercent = 100;
    private const int LeastShare = 2;
    private const int LeastShareWithLevels = 4;
    private const int MostShare = 400;

    private const int FirstSize = 4;
    private const double Growth = 1.1;

    // Effort that found a better plan counts as this part of what it was, and keeping prices counts double, as it finds fewer.
    private const double DiscountForSuccess = 0.1;
    private const double SurchargeOnKeepingPrices = 2;

    // A kick follows this many failures, and one more for each place.
    private const int FailuresBeforeKick = 20;

    // A time follower's neighbourhood may rise this many levels above its plan, and the sweep this many past twice the plan's height.
    private const int MostLevelsUp = 3;
    private const int SweepMargin = 10;

    // Above any plan's cost, with room to spare for sums.
    private static readonly Int128 AnyCost = Int128.One << 124;

    private readonly SeededRandom random = new(seed);
    private readonly int count = carriers.Sum(carrier => carrier.Priced);
    private readonly double[] sizes = [FirstSize, FirstSize, 0, 0];
    private readonly double[] efforts = new double[4];
    private readonly bool[] free = new bool[carriers.Max(carrier => carrier.Priced)];
    private readonly (int Lowest, int Highest) levels = (carriers[0].LowestLevel, carriers[0].HighestLevel);
    private (Kind Kind, long Work, Int128 Cost) last;
    private Int128 bestKnown = AnyCost;
    private (Flow[]? Flows, PlanLeads<T>[] Leads) known = (null, []);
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

    /// <summary>Their effort in percent of the proof's. The more prices, the less likely a proof, and the more a plan is worth.</summary>
    public int Share => (int)Math.Clamp(
        carriers.Sum(carrier => (long)carrier.Priced * carrier.Priced) / LeadsPerPercent,
        carriers[0].HasLevels ? LeastShareWithLevels : LeastShare,
        MostShare);

    public void Propose(List<PriceDecision<T>> path)
    {
        bool isStuck = failures > FailuresBeforeKick + count && incumbent.Cost == bestKnown;
        Kind kind = isStuck ? Kind.Kick : LeastTried();
        if (incumbent.Cost < bestKnown || Current.Cost == AnyCost || (isStuck && Toss()))
        {
            (Current, failures) = (incumbent.Copy(), 0);
            bestKnown = Current.Cost;
        }

        last = (kind, meter.Total, Current.Cost);
        PlanLeads<T>[] plans = LeadsOf(Current.Flows);
        if (kind == Kind.Level)
        {
            SweepToNextLevel(plans[0].Level, path);
            return;
        }

        path.Add(PriceDecision<T>.LevelAtMost(Math.Min(levels.Highest, plans[0].Level + random.Between(0, MostLevelsUp))));
        int wanted = Math.Min(count - 1, kind == Kind.Kick ? random.Between(2, 2 + (count / 4)) : (int)sizes[(int)kind]);

        // The free places belong to as few carriers as can be, since places of different carriers hardly hold each other.
        int first = plans.Length > 1 ? random.Between(0, plans.Length - 1) : 0;
        for (int turn = 0; turn < plans.Length; turn++)
        {
            PlanLeads<T> plan = plans[(first + turn) % plans.Length];
            int freed = Math.Min(wanted, plan.Weights.Priced);
            wanted -= freed;
            Free(plan, freed);
            HoldTheRest(kind, plan, path);
        }

        if (kind == Kind.Kick)
        {
            (Current, failures) = (new Incumbent(Current.Flows, AnyCost), 0);
        }
    }

    public void Ended(bool exhausted)
    {
        (int kind, bool improved) = ((int)last.Kind, Current.Cost < last.Cost);
        sizes[kind] = Math.Clamp(exhausted ? sizes[kind] * Growth : sizes[kind] / Growth, 1, count);
        efforts[kind] += (meter.Total - last.Work + 1) * (improved ? DiscountForSuccess : 1);
        failures = improved ? 0 : failures + 1;
    }

    private bool Toss() => random.Between(0, 1) == 0;

    private PlanLeads<T>[] LeadsOf(Flow[] flows)
    {
        if (known.Flows != flows)
        {
            Int128[]? bonuses = offers?.Buy(flows).Bonuses;
            known = (flows, Array.ConvertAll(carriers, carrier => new PlanLeads<T>(flows, bonuses, carrier, meter)));
        }

        return known.Leads;
    }

    private Kind LeastTried()
    {
        bool pricesAreDue = efforts[(int)Kind.KeepPrices] * SurchargeOnKeepingPrices < efforts[(int)Kind.KeepLanes];
        Kind kind = pricesAreDue ? Kind.KeepPrices : Kind.KeepLanes;
        return levels.Lowest < levels.Highest && efforts[(int)Kind.Level] < efforts[(int)kind] ? Kind.Level : kind;
    }

    private void SweepToNextLevel(int planLevel, List<PriceDecision<T>> path)
    {
        int top = Math.Min(levels.Highest, (2 * planLevel) - levels.Lowest + SweepMargin);
        sweptLevel = sweptLevel < levels.Lowest || sweptLevel >= top ? levels.Lowest : sweptLevel + 1;
        path.Add(PriceDecision<T>.LevelAtLeast(sweptLevel));
        path.Add(PriceDecision<T>.LevelAtMost(sweptLevel));
    }

    /// <summary>Frees places at random, or, every other time, a chain of those whose prices hold each other most tightly.</summary>
    private void Free(PlanLeads<T> plan, int wanted)
    {
        Array.Clear(free);
        (bool chained, int places) = (Toss(), plan.Weights.Priced);
        for (int freed = 0, previous = -1; freed < wanted; freed++)
        {
            int next = -1;
            for (int draws = chained && freed > 0 ? places / 2 : 1; draws > 0 || next < 0; draws--)
            {
                int place = random.Between(0, places - 1);
                next = !free[place] && (next < 0 || Hold(previous, place) > Hold(previous, next)) ? place : next;
            }

            free[next] = true;
            previous = previous < 0 || Toss() ? next : previous;
        }

        T Hold(int place, int rival) => plan.Needed(place, rival) + plan.Needed(rival, place);
    }

    private void HoldTheRest(Kind kind, PlanLeads<T> plan, List<PriceDecision<T>> path)
    {
        if (plan.Weights.HasLimits)
        {
            KeepRivals(plan, path);
        }

        if (kind == Kind.KeepPrices)
        {
            KeepPrices(plan, path);
            return;
        }

        KeepLanes(plan, path);
        if (kind == Kind.Kick)
        {
            CloseSomeFreeLanes(plan, path);
        }
    }

    private void KeepRivals(PlanLeads<T> plan, List<PriceDecision<T>> path)
    {
        for (int place = 0; place < plan.Weights.Priced; place++)
        {
            foreach (int chooser in plan.Weights.Limited[place].Members())
            {
                if (!free[place] && !plan.IsFull(place, chooser))
                {
                    path.Add(new(PriceChoice.Rival, plan.Weights.Layout.Index, place, chooser));
                }
            }
        }
    }

    private void KeepLanes(PlanLeads<T> plan, List<PriceDecision<T>> path)
    {
        for (int place = 0; place < plan.Weights.Priced; place++)
        {
            for (int rival = 0; rival < plan.Weights.Priced && !free[place]; rival++)
            {
                if (!free[rival] && plan.Binds(place, rival))
                {
                    path.Add(PriceDecision<T>.Lead(plan.Weights.Layout.Index, rival, place, -plan.Needed(place, rival)));
                }
            }
        }
    }

    private void KeepPrices(PlanLeads<T> plan, List<PriceDecision<T>> path)
    {
        for (int place = 0, anchor = -1; place < plan.Weights.Priced; place++)
        {
            if (!free[place] && plan.Binds(place, place))
            {
                anchor = anchor < 0 ? place : anchor;
                T lead = plan.Prices[place] - plan.Prices[anchor];
                path.Add(PriceDecision<T>.Lead(plan.Weights.Layout.Index, place, anchor, lead));
                path.Add(PriceDecision<T>.Lead(plan.Weights.Layout.Index, anchor, place, -lead));
            }
        }
    }

    private void CloseSomeFreeLanes(PlanLeads<T> plan, List<PriceDecision<T>> path)
    {
        PriceChoice closing = plan.Weights.HasBonuses ? PriceChoice.Empty : PriceChoice.Unusable;
        foreach ((int place, int chooser) in plan.Lanes)
        {
            if (free[place] && Toss())
            {
                path.Add(new(closing, plan.Weights.Layout.Index, place, chooser));
            }
        }
    }
}

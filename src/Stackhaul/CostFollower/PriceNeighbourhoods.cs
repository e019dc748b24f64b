using System.Numerics;
using Stackhaul.Search;
using Stackhaul.Transport;

namespace Stackhaul.CostFollower;

/// <summary>Nodes around a plan: most places keep the leads that their lanes in it need, and a few related ones are set free.</summary>
internal sealed class PriceNeighbourhoods<T>(PricedLayout layout, FollowerWeights<T> weights, int seed)
    where T : struct, IBinaryInteger<T>
{
    private readonly Random random = new(seed);
    private double freed = 4;

    public void Propose(Flow[] plan, List<PriceDecision<T>> path)
    {
        int level = weights.LowestLevel;
        bool[] free = new bool[weights.Priced];
        for (int k = 0; k < freed; k++)
        {
            free[random.Next(free.Length)] = true;
        }

        foreach (Flow flow in plan)
        {
            (int place, int chooser) = layout.CellOf(flow);
            if (flow.Destination >= layout.Instance.LeaderCount)
            {
                level = Math.Max(level, weights.LevelOf(place, chooser));
            }
        }

        path.Add(PriceDecision<T>.LevelAtLeast(level));
        path.Add(PriceDecision<T>.LevelAtMost(level));
        foreach (Flow flow in plan)
        {
            (int place, int chooser) = layout.CellOf(flow);
            for (int rival = 0; rival < weights.Priced && flow.Destination >= layout.Instance.LeaderCount && !free[place]; rival++)
            {
                if (!free[rival] && weights[rival, chooser] != FollowerWeights<T>.Missing && weights.LevelOf(rival, chooser) <= level)
                {
                    path.Add(new PriceDecision<T>(rival, place, weights[rival, chooser] - weights[place, chooser]));
                }
            }
        }
    }

    public void Ended(bool exhausted) => freed = Math.Clamp(exhausted ? freed * 1.05 : freed / 1.05, 1, weights.Priced);
}

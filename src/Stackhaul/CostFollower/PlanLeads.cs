using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.CostFollower;

/// <summary>What a plan that the follower agrees with says of its prices.</summary>
internal sealed class PlanLeads<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly T[] needed;
    private readonly T nothing;

    public PlanLeads(Flow[] flows, PricedLayout layout, FollowerWeights<T> weights)
    {
        int count = weights.Priced;
        (Flows, Prices, needed, nothing) = (flows, new T[count], new T[count * count], -weights.WidestSpread);
        Lanes = [.. flows.Where(flow => flow.Destination >= layout.Instance.LeaderCount).Select(flow => layout.CellOf(flow.Source, flow.Destination))];
        Level = Math.Max(weights.LowestLevel, Lanes.Max(lane => weights.LevelOf(lane.Place, lane.Chooser)));
        Array.Fill(needed, nothing);
        foreach ((int place, int chooser) in Lanes)
        {
            for (int rival = 0; rival < count; rival++)
            {
                if (weights.LevelOf(rival, chooser) <= Level)
                {
                    needed[(place * count) + rival] = T.Max(Needed(place, rival), weights[place, chooser] - weights[rival, chooser]);
                }
            }
        }

        LeastPrices.Find<T>(needed, count, Prices, new int[count]);
    }

    public Flow[] Flows { get; }

    /// <summary>The follower's lanes in use.</summary>
    public (int Place, int Chooser)[] Lanes { get; }

    public int Level { get; }

    /// <summary>Prices that make all of those lanes usable.</summary>
    public T[] Prices { get; }

    /// <summary>The least lead over a rival that makes a place's lanes usable.</summary>
    public T Needed(int place, int rival) => needed[(place * Prices.Length) + rival];

    /// <summary>Whether a place's lanes ask anything of a rival's price. A source may ship nothing to the follower, and lanes may be missing.</summary>
    public bool Binds(int place, int rival) => Needed(place, rival) > nothing;
}

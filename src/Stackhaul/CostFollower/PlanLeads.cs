using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>What a plan that a carrier agrees with says of its prices.</summary>
internal sealed class PlanLeads<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly T[] needed;
    private readonly T nothing;
    private readonly BitTable full;

    /// <param name="flows">The plan.</param>
    /// <param name="bonuses">The bonus on each flow; null if there are none.</param>
    /// <param name="weights">The carrier's.</param>
    /// <param name="meter">Looks at the clock.</param>
    public PlanLeads(Flow[] flows, Int128[]? bonuses, FollowerWeights<T> weights, WorkMeter meter)
    {
        int count = weights.Priced;
        Instance instance = weights.Layout.Whole.Instance;
        (Weights, Prices, needed, nothing) = (weights, new T[count], new T[count * count], -weights.WidestSpread);
        (Level, full) = (weights.LowestLevel, new BitTable(count, weights.Choosers));
        List<T> netWeights = [];
        for (int position = 0; position < flows.Length; position++)
        {
            (int source, int destination, long units) = flows[position];
            if (instance.CarrierOf(destination) == weights.Layout.Index)
            {
                (int place, int chooser) = weights.Layout.CellOf(source, destination);
                Lanes.Add((place, chooser));
                netWeights.Add(weights[place, chooser] - T.CreateTruncating(bonuses?[position] ?? 0));
                Level = Math.Max(Level, weights.LevelOf(place, chooser));
                if (units == instance.Capacity(source, destination))
                {
                    full[place].Add(chooser);
                }
            }
        }

        Array.Fill(needed, nothing);
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            meter.Pass(count);
            NeedLeadsFor(Lanes[lane].Place, Lanes[lane].Chooser, netWeights[lane]);
        }

        LeastPrices.Find<T>(needed, count, Prices, new int[count], meter);
    }

    public FollowerWeights<T> Weights { get; }

    /// <summary>The carrier's lanes in use.</summary>
    public List<(int Place, int Chooser)> Lanes { get; } = [];

    public int Level { get; }

    /// <summary>Prices that make all of those lanes usable.</summary>
    public T[] Prices { get; }

    /// <summary>The least lead over a rival that makes a place's lanes usable.</summary>
    public T Needed(int place, int rival) => needed[(place * Prices.Length) + rival];

    /// <summary>Whether a place's lanes ask anything of a rival's price. It may have none in use, or the rival none with room.</summary>
    public bool Binds(int place, int rival) => Needed(place, rival) > nothing;

    public bool IsFull(int place, int chooser) => full[place].Has(chooser);

    private void NeedLeadsFor(int place, int chooser, T weight)
    {
        for (int rival = 0; rival < Prices.Length; rival++)
        {
            if (Weights.LevelOf(rival, chooser) <= Level && (rival == place || !IsFull(rival, chooser)))
            {
                needed[(place * Prices.Length) + rival] = T.Max(Needed(place, rival), weight - Weights[rival, chooser]);
            }
        }
    }
}

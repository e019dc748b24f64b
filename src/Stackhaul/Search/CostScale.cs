using System.Numerics;
using Stackhaul.Model;
using Stackhaul.Scaling;

namespace Stackhaul.Search;

/// <summary>
/// The whole numbers in which a search counts money. Without bonuses they are the instance's own. A bonus is money of both parties,
/// so with bonuses both tables are brought to the finer of their decimal places.
/// </summary>
internal sealed class CostScale
{
    private readonly Instance instance;
    private readonly Int128 leaderFactor = 1;
    private readonly Int128 followerFactor = 1;
    private readonly int places;

    public CostScale(Instance instance, bool allowBonuses)
    {
        (this.instance, places) = (instance, instance.Problem.FullCost.Places);
        HasBonuses = allowBonuses && instance.Goal == FollowerGoal.Cost;
        if (HasBonuses)
        {
            (int leaders, int followers) = (places, instance.Problem.Follower!.Table.Places);
            places = Math.Max(leaders, followers);
            (leaderFactor, followerFactor) = ((Int128)BigInteger.Pow(10, places - leaders), (Int128)BigInteger.Pow(10, places - followers));
        }
    }

    public bool HasBonuses { get; }

    /// <summary>No cost of the leader's is further from zero than this, bonuses aside.</summary>
    public BigInteger LargestCost => instance.LargestCost * leaderFactor;

    public BigInteger LargestFollowerCost => instance.Problem.Follower!.Table.Largest * followerFactor;

    /// <summary>What the leader pays for the lanes' minimums, which every total of a search leaves out.</summary>
    public BigInteger FixedCost => (BigInteger)instance.FixedCost * leaderFactor;

    /// <summary>The leader's cost on an open lane.</summary>
    public T Cost<T>(int source, int destination)
        where T : IBinaryInteger<T> => instance.OpenCost<T>(source, destination) * T.CreateTruncating(leaderFactor);

    /// <summary>A cost follower's cost on an open lane to one of its destinations.</summary>
    public T FollowerCost<T>(int source, int destination)
        where T : IBinaryInteger<T> => instance.FollowerCost<T>(source, destination) * T.CreateTruncating(followerFactor);

    /// <summary>What the leader pays for some flows, bonuses aside.</summary>
    public Int128 CostOf(ReadOnlySpan<Flow> flows) => instance.CostOf(flows) * leaderFactor;

    /// <summary>A search's total as the leader's money, the minimums included; null if it is too large for a decimal.</summary>
    public decimal? MoneyIfHeld(Int128 total) => AmountIfHeld(total + FixedCost);

    /// <summary>The same for a report, where the nearest decimal will do.</summary>
    public decimal NearestMoney(Int128 total) => MoneyIfHeld(total) ?? (total + FixedCost < 0 ? decimal.MinValue : decimal.MaxValue);

    /// <summary>A sum of costs × units as money.</summary>
    /// <exception cref="ProblemException">It is too large for a decimal.</exception>
    public decimal Amount(BigInteger total) => AmountIfHeld(total) ?? throw Decimals.TooLarge();

    /// <summary>A cost for each item as money.</summary>
    public decimal PerItem(Int128 cost) => Decimals.Join((BigInteger)cost, places);

    private decimal? AmountIfHeld(BigInteger total)
    {
        (Int128 unitDigits, int unitPlaces) = Decimals.Split(instance.Problem.Unit);
        return Decimals.TryJoin(total * unitDigits, unitPlaces + places);
    }
}

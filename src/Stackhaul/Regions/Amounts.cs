namespace Stackhaul.Regions;

/// <summary>The supplies and demands of a balanced problem, in units.</summary>
internal sealed class Amounts
{
    public Amounts(Int128[] supplies, Int128[] demands, IEnumerable<int> followerDestinations)
    {
        (Supplies, Demands) = (supplies, demands);
        TotalLeftover = followerDestinations.Aggregate(Int128.Zero, (total, destination) => total + demands[destination]);
        TotalIsKept = new SetSum(-TotalLeftover, Array.ConvertAll(supplies, _ => (sbyte)1));
    }

    public Int128[] Supplies { get; }

    public Int128[] Demands { get; }

    /// <summary>What the follower's destinations need, and so what the leftovers add up to.</summary>
    public Int128 TotalLeftover { get; }

    /// <summary>The leftovers less their total: 0 wherever they are possible.</summary>
    public SetSum TotalIsKept { get; }

    /// <summary>What the leader ships from each source, given what it leaves; and the other way round.</summary>
    public Int128[] Rest(Int128[] part) => [.. Supplies.Select((supply, source) => supply - part[source])];
}

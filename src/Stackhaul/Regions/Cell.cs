namespace Stackhaul.Regions;

/// <summary>The leftovers at which one basis is the follower's reply and another the leader's cheapest shipments.</summary>
/// <param name="Reply">The follower's basis.</param>
/// <param name="Own">The leader's basis.</param>
/// <param name="Conditions">Enough of the two bases' conditions to imply the rest.</param>
internal sealed record Cell(Basis Reply, Basis Own, List<SetSum> Conditions)
{
    /// <summary>The cell with every condition of both bases.</summary>
    public static Cell Of(Basis reply, Basis own, Amounts amounts) =>
        new(reply, own, [.. reply.Conditions(amounts, Party.Follower), .. own.Conditions(amounts, Party.Leader)]);
}

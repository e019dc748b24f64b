using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>The limit of a lane that holds a plan back.</summary>
internal enum LaneLimit
{
    None,

    /// <summary>The lane has no room for another unit.</summary>
    Full,

    /// <summary>It cannot carry a unit less.</summary>
    AtMinimum,
}

internal static class LaneLimits
{
    /// <summary>The word beside a lane in a list; null for none.</summary>
    public static string? Mark(this LaneLimit limit) =>
        limit switch { LaneLimit.Full => "full", LaneLimit.AtMinimum => "at minimum", _ => null };
}

/// <summary>A lane in use. Unlike the solver's own figures, its totals cannot overflow.</summary>
internal sealed record Leg(ShipmentDetail Detail, Site From, Site To, LaneLimit Limit)
{
    public Shipment Shipment => Detail.Shipment;

    public decimal Quantity => Detail.Quantity;

    /// <summary>What you pay for an item, before any bonus.</summary>
    public decimal Rate => Detail.CostPerItem;

    public decimal Bonus => Detail.BonusPerItem;

    /// <summary>What you pay for all of it, the bonus included.</summary>
    public Exact Cost => ((Exact)Rate + Bonus) * Quantity;

    /// <summary>What it costs a cost carrier, net of the bonus; null on your own lanes.</summary>
    public Exact? CarrierCost => Detail.FollowerFigure is { } rate ? ((Exact)rate - Bonus) * Quantity : null;

    public string? Mark => Limit.Mark();
}

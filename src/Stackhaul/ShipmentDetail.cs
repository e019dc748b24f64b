namespace Stackhaul;

/// <summary>A <see cref="Stackhaul.Shipment"/> in the problem's own terms. Immutable.</summary>
public sealed class ShipmentDetail
{
    private readonly Problem problem;

    internal ShipmentDetail(Problem problem, Shipment shipment, decimal bonusPerItem) =>
        (this.problem, Shipment, BonusPerItem) = (problem, shipment, bonusPerItem);

    /// <summary>The same by indexes.</summary>
    public Shipment Shipment { get; }

    /// <summary>The name of the place that the goods leave.</summary>
    public string From => problem.Senders[Shipment.Source].Name;

    /// <summary>The name of the place that they reach.</summary>
    public string To => problem.Receivers[Shipment.Destination].Name;

    /// <summary>How much travels.</summary>
    public decimal Quantity => Shipment.Quantity;

    /// <summary>Who ships it.</summary>
    public Party Party => Carrier is null ? Party.Leader : Party.Follower;

    /// <summary>The carrier that ships it; null if the leader does.</summary>
    public Carrier? Carrier => problem.CarrierOf(Shipment.Destination);

    /// <summary>What the leader pays for an item, as in <see cref="Problem.FullCost"/>, before any bonus.</summary>
    public decimal CostPerItem => problem.FullCost[Shipment.Source, Shipment.Destination].GetValueOrDefault();

    /// <summary>The bonus that the leader pays for an item on top of that.</summary>
    public decimal BonusPerItem { get; }

    /// <summary>What the leader pays for the whole shipment, its bonus included. These add up to <see cref="Plan.LeaderCost"/>.</summary>
    /// <exception cref="OverflowException">It is beyond the range of a decimal.</exception>
    public decimal Cost => (CostPerItem + BonusPerItem) * Quantity;

    /// <summary>The carrier's own cost per item, or its time, on this lane; null if the leader ships it.</summary>
    public decimal? FollowerFigure => problem.FollowerFigure(Shipment.Source, Shipment.Destination);

    /// <summary>Whether the lane has a capacity, and no room for another unit.</summary>
    public bool IsFull => problem.Capacity?[Shipment.Source, Shipment.Destination] - Quantity < problem.Unit;
}

using System.Numerics;

namespace Stackhaul.Model;

/// <summary>The figures that follow from a plan's shipments, worked out when somebody asks for them.</summary>
internal static class PlanTotals
{
    // Enough to make any decimal whole. Terms may be far larger than their sum, so none is held in a decimal.
    private const int Places = 28;

    public static IReadOnlyList<ShipmentDetail> Details(Plan plan)
    {
        var bonuses = plan.Bonuses.ToDictionary(bonus => (bonus.Source, bonus.Destination), bonus => bonus.PerItem);
        return
        [
            .. plan.Shipments.Select(shipment =>
                new ShipmentDetail(plan.Problem, shipment, bonuses.GetValueOrDefault((shipment.Source, shipment.Destination)))),
        ];
    }

    public static decimal BonusCost(Plan plan) =>
        plan.Bonuses.Count == 0 ? 0 : Total(plan.Details, shipment => Decimals.Whole(shipment.BonusPerItem, Places));

    public static IReadOnlyList<CarrierShare> Shares(Plan plan)
    {
        if (plan.Problem.Carriers.Count == 0)
        {
            return [];
        }

        ILookup<Carrier?, ShipmentDetail> shipments = plan.Details.ToLookup(shipment => shipment.Carrier);
        return [.. plan.Problem.Carriers.Select(carrier => Share(plan, carrier, shipments[carrier]))];
    }

    private static CarrierShare Share(Plan plan, Carrier carrier, IEnumerable<ShipmentDetail> shipments)
    {
        decimal[] handOver = new decimal[plan.Problem.Sources.Count];
        foreach (ShipmentDetail shipment in shipments)
        {
            handOver[shipment.Shipment.Source] += shipment.Quantity;
        }

        decimal objective = plan.Problem.Carriers.Count == 1 ? plan.FollowerObjective.GetValueOrDefault() : Total(shipments, NetCost);
        return new CarrierShare(carrier, Array.AsReadOnly(handOver), objective);
    }

    private static BigInteger NetCost(ShipmentDetail shipment) =>
        Decimals.Whole(shipment.FollowerFigure.GetValueOrDefault(), Places) - Decimals.Whole(shipment.BonusPerItem, Places);

    private static decimal Total(IEnumerable<ShipmentDetail> shipments, Func<ShipmentDetail, BigInteger> perItem)
    {
        BigInteger total = 0;
        foreach (ShipmentDetail shipment in shipments)
        {
            total += perItem(shipment) * Decimals.Whole(shipment.Quantity, Places);
        }

        return Decimals.Join(total, 2 * Places);
    }
}

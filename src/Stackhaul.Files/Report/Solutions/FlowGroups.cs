using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>A row of the flow picture: one place, or a group of them, with the id that the script knows it by.</summary>
internal sealed record FlowEnd(string Id, string Name, int Places);

/// <summary>The goods that travel from one row to another.</summary>
internal sealed record Flow(FlowEnd From, FlowEnd To, Exact Quantity);

/// <summary>
/// Merges places until a party's shipments fit one picture. Sources merge with their neighbours in the problem's order, and destinations
/// with those that draw most on the same row of sources, which keeps most ribbons level. No goods are left out.
/// </summary>
internal sealed class FlowGroups
{
    public const int MostRows = 20;
    private const int RowsWhenMerged = 12;

    private readonly Ledger ledger;
    private readonly Dictionary<int, FlowEnd> rowOfSource = [];

    public FlowGroups(Ledger ledger)
    {
        this.ledger = ledger;
        int[] shipping = [.. ledger.Plan.Shipments.Select(shipment => shipment.Source).Distinct()];
        int perRow = shipping.Length <= MostRows ? 1 : ((shipping.Length - 1) / RowsWhenMerged) + 1;
        foreach (int[] run in shipping.Chunk(perRow))
        {
            string first = Wording.Shortened(ledger.Problem.Sources[run[0]].Name);
            var row = new FlowEnd($"s{Format.Number(run[0])}", run.Length == 1 ? first : $"{first} + {Format.Number(run.Length - 1)} more", run.Length);
            Array.ForEach(run, source => rowOfSource[source] = row);
        }
    }

    /// <summary>A party's flows, in the order of their sources.</summary>
    public Flow[] Of(Party party)
    {
        Shipment[] shipments = [.. ledger.ShipmentsOf(party)];
        Dictionary<int, FlowEnd> rowOfDestination = DestinationRows([.. shipments.GroupBy(shipment => shipment.Destination)]);
        return
        [
            .. shipments
                .GroupBy(shipment => (From: rowOfSource[shipment.Source], To: rowOfDestination[shipment.Destination]))
                .Select(lanes => new Flow(lanes.Key.From, lanes.Key.To, Exact.Sum(lanes, shipment => shipment.Quantity))),
        ];
    }

    private Dictionary<int, FlowEnd> DestinationRows(IGrouping<int, Shipment>[] deliveries)
    {
        FlowEnd MainSource(IEnumerable<Shipment> delivery) =>
            delivery.GroupBy(shipment => rowOfSource[shipment.Source]).MaxBy(lanes => lanes.Sum(shipment => (double)shipment.Quantity))!.Key;

        // Where groups are few, the spare rows go to the largest destinations.
        int alone = deliveries.Length <= MostRows ? MostRows : Math.Max(0, RowsWhenMerged - deliveries.Select(MainSource).Distinct().Count());
        IGrouping<int, Shipment>[] bySize = [.. deliveries.OrderByDescending(delivery => ledger.Problem.Destinations[delivery.Key].Demand)];
        IEnumerable<int[]> groups = bySize.Take(alone).Select(delivery => (int[])[delivery.Key])
            .Concat(bySize.Skip(alone).GroupBy(MainSource, delivery => delivery.Key).Select(group => group.ToArray()));

        Dictionary<int, FlowEnd> rows = [];
        foreach (int[] group in groups)
        {
            string name = group.Length == 1 ? Wording.Shortened(ledger.Problem.Destinations[group[0]].Name) : Wording.Count(group.Length, "destination");
            var row = new FlowEnd($"d{Format.Number(group[0])}", name, group.Length);
            Array.ForEach(group, destination => rows[destination] = row);
        }

        return rows;
    }
}

using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>A row of the flow picture: one place, or a group of them, with the id that the script knows it by.</summary>
internal sealed record FlowEnd(string Id, string Name, int Places);

/// <summary>The goods that travel from one row to another.</summary>
/// <param name="From">The row that they leave.</param>
/// <param name="To">The row that they reach.</param>
/// <param name="Quantity">How much travels.</param>
/// <param name="IsFull">Whether every lane that it stands for is full.</param>
internal sealed record Flow(FlowEnd From, FlowEnd To, Exact Quantity, bool IsFull);

/// <summary>
/// Merges places until some shipments fit one picture. Senders merge with their neighbours of the same kind in the problem's order, and
/// receivers with those that draw most on the same row of senders, which keeps most ribbons level. No goods are left out.
/// </summary>
internal sealed class FlowGroups
{
    public const int MostRows = 20;
    private const int RowsWhenMerged = 12;

    private readonly Dictionary<Site, FlowEnd> rowOfSender = [];

    public FlowGroups(PlanFacts plan)
    {
        foreach (Site[] senders in plan.Sites.Where(site => site.Sent > 0).GroupBy(site => site.Noun, (_, kind) => kind.ToArray()))
        {
            int perRow = senders.Length <= MostRows ? 1 : ((senders.Length - 1) / RowsWhenMerged) + 1;
            foreach (Site[] run in senders.Chunk(perRow))
            {
                FlowEnd row = RowOf(run, "from", $"{Wording.Shortened(run[0].Name)} + {Format.Number(run.Length - 1)} more");
                Array.ForEach(run, sender => rowOfSender[sender] = row);
            }
        }
    }

    /// <summary>The flows of some of the plan's legs, in the order of their senders.</summary>
    public Flow[] Of(IReadOnlyList<Leg> legs)
    {
        Dictionary<Site, FlowEnd> rowOfReceiver = ReceiverRows([.. legs.GroupBy(leg => leg.To)]);
        return
        [
            .. legs.GroupBy(leg => (From: rowOfSender[leg.From], To: rowOfReceiver[leg.To])).Select(lanes =>
                new Flow(lanes.Key.From, lanes.Key.To, Exact.Sum(lanes, leg => leg.Quantity), lanes.All(leg => leg.Limit == LaneLimit.Full))),
        ];
    }

    /// <summary>One place has the same id on either side and in every panel, so that pointing at a hub picks out both its ends.</summary>
    private static FlowEnd RowOf(Site[] sites, string side, string nameOfGroup) => sites is [var only]
        ? new FlowEnd(Parties.IdOf(only), Wording.Shortened(only.Name), 1)
        : new FlowEnd($"{side}-{Parties.IdOf(sites[0])}", nameOfGroup, sites.Length);

    private Dictionary<Site, FlowEnd> ReceiverRows(IGrouping<Site, Leg>[] deliveries)
    {
        FlowEnd MainSender(IEnumerable<Leg> delivery) =>
            delivery.GroupBy(leg => rowOfSender[leg.From]).MaxBy(lanes => lanes.Sum(leg => (double)leg.Quantity))!.Key;

        // Where groups are few, the spare rows go to the largest receivers.
        int alone = deliveries.Length <= MostRows
            ? MostRows
            : Math.Max(0, RowsWhenMerged - deliveries.Select(MainSender).Distinct().Count());
        IGrouping<Site, Leg>[] bySize = [.. deliveries.OrderByDescending(delivery => delivery.Key.Received)];
        IEnumerable<Site[]> groups = bySize.Take(alone).Select(delivery => (Site[])[delivery.Key])
            .Concat(bySize.Skip(alone).GroupBy(MainSender, delivery => delivery.Key).Select(group => group.ToArray()));

        // In a network the same places can be grouped in two panels, which their first sender tells apart.
        string side = $"to-{rowOfSender[deliveries[0].First().From].Id}";
        Dictionary<Site, FlowEnd> rows = [];
        foreach (Site[] group in groups)
        {
            string noun = Array.TrueForAll(group, site => site.Noun == group[0].Noun) ? group[0].Noun : "place";
            FlowEnd row = RowOf(group, side, Wording.Count(group.Length, noun));
            Array.ForEach(group, receiver => rows[receiver] = row);
        }

        return rows;
    }
}

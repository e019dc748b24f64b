using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>A plan's totals by source, by destination and by party.</summary>
internal sealed class Ledger
{
    private readonly int moneyPlaces;

    public Ledger(Problem problem, Plan plan)
    {
        (Problem, Plan) = (problem, plan);
        moneyPlaces = Math.Min(2, Exact.CommonPlaces(plan.Shipments.SelectMany(shipment => (Exact[])[RateOf(shipment), CostOf(shipment)])));
        CostAt = new Exact[problem.Destinations.Count];
        foreach (Shipment shipment in plan.Shipments)
        {
            CostAt[shipment.Destination] += CostOf(shipment);
        }
    }

    public Problem Problem { get; }

    public Plan Plan { get; }

    /// <summary>What the leader pays for the deliveries to each destination.</summary>
    public Exact[] CostAt { get; }

    /// <summary>The style that tells a party's lanes and places apart.</summary>
    public static string StyleOf(Party party) => party == Party.Leader ? "own" : "carrier";

    /// <summary>A party's name beside its symbol, for tables.</summary>
    public static Html Badge(Party party) => $"""<span class="party {StyleOf(party)}">{(party == Party.Leader ? "You" : "Carrier")}</span>""";

    /// <summary>A cost padded to the cents that the shipments' rates and costs have, so that 620.20 stands beside 13,021.15.</summary>
    public Exact Money(Exact cost) => cost.Padded(moneyPlaces);

    public Party PartyOf(Shipment shipment) => Problem.Destinations[shipment.Destination].ServedBy;

    public Exact RateOf(Shipment shipment) => Problem.Cost[shipment.Source, shipment.Destination].GetValueOrDefault();

    public Exact CostOf(Shipment shipment) => RateOf(shipment) * shipment.Quantity;

    public IEnumerable<Shipment> ShipmentsOf(Party party) => Plan.Shipments.Where(shipment => PartyOf(shipment) == party);

    /// <summary>What a party ships from each source.</summary>
    public Exact[] SentBy(Party party)
    {
        var sent = new Exact[Problem.Sources.Count];
        foreach (Shipment shipment in ShipmentsOf(party))
        {
            sent[shipment.Source] += shipment.Quantity;
        }

        return sent;
    }
}

namespace Stackhaul.Files.Answers;

/// <summary>A place of the problem, with what a plan sends and brings there.</summary>
/// <param name="place">A source, a hub or a destination.</param>
/// <param name="index">Its index among the places of its kind.</param>
internal sealed class Site(IPlace place, int index)
{
    public IPlace Place => place;

    public int Index => index;

    public string Name => place.Name;

    public string Noun => place switch { Source => "source", Hub => "hub", _ => "destination" };

    public decimal Sent { get; private set; }

    public decimal Received { get; private set; }

    /// <summary>What leaves less what arrives, which is what counts against a source's supply.</summary>
    public decimal NetSent => Sent - Received;

    /// <summary>Every place, by its row in a network: the sources, the hubs, then the destinations.</summary>
    public static Site[] AllOf(Problem problem, IEnumerable<Shipment> shipments)
    {
        static Site Of(IPlace place, int index) => new(place, index);
        Site[] sites = [.. problem.Sources.Select(Of), .. problem.Hubs.Select(Of), .. problem.Destinations.Select(Of)];
        foreach ((int from, int to, decimal quantity) in shipments)
        {
            sites[from].Sent += quantity;
            sites[problem.RowOfReceiver(to)].Received += quantity;
        }

        return sites;
    }
}

using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The places where they lie, joined by the lanes in use. Shapes and dashes tell the parties apart as well as colours do.</summary>
internal static class MapSection
{
    private const int MostSources = 200;
    private const int MostDestinations = 800;
    private const int MostNamed = 40;
    private const int LongestLabel = 24;
    private const double PhoneWidth = 320;
    private const double PrintWidth = 660;

    public static Section? Of(Ledger ledger)
    {
        Problem problem = ledger.Problem;
        Spot[] sources = [.. problem.Sources.Select((source, i) => new Spot(i, source.Name, source.Supply, source.Location, null))];
        Spot[] destinations = [.. problem.Destinations.Select((place, j) => new Spot(j, place.Name, place.Demand, place.Location, place.ServedBy))];

        // Points on a plane and points on the globe cannot share a map.
        bool? geographic = sources.Select(spot => spot.Location?.IsGeographic).FirstOrDefault(kind => kind is not null);
        Spot[] Located(Spot[] spots) => [.. spots.Where(spot => spot.Location is { } location && location.IsGeographic == geographic)];
        int unplaced = sources.Length + destinations.Length - Located(sources).Length - Located(destinations).Length;
        sources = Shortlist.Of(Located(sources), MostSources, spot => spot.Amount);
        destinations = Shortlist.Of(Located(destinations), MostDestinations, spot => spot.Amount);
        Location[] locations = [.. sources.Concat(destinations).Select(spot => spot.Location!)];
        if (destinations.Length == 0 || new MapProjection(locations, mostHeight: destinations.Length > MostNamed ? 780 : 500) is not { HasExtent: true } map)
        {
            return null;
        }

        Lane[] lanes = LanesBetween(ledger.Plan, sources, destinations);
        int cut = problem.Sources.Count + problem.Destinations.Count - unplaced - sources.Length - destinations.Length;
        return new Section("map", "Map", "On the map", $"""
            <p>Lanes are drawn straight. Thicker lines carry more, and larger symbols mark more demand.
            {Html.If(unplaced > 0, $"Left out for want of coordinates: {Wording.Count(unplaced, "place")}.")}
            {Html.If(cut > 0, $"To stay legible, the map leaves out the smallest {Wording.Count(cut, "place")} and their lanes.")}</p>
            <figure class="pickable">
            <div class="panel">
            <p class="key">{Key(problem)}</p>
            <svg class="map" style="max-width:{map.Width}px;aspect-ratio:{map.Width}/{map.Height}"
              role="img" aria-label="A map of the places and the lanes in use">
            {Lines(map, lanes)}{Symbols(map, sources, destinations, lanes)}{Ruler(map)}
            </svg>
            </div>
            </figure>
            """);
    }

    private static Html Key(Problem problem)
    {
        Html Entry(Party party, string meaning) => Html.If(
            problem.Destinations.Any(destination => destination.ServedBy == party),
            Bars.Key($"""<line class="lane {Ledger.StyleOf(party)}" x1="-13" x2="13" stroke-width="2"/>{Symbol(party, 4.5)}""", meaning));
        string own = problem.Follower is null ? "Destination" : "You deliver";
        return $"{Bars.Key(Symbol(null, 6), "Source")}{Entry(Party.Leader, own)}{Entry(Party.Follower, "The carrier delivers")}";
    }

    private static Lane[] LanesBetween(Plan plan, Spot[] sources, Spot[] destinations)
    {
        Dictionary<int, Spot> from = sources.ToDictionary(spot => spot.Index), to = destinations.ToDictionary(spot => spot.Index);
        return
        [
            .. plan.Shipments.Where(shipment => from.ContainsKey(shipment.Source) && to.ContainsKey(shipment.Destination))
                .Select(shipment => new Lane(from[shipment.Source], to[shipment.Destination], shipment.Quantity)),
        ];
    }

    private static IEnumerable<Html> Lines(MapProjection map, Lane[] lanes)
    {
        double largest = lanes.Select(lane => (double)lane.Quantity).DefaultIfEmpty().Max(), thickest = lanes.Length > MostNamed ? 2 : 5;
        foreach ((Spot from, Spot to, decimal quantity) in lanes)
        {
            (double x1, double y1) = map.Place(from.Location!);
            (double x2, double y2) = map.Place(to.Location!);
            yield return $"""
                <line class="lane {Ledger.StyleOf(to.ServedBy!.Value)}" data-from="{from.Id}" data-to="{to.Id}" data-quantity="{quantity}"
                  x1="{x1}%" y1="{y1}%" x2="{x2}%" y2="{y2}%" stroke-width="{0.8 + (thickest * (double)quantity / largest)}"/>
                """;
        }
    }

    private static IEnumerable<Html> Symbols(MapProjection map, Spot[] sources, Spot[] destinations, Lane[] lanes)
    {
        bool crowded = destinations.Length > MostNamed;
        double largest = Math.Max(double.Epsilon, destinations.Max(spot => (double)spot.Amount));
        double Radius(Spot spot) => spot.ServedBy is null
            ? sources.Length > MostNamed ? 4 : 7
            : (crowded ? 0.6 : 1) * (3.5 + (5 * Math.Sqrt((double)spot.Amount / largest)));

        Spot[] named = [.. sources.Length > MostNamed ? [] : sources, .. crowded ? [] : destinations];
        Dictionary<Spot, Html> labels = named.ToDictionary(spot => spot, _ => Html.Empty);

        // Text keeps its size on a phone, where fewer labels fit, so each width gets its own.
        foreach ((string kind, double width) in ((string, double)[])[("wide", Math.Min(map.Width, PrintWidth)), ("narrow", PhoneWidth)])
        {
            var layout = new MapLabels(width, width * map.Height / map.Width);
            Array.ForEach(named, spot => layout.Reserve(map.Place(spot.Location!), Radius(spot)));
            foreach (Spot spot in named)
            {
                (double, double)[] laneEnds =
                [
                    .. lanes.Where(lane => lane.From == spot || lane.To == spot).Select(lane => map.Place((lane.From == spot ? lane.To : lane.From).Location!)),
                ];
                labels[spot].Add(layout.Place(map.Place(spot.Location!), Radius(spot), Wording.Shortened(spot.Name, LongestLabel), kind, laneEnds));
            }
        }

        foreach (Spot spot in destinations.Concat(sources))
        {
            (double x, double y) = map.Place(spot.Location!);
            yield return $"""
                <svg x="{x}%" y="{y}%" data-place="{spot.Id}" data-name="{Wording.Shortened(spot.Name)}">
                {Symbol(spot.ServedBy, Radius(spot))}{labels.GetValueOrDefault(spot)}</svg>
                """;
        }
    }

    private static Html Symbol(Party? servedBy, double radius) => servedBy switch
    {
        null => $"""<rect class="spot source" x="{-radius}" y="{-radius}" width="{2 * radius}" height="{2 * radius}" rx="2"/>""",
        Party.Leader => $"""<circle class="spot own" r="{radius}"/>""",
        _ => $"""<path class="spot carrier" d="M0 {-1.3 * radius}L{1.3 * radius} 0 0 {1.3 * radius} {-1.3 * radius} 0z"/>""",
    };

    private static Html? Ruler(MapProjection map) => map.Ruler() is (Exact kilometres, double length)
        ? Html.Of($"""<line class="ruler" x1="1%" x2="{1 + length}%" y1="99%" y2="99%"/><text class="tick" x="1%" y="99%" dy="-7">{kilometres} km</text>""")
        : null;

    private sealed record Lane(Spot From, Spot To, decimal Quantity);

    /// <summary>A destination, or a source, which no party serves.</summary>
    private sealed record Spot(int Index, string Name, decimal Amount, Location? Location, Party? ServedBy)
    {
        public Html Id => $"{(ServedBy is null ? "s" : "d")}{Index}";
    }
}

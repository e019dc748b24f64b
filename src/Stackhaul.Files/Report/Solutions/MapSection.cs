using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>
/// The places where they lie, joined by the lanes in use. Shapes and dashes tell the parties apart as well as colours do.
/// </summary>
internal sealed class MapSection(PlanFacts plan, MapProjection map, Site[] depots, Site[] destinations)
{
    private const int MostDepots = 200;
    private const int MostDestinations = 800;
    private const int MostNamed = 40;
    private const int MostInKey = 5;
    private const int LongestLabel = 24;
    private const double UsualHeight = 500;
    private const double CrowdedHeight = 780;
    private const double PhoneWidth = 320;
    private const double PrintWidth = 660;

    private readonly Leg[] lanes = LanesBetween(plan, [.. depots, .. destinations]);
    private readonly double largestDemand = Math.Max(double.Epsilon, destinations.Max(site => (double)SizeOf(site)));

    private static Html FullMark => $"""<circle class="full" r="3.5"/>""";

    private bool IsCrowded => destinations.Length > MostNamed;

    public static Section? Of(PlanFacts plan)
    {
        // Points on a plane and points on the globe cannot share a map.
        bool? geographic = plan.Sources.Select(site => site.Place.Location?.IsGeographic).FirstOrDefault(kind => kind is not null);
        Site[] located = Array.FindAll(plan.Sites, site => site.Place.Location is { } location && location.IsGeographic == geographic);
        Site[] depots = Shortlist.Of(located.Where(site => site.Place is not Destination), MostDepots, site => SizeOf(site));
        Site[] destinations = Shortlist.Of(located.Where(site => site.Place is Destination), MostDestinations, site => SizeOf(site));
        Location[] locations = [.. depots.Concat(destinations).Select(site => site.Place.Location!)];
        double mostHeight = destinations.Length > MostNamed ? CrowdedHeight : UsualHeight;
        return destinations.Length > 0 && new MapProjection(locations, mostHeight) is { HasExtent: true } map
            ? new MapSection(plan, map, depots, destinations).Draw(
                unplaced: plan.Sites.Length - located.Length,
                cut: located.Length - locations.Length)
            : null;
    }

    private static decimal SizeOf(Site site) => site.Place switch
    {
        Source source => source.Supply,
        Destination destination => Math.Max(destination.Demand, -site.NetSent),
        _ => site.Received,
    };

    private static Leg[] LanesBetween(PlanFacts plan, HashSet<Site> shown) =>
        [.. plan.Legs.Where(leg => shown.Contains(leg.From) && shown.Contains(leg.To))];

    private static Html Depot(bool isHub, double radius) =>
        $"""<rect class="spot {(isHub ? "hub" : "source")}" x="{-radius}" y="{-radius}" width="{2 * radius}" height="{2 * radius}" rx="2"/>""";

    private Section Draw(int unplaced, int cut) => new("map", "Map", "On the map", $"""
        <p>Lanes are drawn straight. Thicker lines carry more, and larger symbols mark more demand.
        {Html.If(unplaced > 0, $"Left out for want of coordinates: {Wording.Count(unplaced, "place")}.")}
        {Html.If(cut > 0, $"To stay legible, the map leaves out the smallest {Wording.Count(cut, "place")} and their lanes.")}</p>
        <figure class="pickable">
        <div class="panel">
        <p class="key">{Key()}</p>
        <svg class="map" style="max-width:{map.Width}px;aspect-ratio:{map.Width}/{map.Height}"
          role="img" aria-label="A map of the places and the lanes in use">
        {Lines()}{Symbols()}{Ruler()}
        </svg>
        </div>
        </figure>
        """);

    private IEnumerable<Html> Key()
    {
        yield return Bars.Key(Depot(isHub: false, 6), "Source");
        yield return Html.If(depots.Any(site => site.Place is Hub), Bars.Key(Depot(isHub: true, 5), "Hub"));
        foreach (Share share in destinations.Select(plan.ShareOf).Distinct().OrderBy(share => share.Number).Take(MostInKey))
        {
            string meaning = plan.Problem.Follower is null
                ? "Destination"
                : $"{Wording.Shortened(share.Subject.ToString())} deliver{(share.IsYours ? "" : "s")}";
            yield return Bars.Key(
                $"""<line class="lane {Parties.StyleOf(share)}" x1="-13" x2="13" stroke-width="2"/>{Parties.Symbol(share, 4.5)}""",
                meaning);
        }

        yield return Html.If(lanes.Any(leg => leg.Limit == LaneLimit.Full), Bars.Key(FullMark, "Full lane"));
        yield return Html.If(
            lanes.Any(leg => leg.Bonus > 0),
            Bars.Key($"""<line class="bonus" x1="-9" x2="9" stroke-width="9"/>""", "Bonus per item"));
    }

    private IEnumerable<Html> Lines()
    {
        double largest = lanes.Select(lane => (double)lane.Quantity).DefaultIfEmpty().Max(), thickest = lanes.Length > MostNamed ? 2 : 5;
        foreach (Leg leg in lanes)
        {
            ((double x1, double y1), (double x2, double y2)) = (PointOf(leg.From), PointOf(leg.To));
            double width = 0.8 + (thickest * (double)leg.Quantity / largest);
            Html ends = $""" x1="{x1}%" y1="{y1}%" x2="{x2}%" y2="{y2}%" """;
            yield return $"""
                {Html.If(leg.Bonus > 0, $"""<line class="bonus"{ends}stroke-width="{width + 3 + thickest}"/>""")}
                <line class="lane {Parties.StyleOf(plan.ShareOf(leg.To))}" data-from="{Parties.IdOf(leg.From)}" data-to="{Parties.IdOf(leg.To)}"
                  data-quantity="{leg.Quantity}"{ends}stroke-width="{width}"/>
                """;
        }

        foreach (Leg leg in lanes.Where(leg => leg.Limit == LaneLimit.Full || IsLabelled(leg)))
        {
            (double x, double y) = MiddleOf(leg);
            Html bonus = Html.If(
                IsLabelled(leg),
                $"""<text class="flag bonus" y="-8" text-anchor="middle">+{new Amount(leg.Bonus, plan.Terms.RateUnit)}</text>""");
            yield return $"""<svg class="marks" x="{x}%" y="{y}%">{Html.If(leg.Limit == LaneLimit.Full, FullMark)}{bonus}</svg>""";
        }
    }

    private IEnumerable<Html> Symbols()
    {
        Dictionary<Site, Html> labels = Labels([.. depots.Length > MostNamed ? [] : depots, .. IsCrowded ? [] : destinations]);
        foreach (Site site in destinations.Concat(depots))
        {
            (double x, double y) = PointOf(site);
            Html symbol = site.Place is Destination
                ? Parties.Symbol(plan.ShareOf(site), RadiusOf(site))
                : Depot(site.Place is Hub, RadiusOf(site));
            yield return $"""
                <svg x="{x}%" y="{y}%" data-place="{Parties.IdOf(site)}" data-name="{Wording.Shortened(site.Name)}">
                {symbol}{labels.GetValueOrDefault(site)}</svg>
                """;
        }
    }

    /// <summary>Text keeps its size on a phone, where fewer labels fit, so each width gets its own.</summary>
    private Dictionary<Site, Html> Labels(Site[] named)
    {
        Dictionary<Site, Html> labels = named.ToDictionary(site => site, _ => Html.Empty);
        foreach ((string kind, double width) in ((string, double)[])[("wide", Math.Min(map.Width, PrintWidth)), ("narrow", PhoneWidth)])
        {
            var layout =
                new MapLabels(width, width * map.Height / map.Width, [.. lanes.Select(leg => (PointOf(leg.From), PointOf(leg.To)))]);
            Array.ForEach(named, site => layout.Reserve(PointOf(site), RadiusOf(site)));
            foreach (Site site in named)
            {
                labels[site].Add(layout.Place(PointOf(site), RadiusOf(site), Wording.Shortened(site.Name, LongestLabel), kind));
            }
        }

        return labels;
    }

    private Html? Ruler() => map.Ruler() is (Exact kilometres, double length)
        ? Html.Of($"""<line class="ruler" x1="1%" x2="{1 + length}%" y1="99%" y2="99%"/><text class="tick" x="1%" y="99%" dy="-7">{kilometres} km</text>""")
        : null;

    private bool IsLabelled(Leg leg) => leg.Bonus > 0 && !IsCrowded;

    private (double X, double Y) PointOf(Site site) => map.Place(site.Place.Location!);

    private (double X, double Y) MiddleOf(Leg leg) =>
        ((PointOf(leg.From).X + PointOf(leg.To).X) / 2, (PointOf(leg.From).Y + PointOf(leg.To).Y) / 2);

    private double RadiusOf(Site site) => site.Place is Destination
        ? (IsCrowded ? 0.6 : 1) * (3.5 + (5 * Math.Sqrt((double)SizeOf(site) / largestDemand)))
        : (depots.Length > MostNamed ? 4 : 7) - (site.Place is Hub ? 1 : 0);
}

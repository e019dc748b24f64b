using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>The page for a problem whose demands cannot all be met: who goes short, why, and what would help.</summary>
internal static class InfeasiblePage
{
    public static Page Of(string kind, Problem problem, Infeasibility cause)
    {
        Exact shortage = (Exact)cause.Demand - cause.Supply;
        bool one = cause.Destinations.Count == 1;
        string them = one ? "it" : "them";
        Html who = one ? Words.Name(problem.Destinations[cause.Destinations[0]].Name) : $"{Wording.Count(cause.Destinations.Count, "destination")} together";
        var scale = new Scale([0, cause.Demand]);
        Html Detail(Exact from, Exact to, string style, string text) =>
            $"{Bars.Frame($"{Bars.Track}{Bars.Between(scale, from, to, style)}")}<p>{text}</p>";
        string holders = cause.Sources.Count == 0
            ? $"No source has an open lane to {them}."
            : $"At the {Wording.Count(cause.Sources.Count, "source")} with an open lane to {them}.";
        string others = cause.Destinations.Count < problem.Destinations.Count ? "Other places may be short as well." : "In all.";
        Html opening = $"""
            <h1>No plan can meet every demand: {who} {(one ? "needs" : "need")} <em>{shortage}</em> more than can reach {them}.</h1>
            <p class="lead">{Words.Situation(problem)}</p>
            {Card.Row(
                new Card("Needed", cause.Demand, Detail(0, cause.Demand, "ink", $"By the {(one ? "destination" : "destinations")} below.")),
                new Card("Within reach", cause.Supply, Detail(0, cause.Supply, "ink", holders)),
                new Card("Short by", shortage, Detail(cause.Supply, cause.Demand, "loss", others), IsMain: true))}
            """;
        Html places = $"""
            <div class="pair">
            {Places("Destination", "Needs", [.. cause.Destinations.Select(j => (problem.Destinations[j].Name, problem.Destinations[j].Demand))])}
            {Places("Source", "Holds", [.. cause.Sources.Select(i => (problem.Sources[i].Name, problem.Sources[i].Supply))])}
            </div>
            """;
        Html cures = $"""
            <ul>
            {Html.If(cause.Sources.Count > 0, $"<li>Add at least {shortage} to the stock within reach.</li>")}
            {Html.If(cause.Sources.Count < problem.Sources.Count, $"<li>Open a lane to {them} from another source.</li>")}
            <li>Lower the demand by at least {shortage}.</li>
            <li>Accept the shortage: with <code>--allow-shortage</code>, Stackhaul plans to deliver as much as possible.</li>
            </ul>
            """;
        return new Page(kind, problem, opening, [new("short", "Shortage", "Where the shortage is", places), new("cures", "Cures", "What would help", cures)])
        {
            Status = ("No plan exists", false),
        };
    }

    private static Html Places(string noun, string verb, (string Name, decimal Amount)[] places)
    {
        (string Name, decimal Amount)[] shown = Shortlist.Of(places, Shortlist.MostPlaces, place => place.Amount);
        Html table = new Table<(string Name, decimal Amount)>(shown)
            .Text(noun, place => Words.Name(place.Name))
            .Figures(verb, place => place.Amount)
            .ToHtml($"{noun}s");
        return Html.If(places.Length > 0, $"<div>{table}{Shortlist.Note(shown.Length, places.Length, "places: the largest")}</div>");
    }
}

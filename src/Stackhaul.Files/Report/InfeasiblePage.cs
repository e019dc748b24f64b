using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>The page for a problem whose demands cannot all be met: who goes short, why, and what would help.</summary>
internal static class InfeasiblePage
{
    public static Page Of(Answer answer, Obstacle obstacle)
    {
        (Problem problem, Infeasibility cause) = (obstacle.Problem, obstacle.Cause);
        Html places = $"""
            <div class="pair">
            {Places("Destination", "Needs", [.. cause.Destinations.Select(j => (problem.Destinations[j].Name, problem.Destinations[j].Demand))])}
            {Places("Source", "Holds", [.. cause.Sources.Select(i => (problem.Sources[i].Name, problem.Sources[i].Supply))])}
            </div>
            """;
        Section?[] sections =
        [
            Limits(cause),
            cause.Destinations.Count + cause.Sources.Count == 0 ? null : new("short", "Places", "The places concerned", places),
            new("cures", "Cures", "What would help", Words.Bullets(obstacle.Cures.Select(cure => Words.Of(cure)))),
        ];
        return new Page(answer, Cards(obstacle), sections);
    }

    private static Html Cards(Obstacle obstacle)
    {
        Infeasibility cause = obstacle.Cause;
        var scale = new Scale([0, cause.Demand]);
        Html Detail(Exact from, Exact to, string style, string text) =>
            $"{Bars.Frame($"{Bars.Track}{Bars.Between(scale, from, to, style)}")}<p>{text}</p>";
        (string asked, string had) = obstacle.IsLackOfStock
            ? ($"By {Wording.Count(cause.Destinations.Count, "destination")}.",
                $"At {Wording.Count(cause.Sources.Count, "source")} with an open lane there.")
            : ("By the demands and minimums below.", "With the stock and the limits below.");
        string others = cause.Destinations.Count < obstacle.Problem.Destinations.Count ? "Other places may be short as well." : "In all.";
        return Card.Row(
            new Card("Needed", new(cause.Demand), Detail(0, cause.Demand, "ink", asked)),
            new Card(obstacle.IsLackOfStock ? "Within reach" : "Possible", new(cause.Supply), Detail(0, cause.Supply, "ink", had)),
            new Card("Short by", new(obstacle.Lack), Detail(cause.Supply, cause.Demand, "loss", others), IsMain: true));
    }

    private static Section? Limits(Infeasibility cause)
    {
        Limit[] shown = Shortlist.Of(cause.Limits, Shortlist.MostPlaces, limit => limit.Amount);
        Html table = new Table<Limit>(shown)
            .Text("Limit", limit => Html.Text(Obstacle.NameOf(limit.Kind)))
            .Text("On", limit => $"{Words.Name(limit.Place.Name)}{(limit.To is { } to ? Html.Of($" → {Words.Name(to.Name)}") : null)}")
            .Figures("Amount", limit => limit.Amount, strong: true)
            .ToHtml("Limits");
        return shown.Length == 0
            ? null
            : new Section(
                "limits",
                "Limits",
                "The limits in the way",
                $"{table}{Shortlist.Note(shown.Length, cause.Limits.Count, "limits: the largest")}");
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

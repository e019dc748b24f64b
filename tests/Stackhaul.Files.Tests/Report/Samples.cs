using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Stackhaul.Files.Tests.Report;

/// <summary>Problems to report on, and their pages.</summary>
internal static partial class Samples
{
    /// <summary>The paper's second example: 410, or 470 if the follower breaks its ties against the leader.</summary>
    public static Problem PaperCost(params string[] names)
    {
        names = names.Length > 0 ? names : ["North", "South", "Ash", "Birch", "Cedar", "Dale"];
        return new Problem(
            [new(names[0], 80) { Location = Location.OnPlane(0, 9) }, new(names[1], 70) { Location = Location.OnPlane(1, 0) }],
            [
                new(names[2], 20) { Location = Location.OnPlane(4, 2) },
                new(names[3], 10) { Location = Location.OnPlane(5, 8) },
                new(names[4], 90, Party.Follower) { Location = Location.OnPlane(9, 4) },
                new(names[5], 30, Party.Follower) { Location = Location.OnPlane(7, 11) },
            ],
            LaneTable.FromRows([3, 2, 5, 3], [1, 3, 2, 2]),
            new Follower(FollowerGoal.Cost, LaneTable.FromRows([2, 3], [1, 2])),
            new ProblemOptions { Name = names[0] });
    }

    /// <summary>
    /// Dictated, Near serves the shop and Far the rest: 10 + 20 + 10 = 40. But the carrier prefers Near, and finds 10 there: 10 + 20 + 90 = 120.
    /// So the leader empties Near by serving the stall from it too: 10 + 40 + 10 = 60.
    /// </summary>
    public static Problem Steered() => new(
        [new("Near", 20), new("Far", 30)],
        [new("Shop", 10), new("Stall", 10), new("Kiosk", 10, Party.Follower)],
        LaneTable.FromRows([1, 4, 9], [5, 2, 1]),
        new Follower(FollowerGoal.Cost, LaneTable.FromRows([1], [2])));

    public static Problem Classic(decimal[] supplies, decimal[] demands, params decimal?[][] cost) => new(
        supplies.Select((supply, i) => new Source($"S{i + 1}", supply)),
        demands.Select((demand, j) => new Destination($"D{j + 1}", demand)),
        LaneTable.FromRows(cost));

    public static Problem Generated(int sources, int destinations, FollowerGoal? follower, int seed = 1) => ProblemGenerator.Generate(
        new GeneratorOptions { Family = ProblemFamily.Geo, Follower = follower, Sources = sources, Destinations = destinations, Seed = seed });

    public static string Report(Problem problem, SolveOptions options = null) =>
        Written(stream => HtmlReport.Write(Solver.Solve(problem, (options ?? new()) with { Threads = 1 }, TestContext.Current.CancellationToken), stream));

    public static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>The markup of one section; empty if the page has none such.</summary>
    public static string Section(string page, string id) =>
        Regex.Match(page, $"<section id=\"{id}\">.*?</section>", RegexOptions.Singleline).Value;

    /// <summary>What a reader sees of some markup, with a space between cells and blocks.</summary>
    public static string TextOf(string markup) =>
        Spaces().Replace(WebUtility.HtmlDecode(Tags().Replace(Blocks().Replace(markup, " "), "")), " ").Trim();

    public static string TextOf(string page, string id) => TextOf(Section(page, id));

    [GeneratedRegex("</(td|th|p|h1|h2|h3|li|text)>")]
    private static partial Regex Blocks();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tags();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}

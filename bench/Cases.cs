using System.Globalization;
using System.Text.RegularExpressions;
using Stackhaul.Files;

namespace Stackhaul.Bench;

/// <summary>
/// A case is a problem file, the name that <see cref="ProblemGenerator"/> gives a seeded problem, chain-LENGTH, images-SIDE or
/// floats-CASE.
/// </summary>
internal static partial class Cases
{
    /// <summary>Sizes that MILP solvers can still prove.</summary>
    public static readonly string[] Race =
    [
        .. from shape in new[]
           {
               "cost-geo-30x15+15", "cost-opposed-16x8+8", "cost-uniform-20x10+10",
               "time-geo-30x15+15", "time-opposed-24x12+12", "time-uniform-30x15+15",
           }
           from seed in Enumerable.Range(1, 2)
           select $"{shape}-{seed}",
    ];

    public static readonly string[] Frontier =
    [
        "cost-geo-12x100+100-1", "cost-geo-60x30+30-1", "cost-opposed-22x11+11-1", "cost-uniform-200x20+6-1", "cost-uniform-26x13+13-1",
        "cost-uniform-8x50+50-1", "time-geo-100x50+50-1", "time-geo-12x100+100-1", "time-opposed-50x25+25-1", "time-uniform-60x30+30-1",
    ];

    public static readonly string[] Beyond =
    [
        "cost-geo-100x50+50-1", "cost-geo-30x250+250-1", "cost-opposed-30x15+15-1",
        "cost-uniform-100x50+50-1", "cost-uniform-30x15+15-1", "time-uniform-100x50+50-1",
    ];

    /// <summary>A capacity on every lane of the smaller problems, and on a quarter of the lanes of the larger.</summary>
    public static readonly string[] Limits =
    [
        "cost-geo-20x10+10-limits100-1", "cost-geo-30x15+15-limits25-1", "cost-opposed-14x7+7-limits30-1", "cost-uniform-12x6+6-limits100-1",
        "time-geo-12x6+6-limits100-1", "time-geo-30x15+15-limits25-1", "time-uniform-10x5+5-limits100-1",
    ];

    public static readonly string[] Carriers =
        ["cost-geo-30x15+15-by3-1", "cost-geo-60x30+30-by5-1", "cost-opposed-20x10+10-by2-1", "cost-uniform-24x12+12-by2-1"];

    public static readonly string[] Networks =
    [
        "classic-uniform-200000x200000-lanes1000000-1", "classic-uniform-200000x200000-lanes1000000-limits100-1",
        "classic-geo-2000x50000-hubs1000-lanes250000-1", "chain-3000", "chain-100000",
    ];

    public static readonly string[] Images = ["images-10", "images-14", "images-32", "images-64"];

    public static readonly string[] Bonus = ["cost-geo-12x6+6-1", "cost-opposed-8x4+4-1", "cost-uniform-10x5+5-1", "cost-uniform-14x7+7-1"];

    public static readonly string[] National = ["cost-national-25x500+500-1", "cost-national-50x1250+1250-1", "time-national-25x500+500-1"];

    public static string[] Classic(params int[] sizes) =>
        [.. sizes.Select(size => $"classic-geo-{size}x{size}-1"), .. sizes.Select(size => $"classic-uniform-{size}x{size}-1")];

    public static string Title(string name) => File.Exists(name) ? Path.GetFileNameWithoutExtension(name) : name;

    public static long Lanes(string name) => Load(name).Cost.Count;

    /// <summary>The follower's goal. A seeded problem's name tells it, which saves making the problem.</summary>
    public static FollowerGoal? Goal(string name) => Seeded(name) is { } options ? options.Follower : Load(name).Follower?.Goal;

    public static Problem Load(string name) =>
        Seeded(name) is { } options ? ProblemGenerator.Generate(options)
        : File.Exists(name) ? ProblemReader.Read(name).Problem
        : Shaped(name) ?? ProblemReader.Read(name).Problem;

    /// <summary>The problem with a million times its amounts, plus a few units of noise that leave the surplus as it was.</summary>
    public static Problem WithHugeAmounts(Problem problem)
    {
        decimal[] supplies = [.. problem.Sources.Select(source => source.Supply * 1_000_000)];
        decimal[] demands = [.. problem.Destinations.Select(destination => destination.Demand * 1_000_000)];
        var random = new Random(1);
        for (int unit = 0; unit < 2 * (supplies.Length + demands.Length); unit++)
        {
            supplies[random.Next(supplies.Length)] += problem.Unit;
            demands[random.Next(demands.Length)] += problem.Unit;
        }

        return problem
            .WithSources(problem.Sources.Select((source, i) => source with { Supply = supplies[i] }))
            .WithDestinations(problem.Destinations.Select((destination, j) => destination with { Demand = demands[j] }))
            .WithCapacity(problem.Capacity?.Select(lane => lane.Figure * 1_000_000));
    }

    private static GeneratorOptions? Seeded(string name)
    {
        if (File.Exists(name) || SeededName().Match(name) is not { Success: true } match)
        {
            return null;
        }

        int? Number(string part) => match.Groups[part].Success ? int.Parse(match.Groups[part].Value, CultureInfo.InvariantCulture) : null;
        return new GeneratorOptions
        {
            Follower = Enum.TryParse(match.Groups["goal"].Value, ignoreCase: true, out FollowerGoal goal) ? goal : null,
            Family = Enum.Parse<ProblemFamily>(match.Groups["family"].Value, ignoreCase: true),
            Sources = Number("sources") ?? 0,
            Destinations = (Number("leaders") ?? 0) + (Number("followers") ?? 0),
            FollowerDestinations = Number("followers") ?? 0,
            Hubs = Number("hubs") ?? 0,
            Lanes = Number("lanes"),
            LimitedPercent = Number("limits") ?? 0,
            Carriers = Number("carriers") ?? 1,
            Ranges = match.Groups["ranges"].Success,
            Profit = match.Groups["profit"].Success,
            Seed = Number("seed") ?? 0,
        };
    }

    private static Problem? Shaped(string name)
    {
        if (name.StartsWith(DenseCases.FloatsPrefix, StringComparison.Ordinal))
        {
            return DenseCases.WithFloats(Load(name[DenseCases.FloatsPrefix.Length..]));
        }

        if (ShapeName().Match(name) is not { Success: true } shape)
        {
            return null;
        }

        int size = int.Parse(shape.Groups[2].Value, CultureInfo.InvariantCulture);
        return shape.Groups[1].Value == "chain" ? Chain(size) : DenseCases.Images(size);
    }

    /// <summary>
    /// Each source has a dear lane to its own destination and a cheap one to the next, so every cheap choice must be undone.
    /// </summary>
    private static Problem Chain(int length)
    {
        var cost = LaneTableBuilder.ForList(length, length);
        for (int link = 0; link < length; link++)
        {
            cost.Set(link, link, 1000);
            if (link + 1 < length)
            {
                cost.Set(link, link + 1, 1);
            }
        }

        IEnumerable<int> links = Enumerable.Range(1, length);
        return new Problem(
            links.Select(link => new Source($"S{link}", 1)), links.Select(link => new Destination($"D{link}", 1)), cost.Build());
    }

    [GeneratedRegex("^(chain|images)-([0-9]{1,7})$")]
    private static partial Regex ShapeName();

    [GeneratedRegex(
        """
        ^(?<goal>cost|time|classic)-(?<family>geo|uniform|opposed|national)
        -(?<sources>[0-9]{1,8})x(?<leaders>[0-9]{1,8})(\+(?<followers>[0-9]{1,8}))?
        (-hubs(?<hubs>[0-9]{1,8}))? (-lanes(?<lanes>[0-9]{1,9}))? (-limits(?<limits>[0-9]{1,3}))? (-by(?<carriers>[0-9]{1,8}))?
        (?<ranges>-ranges)? (?<profit>-profit)? -(?<seed>[0-9]{1,9})$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex SeededName();
}

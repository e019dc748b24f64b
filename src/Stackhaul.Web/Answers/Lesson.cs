using Stackhaul.Files;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Report;
using Stackhaul.Files.Report.Regions;
using Stackhaul.Files.Report.Solutions;
using Stackhaul.Files.Text;
using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Answers;

/// <summary>What happens at one leftover, as markup.</summary>
/// <param name="Leftover">An amount for each source.</param>
/// <param name="Total">Your total there, as you count it; null if there is no plan.</param>
/// <param name="Summary">That total, and the region.</param>
/// <param name="Formulas">Those of the piece that holds it.</param>
/// <param name="Shipments">Yours, and the carrier's reply.</param>
internal sealed record LessonPoint(decimal[] Leftover, double? Total, string Summary, string Formulas, string Shipments);

/// <summary>The paper's method for one problem: its regions, and what happens as the leftover moves through them.</summary>
internal sealed class Lesson
{
    private const int MostSources = 3;

    private readonly RegionsAnswer regions;

    private Lesson(Problem problem, Assumptions assumptions, CancellationToken cancellation)
    {
        var options =
            new RegionOptions { Ties = assumptions.Ties, AllowShortage = assumptions.AllowShortage, MaxRegions = 200, MaxPieces = 4000 };
        regions = new RegionsAnswer(RegionFinder.List(FloatRounding.Apply(problem, assumptions).Problem, options, cancellation), []);
        Section? picture = RegionPage.Of(regions).Sections.FirstOrDefault(section => section?.Id == "picture");
        Picture = picture is null ? null : Markup.Of(Page.Markup(picture));
        Axes = [.. FormulaText.FreeSources(Bounds)];
    }

    public Problem Problem => regions.Problem;

    public LeftoverBounds Bounds => regions.Map.Bounds;

    public Sentence? Meaning => regions.Meaning;

    public bool IsComplete => regions.Map.IsComplete;

    public string? Picture { get; }

    /// <summary>The sources along the picture's axes. With only one, the other axis is your total.</summary>
    public int[] Axes { get; }

    public decimal[] Best => [.. regions.Map.Best!.Leftover];

    /// <summary>The lesson for a draft, or else why there is none.</summary>
    public static (Lesson? Lesson, string? WhyNot) For(Draft draft, CancellationToken cancellation)
    {
        int sources = draft.Places.Count(place => place is { Kind: PlaceKind.Source, IsInUse: true });
        if (!draft.HasCarrier || sources is < 2 or > MostSources)
        {
            return (null, $"Your problem has {(draft.HasCarrier ? Wording.Count(sources, "source") : "no carrier")}.");
        }

        if (BadCells.In(draft) is [var mark, ..])
        {
            return (null, mark.Message);
        }

        try
        {
            var lesson = new Lesson(new Assembled(draft).Problem, draft.SolveOptions, cancellation);
            RegionsAnswer found = lesson.regions;
            return found.Map.Regions.Count > 0 ? (lesson, null) : (null, Sentence.Join(found.Headline, found.Finding).ToString());
        }
        catch (Exception fault)
        {
            // The library's cure speaks of commands.
            return (null, fault is ProblemException refusal ? $"{refusal.Fault}." : Attempt.Explain(fault));
        }
    }

    /// <summary>
    /// Sets some sources' leftovers, as nearly as can be. The others make up the difference, and then those sources themselves if they must.
    /// </summary>
    public decimal[] Move(decimal[] from, params (int Source, decimal Amount)[] moves)
    {
        decimal[] leftover = [.. from];
        foreach ((int source, decimal amount) in moves)
        {
            leftover[source] = Within(source, Math.Round(Within(source, amount) / Problem.Unit) * Problem.Unit);
        }

        foreach (int source in Enumerable.Range(0, leftover.Length).Reverse().OrderBy(source => moves.Any(move => move.Source == source)))
        {
            decimal total = leftover.Sum();
            leftover[source] = Within(source, leftover[source] + Math.Clamp(total, Bounds.LeastTotal, Bounds.MostTotal) - total);
        }

        return leftover;
    }

    public LessonPoint At(decimal[] leftover)
    {
        RegionPoint point = RegionFinder.At(Problem, leftover, regions.Map.Assumptions);
        var answer = new LeftoverAnswer(point, []);
        Html headline = $"<h1>{Words.Of(answer.Headline, stress: true)}</h1>";
        if (answer.Plan is not { } plan)
        {
            return new LessonPoint(leftover, null, Markup.Of($"{headline}<p>{answer.Finding}</p>"), "", "");
        }

        Html region = RegionOf(point) is { } listed
            ? Html.Of($"It lies in region {listed.Badge}")
            : $"Its region is not among those listed";
        Html distance = regions.Best?.Best.LeaderCost is not { } best ? Html.Empty
            : best == plan.Cost ? Html.Of($", and no leftover is better")
            : $", and is {plan.Terms.Difference(plan.Cost, best)} than at the best leftover";
        return new LessonPoint(
            leftover,
            plan.Terms.Shown(plan.Cost).Rough,
            Markup.Of($"""{headline}<p class="where">{region}{distance}.</p>"""),
            point.Piece is { } piece ? Markup.Of($"""<div class="pieces">{FormulaSection.Describe(regions.Map, piece)}</div>""") : "",
            Markup.Of($"<p>{plan.Reply}</p>{FlowSection.Of(plan)?.Body}"));
    }

    private decimal Within(int source, decimal amount) => Math.Clamp(amount, Bounds.Least[source], Bounds.Most[source]);

    /// <summary>On a border several regions hold the leftover. This is the first whose formulas give the plan's totals.</summary>
    private ListedRegion? RegionOf(RegionPoint point)
    {
        IReadOnlyList<decimal> leftover = point.Plan!.Leftover;
        bool Holds(Piece piece) =>
            piece.Where.All(condition => condition.At(leftover) >= 0) && piece.LeaderCost.At(leftover) == point.Plan.LeaderCost;
        return regions.Map.Regions.Select((region, index) => new ListedRegion(regions, region, index + 1))
            .FirstOrDefault(listed => listed.Region.FollowerObjective?.At(leftover) == point.Plan.FollowerObjective
                && listed.Region.Pieces.Any(Holds));
    }
}

using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Regions;

/// <summary>
/// The leader's cost along the one amount that fixes the leftover: a straight line over each piece, and a band for each region.
/// </summary>
internal static class CostLine
{
    private const double LeastLabelledWidth = 2.5;

    public static Section Of(RegionMap map, ListedRegion[] regions, int source)
    {
        Terms terms = Terms.Of(map.Problem);
        Stretch[] stretches =
        [
            .. regions.SelectMany(region => region.Region.Pieces.Select(piece => StretchOf(map.Bounds, region, piece, source))),
        ];
        var chart = new Chart(
            new Scale(stretches.SelectMany(stretch => (Exact[])[stretch.From, stretch.To]), margin: 2),
            new Scale(stretches.SelectMany(stretch => (Exact[])[stretch.CostFrom, stretch.CostTo]), margin: 14));
        foreach (IGrouping<ListedRegion, Stretch> region in stretches.GroupBy(stretch => stretch.Region))
        {
            (double Left, double Right)[] bands = Bands(region.Select(stretch => (chart.X(stretch.From), chart.X(stretch.To))));
            chart.Draw($"""
                <g {region.Key.Attributes}>{bands.Select(band => Html.Of($"""<path class="band" d="M{band.Left} 0V100H{band.Right}V0z"/>"""))}</g>
                """);
            foreach ((double left, double right) in bands.Where(band => band.Right - band.Left >= LeastLabelledWidth || regions.Length <= RegionFigure.Few))
            {
                // A band too narrow for its number has it above.
                chart.Mark(
                    (left + right) / 2,
                    0,
                    $"""<text class="number" y="{(right - left >= LeastLabelledWidth ? 17 : -4)}">{region.Key.Number}</text>""");
            }
        }

        foreach (Stretch stretch in stretches)
        {
            chart.Draw($"""
                <path class="line cost" d="M{chart.X(stretch.From)} {chart.Y(stretch.CostFrom)}L{chart.X(stretch.To)} {chart.Y(stretch.CostTo)}"/>
                """);
        }

        foreach (ListedRegion region in regions.OrderBy(region => region.IsBest))
        {
            region.MarkBest(chart, chart.X(region.Region.Best.Leftover[source]), chart.Y(region.Total));
        }

        string description = $"Your {terms.Noun} along the leftover, with a band for each region";
        return new Section("picture", "Picture", $"Your {terms.Noun} at each leftover", $"""
            <p>The line is the best that you can do for each amount left at {Words.Name(map.Problem.Sources[source].Name)},
            and each numbered band is a region. {RegionFigure.Rest(map)}</p>
            {RegionFigure.Frame(map, chart.ToHtml(description, RegionFigure.Axis(map, source), Html.Text(terms.WithUnit(terms.Title))))}
            """);
    }

    /// <summary>The stretches of one region, joined where they touch.</summary>
    private static (double Left, double Right)[] Bands(IEnumerable<(double Left, double Right)> stretches)
    {
        List<(double Left, double Right)> bands = [];
        foreach ((double left, double right) in stretches.Order())
        {
            if (bands.Count > 0 && left <= bands[^1].Right)
            {
                bands[^1] = (bands[^1].Left, Math.Max(right, bands[^1].Right));
            }
            else
            {
                bands.Add((left, right));
            }
        }

        return [.. bands];
    }

    private static Stretch StretchOf(LeftoverBounds bounds, ListedRegion region, Piece piece, int source)
    {
        decimal least = bounds.Least[source], from = least, to = bounds.Most[source];
        foreach (Formula condition in piece.Where.Where(condition => condition.Coefficients[source] != 0))
        {
            decimal slope = condition.Coefficients[source], root = least - (condition.At(bounds.Least) / slope);
            (from, to) = slope > 0 ? (Math.Max(from, root), to) : (from, Math.Min(to, root));
        }

        Exact CostAt(decimal left) =>
            region.Answer.Terms.Shown(piece.LeaderCost.At([.. bounds.Least.Select((other, index) => index == source ? left : other)]));
        return new Stretch(region, from, to, CostAt(from), CostAt(to));
    }

    private sealed record Stretch(ListedRegion Region, Exact From, Exact To, Exact CostFrom, Exact CostTo);
}

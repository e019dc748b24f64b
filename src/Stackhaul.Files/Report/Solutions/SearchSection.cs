using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The best cost and the bound over time, for a search long enough to have a story.</summary>
internal static class SearchSection
{
    private static readonly TimeSpan WorthTelling = TimeSpan.FromSeconds(1);

    public static Section? Of(SolveAnswer answer) => answer.Problem.Follower is null
        ? null
        : Of(answer.Terms, [.. answer.Solution.Statistics.History.Select(state => (state.Elapsed, state.BestCost, state.Bound))]);

    public static Section? Of(Terms terms, IReadOnlyList<(TimeSpan Elapsed, decimal BestCost, decimal Bound)> history)
    {
        if (history.Count < 2 || history[^1].Elapsed < WorthTelling)
        {
            return null;
        }

        (TimeSpan elapsed, decimal cost, decimal bound) = history[^1];
        static Exact Seconds(TimeSpan time) => (decimal)time.TotalSeconds;
        var chart = new Chart(
            new Scale([0, Seconds(elapsed)]),
            new Scale(history.SelectMany(state => (Exact[])[terms.Shown(state.BestCost), terms.Shown(state.Bound)]), margin: 6));

        // A figure holds until the next one is known, so the lines are steps.
        (double X, double Y)[] Steps(decimal[] figures) =>
        [
            .. history.SelectMany((state, index) => ((double, double)[])[
                (chart.X(Seconds(state.Elapsed)), chart.Y(terms.Shown(figures[Math.Max(0, index - 1)]))),
                (chart.X(Seconds(state.Elapsed)), chart.Y(terms.Shown(figures[index])))]),
        ];
        (double X, double Y)[] best =
            Steps([.. history.Select(state => state.BestCost)]), floor = Steps([.. history.Select(state => state.Bound)]);
        chart.Draw($"""
            <polygon class="doubt" points="{Chart.Points(best.Concat(Enumerable.Reverse(floor)))}"/>
            <polyline class="line bound" points="{Chart.Points(floor)}"/><polyline class="line" points="{Chart.Points(best)}"/>
            """);
        chart.Mark(100, chart.Y(terms.Shown(cost)), $"""<circle class="spot own" r="5"/>""");

        string found = Format.Duration(history.First(state => state.BestCost == cost).Elapsed);
        string outcome = cost == bound
            ? $"They met after {Format.Duration(elapsed)}, which proves the plan the {terms.Best}."
            : $"They were {terms.Size((Exact)cost - bound)} apart when the search stopped, after {Format.Duration(elapsed)}.";
        return new Section("search", "Search", "How the search went", $"""
            <p>The search works from both ends: it finds better plans, and it tightens a bound that no plan can beat.
            {outcome} It had this plan after {found}.</p>
            <figure class="panel">
            <p class="key">{Bars.Key($"""<line class="line" x1="-13" x2="13"/>""", "Best plan so far")}
            {Bars.Key($"""<line class="line bound" x1="-13" x2="13"/>""", $"No plan {terms.Beats}")}</p>
            {chart.ToHtml("The best plan and the bound over time", $"Seconds", $"{terms.WithUnit(terms.Title)}")}
            </figure>
            """);
    }
}

using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>A headline figure in a box.</summary>
internal sealed record Card(string Label, Amount Figure, Html Detail, bool IsMain = false)
{
    /// <summary>Cards side by side. They shrink their figures together, so that the longest fits.</summary>
    public static Html Row(params IReadOnlyList<Card> cards) =>
        $"""<div class="cards" style="--digits:{cards.Max(card => card.Width)}">{cards.Select(card => card.ToHtml())}</div>""";

    /// <summary>Totals to compare. They are often within a few percent, so the bars show only what lies beyond the best.</summary>
    public static Html Compared(IReadOnlyList<KeyFigure> figures, Terms terms)
    {
        Exact best = figures.Min(figure => figure.Cost), main = figures.First(figure => figure.IsMain).Cost;
        var scale = new Scale(figures.Select(figure => figure.Cost));
        bool differ = figures.Any(figure => figure.Cost.CompareTo(best) > 0);
        Html Bar(Exact upTo) => Html.If(differ, Bars.Frame($"""
            {Bars.Track}{Bars.Between(scale, best, main.CompareTo(upTo) < 0 ? main : upTo, "ink")}
            {Html.If(upTo.CompareTo(main) > 0, Bars.Between(scale, main, upTo, "loss"))}
            """));
        Card Of(KeyFigure figure) =>
            new(figure.Label, terms.Total(figure.Cost), $"{Bar(figure.Cost)}<p>{figure.Meaning}</p>", figure.IsMain);
        Html note = $"""<p class="note">The bars show how far each falls short of the best of these.</p>""";
        return $"{Row([.. figures.Select(Of)])}{Html.If(differ, note)}";
    }

    // The capitals of a currency's code are wider than digits.
    private int Width => Figure.ToString().Length + ((Figure.Unit?.Length ?? 0) * 2 / 3);

    private Html ToHtml() => $"""
        <div class="card{(IsMain ? " main" : "")}"><p class="label">{Words.Own(Label)}</p><p class="figure"><span>{Figure}</span></p>
        <div>{Detail}</div></div>
        """;
}

using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>A headline figure in a box.</summary>
internal sealed record Card(string Label, Exact Figure, Html Detail, bool IsMain = false)
{
    /// <summary>Cards side by side. They shrink their figures together, so that the longest fits.</summary>
    public static Html Row(params IReadOnlyList<Card> cards) =>
        $"""<div class="cards" style="--digits:{cards.Max(card => card.Figure.ToString().Length)}">{cards.Select(card => card.ToHtml())}</div>""";

    private Html ToHtml() =>
        $"""<div class="card{(IsMain ? " main" : "")}"><p class="label">{Label}</p><p class="figure">{Figure}</p>{Detail}</div>""";
}

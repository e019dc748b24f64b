using Stackhaul.Files.Answers;
using Stackhaul.Files.Report;

namespace Stackhaul.Web.Answers;

/// <summary>The report's markup as the page shows it.</summary>
internal static class Markup
{
    // Each link presses the control of that id. Users' text is escaped, so it cannot pass for a setting's markup.
    private static readonly (Setting Setting, string Id, string Label)[] Controls =
    [
        (Setting.AllowShortage, "shortage", "Allow a shortage"),
        (Setting.Bonus, "bonuses", "Offer bonuses"),
        (Setting.Pessimistic, "pessimistic", "Ties against you"),
        (Setting.Solve, "to-plan", "the Plan tab"),
    ];

    /// <summary>Puts a button where a sentence names a flag, and wraps it all in the element that adds pointing and sorting.</summary>
    public static string Of(Html html) => Controls.Aggregate(
        Html.Of($"""<report-part class="report">{html}</report-part>""").ToString(),
        (markup, control) => markup.Replace(
            Words.Of(Sentence.Of($"{control.Setting}")).ToString(),
            Html.Of($"""<button type="button" class="setting" data-presses="{control.Id}">{control.Label}</button>""").ToString(),
            StringComparison.Ordinal));
}

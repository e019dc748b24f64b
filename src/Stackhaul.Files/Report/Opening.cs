using Stackhaul.Files.Answers;

namespace Stackhaul.Files.Report;

/// <summary>The top of every page: the answer, the warnings, and whatever else a reader must know before acting on it.</summary>
internal static class Opening
{
    /// <param name="answer">Gives the sentences.</param>
    /// <param name="figures">The cards, or what stands in their place.</param>
    public static Html Of(Answer answer, Html figures)
    {
        Remark[] remarks = [.. answer.Remarks];
        Sentence? assurance = answer.Assurance is { IsCaution: false } ? answer.Assurance.Text : null;
        return $"""
            <h1>{Words.Of(answer.Headline, stress: true)}</h1>
            {Html.If(answer.Finding is not null, $"""<p class="finding">{Words.Of(answer.Finding, stress: true)}</p>""")}
            {Warnings(answer.Warnings)}
            {Html.If(answer.Assurance is { IsCaution: true }, Callout(answer.Assurance?.Text))}
            <p class="lead">{Sentence.Join(assurance, new Situation(answer.Problem).Paragraph)}</p>
            {figures}
            {remarks.Where(remark => remark.IsCaution).Select(remark => Callout(remark.Text))}
            {Notes([.. remarks.Where(remark => !remark.IsCaution)])}
            """;
    }

    private static Html Callout(Sentence? text) => $"""<p class="callout">{Words.Of(text, stress: true)}</p>""";

    private static Html Warnings(IReadOnlyList<string> warnings) => Html.If(warnings.Count > 0, $"""
        <div class="callout warnings" role="note"><b>{(warnings.Count == 1 ? "Warning" : "Warnings")}</b>
        {Words.Bullets(warnings.Select(Html.Text))}</div>
        """);

    private static Html Notes(Remark[] remarks) =>
        Html.If(remarks.Length > 0, $"""<div class="remarks">{Words.Bullets(remarks.Select(remark => Words.Of(remark.Text)))}</div>""");
}

namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>
/// Gets a name into a cell and back unchanged. An apostrophe in front marks text that would pass for a formula, a heading or
/// a closed lane; apostrophes on both sides also keep its spaces and its letter case. Any other apostrophe is part of the name.
/// </summary>
internal static class CellText
{
    public static bool ClosesLane(string text) => text is "*" or "." or "M" or "m" or "-" or "–" or "—" or "x" or "X" or "×" or "∞";

    public static bool IsSign(string text) => text is "=" or "<=" or ">=" or "≤" or "≥" or "==" or "=<" or "=>" or "<" or ">";

    /// <summary>A name as a cell of a plan holds it, where its row must not pass for a line of totals.</summary>
    /// <param name="name">The name.</param>
    /// <param name="inCsv">Whether the cell has no type, so that a spreadsheet would run a formula in it.</param>
    public static string Protect(string name, bool inCsv) =>
        NeedsBothMarks(name) ? Enclose(name) : (inCsv && LooksLikeFormula(name)) || Vocabulary.Of(name).IsTotal() ? Mark(name) : name;

    /// <summary>A name as a cell of a problem holds it, where it must not pass for a heading either.</summary>
    public static string ProtectInProblem(string name, bool inCsv) =>
        !NeedsBothMarks(name) && LooksLikeLayout(name) ? Mark(name) : Protect(name, inCsv);

    public static string Enclose(string name) => $"'{name}'";

    /// <summary>The name that a cell's text stands for.</summary>
    public static string Restore(string text) => text switch
    {
        ['\'', .. var name, '\''] => name,
        ['\'', .. var name] when LooksLikeFormula(name) || LooksLikeLayout(name) => name,
        _ => text,
    };

    private static string Mark(string name) => name.EndsWith('\'') ? Enclose(name) : "'" + name;

    private static bool NeedsBothMarks(string name) => name is "" or ['\ufeff', ..] || name.AsSpan().Trim().Length < name.Length || Restore(name) != name;

    private static bool LooksLikeFormula(string name) => name is ['=' or '+' or '-' or '@', ..];

    private static bool LooksLikeLayout(string name) =>
        ClosesLane(name) || IsSign(name) || Vocabulary.Of(name) != Word.None || Vocabulary.MentionsTotal(name) || Settings.KeyOf(name) is not null;
}

using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>
/// Gets a name into a cell and back unchanged. An apostrophe in front marks text that would pass for a formula, a heading or
/// a closed lane; apostrophes on both sides also keep its spaces and its letter case. Any other apostrophe is part of the name.
/// </summary>
internal static class CellText
{
    /// <summary>A dash as an accounting format shows 0. Its padding tells it from one that was typed.</summary>
    private const string PaddedDash = "-  ";

    private const int LongestMark = 9;

    /// <summary>Whether it says that there is no figure, which closes a lane, or lifts a limit.</summary>
    public static bool ClosesLane(string text) =>
        text is "*" or "." or "M" or "m" or "-" or "–" or "—" or "--" or "x" or "X" or "×" || IsEndless(text) || IsAccountingZero(text)
        || (text.Length <= LongestMark && text.ToLowerInvariant() is "n/a" or "na" or "n.a." or "none") || SaysClosed(text);

    /// <summary>Whether it closes a lane even in a table of capacities.</summary>
    public static bool SaysClosed(string text) => text.Length <= LongestMark && text.ToLowerInvariant() is "closed" or "no route";

    public static bool SaysNo(string text) =>
        text.Length <= LongestMark && text.ToLowerInvariant() is "no" or "false" or "nein" or "inactive";

    public static bool IsEndless(string text) =>
        text.Length <= LongestMark
            && text.ToLowerInvariant() is "∞" or "inf" or "+inf" or "infinity" or "infinite" or "unlimited" or "no limit";

    /// <summary>
    /// An accounting format pads its dash to line up with the decimals, and may put the currency before it: " $ -   ".
    /// </summary>
    public static bool IsAccountingZero(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> dash = text.Trim();
        if (dash is not ([.., '-'] or ['-', ' ', ..]))
        {
            return false;
        }

        bool hasCurrency = !Units.TakeCurrency(ref dash).IsEmpty;
        return dash is "-" && (hasCurrency || text.EndsWith("  "));
    }

    /// <summary>A cell's text without the spaces around it, unless they say that it is an accounting format's 0.</summary>
    public static ReadOnlySpan<char> Trimmed(ReadOnlySpan<char> text) =>
        text.EndsWith("  ") && text.Trim() is "-" ? PaddedDash : text.Trim();

    public static bool IsSign(string text) => text is "=" or "<=" or ">=" or "≤" or "≥" or "==" or "=<" or "=>" or "<" or ">";

    /// <summary>A name as a cell of a plan holds it, where its row must not pass for a line of totals.</summary>
    /// <param name="name">The name.</param>
    /// <param name="inCsv">Whether the cell has no type, so that a spreadsheet would run a formula in it.</param>
    public static string Protect(string name, bool inCsv) =>
        NeedsBothMarks(name) ? Enclose(name) : (inCsv && LooksLikeFormula(name)) || Vocabulary.Of(name).IsTotal() ? Mark(name) : name;

    /// <summary>A name as a cell of a problem holds it, where it must not pass for a heading either.</summary>
    public static string ProtectInProblem(string name, bool inCsv) =>
        !NeedsBothMarks(name) && LooksLikeLayout(name) ? Mark(name) : Protect(name, inCsv);

    /// <summary>Whether a cell with this text would be read as words with no meaning of their own.</summary>
    public static bool IsPlainText(string text) =>
        !LooksLikeLayout(text) && NumberText.Classify(text) == Spelling.NotANumber && !ExactNumber.TryParseClock(text, out _);

    /// <summary>The word for a party that a text such as "folower" misses by a letter; null if it is nothing like one.</summary>
    public static string? SlipForParty(string text) =>
        Wording.Nearest(text, ["leader", "follower", "carrier", "own fleet"]) is { } meant && Math.Abs(meant.Length - text.Length) <= 1
        && meant.Except(text.ToLowerInvariant()).Count() <= 1 && text.ToLowerInvariant().Except(meant).Count() <= 1
        && !char.IsDigit(text[^1])
            ? meant
            : null;

    public static string Enclose(string name) => $"'{name}'";

    /// <summary>The name that a cell's text stands for.</summary>
    public static string Restore(string text) => text switch
    {
        ['\'', .. var name, '\''] => name,
        ['\'', .. var name] when LooksLikeFormula(name) || LooksLikeLayout(name) => name,
        _ => text,
    };

    private static string Mark(string name) => name.EndsWith('\'') ? Enclose(name) : "'" + name;

    private static bool NeedsBothMarks(string name) =>
        name is "" or ['\ufeff', ..] || name.AsSpan().Trim().Length < name.Length || Restore(name) != name;

    private static bool LooksLikeFormula(string name) => name is ['=' or '+' or '-' or '@', ..];

    private static bool LooksLikeLayout(string name) =>
        ClosesLane(name) || IsSign(name) || Vocabulary.Of(name) != Word.None || Vocabulary.MentionsTotal(name)
        || Settings.KeyOf(name) is not null || Units.RateIn(name) is not null;
}

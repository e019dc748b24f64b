using System.Globalization;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Web.Drafts;

/// <summary>
/// What a cell for a figure holds: a figure, nothing, or text that is no figure, which is kept so that it can be corrected.
/// </summary>
internal readonly record struct Entry(decimal? Figure, string? BadText = null)
{
    public string Text => BadText ?? Figure?.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>Reads a number in any way that a spreadsheet file may write it.</summary>
    /// <param name="text">As typed or pasted.</param>
    /// <param name="usualMark">The decimal mark of a number such as 1,200, which reads both ways.</param>
    public static Entry Read(string text, char usualMark = '.')
    {
        text = text.Trim();
        Spelling spelling = text.Length == 0 ? Spelling.NotANumber : NumberText.Classify(text);
        char mark = spelling switch { Spelling.Comma => ',', Spelling.Either => usualMark, _ => '.' };
        return spelling != Spelling.NotANumber && NumberText.TryParse(text, mark, out decimal figure)
            ? new Entry(figure)
            : new Entry(null, text.Length == 0 ? null : text);
    }

    /// <summary>
    /// The decimal mark of cells that were pasted together: a comma only if some number shows one, and none shows a point.
    /// </summary>
    public static char MarkOf(IEnumerable<string> texts)
    {
        HashSet<Spelling> spellings = [.. texts.Where(text => text.Length > 0).Select(text => NumberText.Classify(text.AsSpan().Trim()))];
        return spellings.Contains(Spelling.Comma) && !spellings.Contains(Spelling.Point) ? ',' : '.';
    }
}

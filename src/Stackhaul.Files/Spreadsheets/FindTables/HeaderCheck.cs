using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>Tells a table's header from what often stands above one: the demands, a title, or a band such as "Destinations".</summary>
internal sealed class HeaderCheck(HeaderRow header, TableColumns columns)
{
    private readonly Line[] headed = [.. columns.Axis.Lines.Where(line => line.Name.Length > 0)];

    /// <param name="own">The header's own row, as a row of the table.</param>
    public bool Passes(TableRow own) =>
        headed.Length > 0 && !IsLabelledMargin(own) && !IsBareMargin() && !IsShortOfItsRows()
            && !(headed is [var only] && IsTitle(only));

    //   Demand | 60  | 90
    //          | Ash | Birch
    private bool IsLabelledMargin(TableRow own)
    {
        Word word = header[header.First].Word;
        bool labelsItsRow = word == Word.Total || (word.IsAmount() && !header.FirstBelow(header.First).IsFigure);
        return (own.Word.IsMargin() && own.Texts == 0) || (labelsItsRow && header[header.First + 1].IsFigure);
    }

    //         | 60
    //         | Ash
    //   North | 3
    private bool IsBareMargin() =>
        header[header.First].IsFigure && header.FirstBelow(header.First - 1).IsEmpty && !header.SecondBelow(header.First - 1).IsEmpty;

    //         | Printed | 12 March
    //   Plant | 1       | 2        | 3 | Supply
    private bool IsShortOfItsRows()
    {
        const int solverMargins = 3;
        Cell[] unheaded = [.. Enumerable.Range(headed.Max(line => line.At) + 1, solverMargins)
            .TakeWhile(column => header[column].IsEmpty).Select(header.FirstBelow).TakeWhile(cell => !cell.IsEmpty)];
        return !columns.HasAmounts && !Array.Exists(unheaded, cell => cell.Word == Word.Sign)
            && unheaded is [{ IsFigure: true }, var second, ..] && (second.IsFigure || second.Word.IsAmount());
    }

    // A lone heading over the real header is hard to see only where places are numbered:
    //         | Customers
    //   Plant | 1         | 2
    private bool IsTitle(Line heading)
    {
        Cell label = header.FirstBelow(columns.Names);
        if (columns.HasAmounts)
        {
            return label.IsText && !header.HoldsText(columns.Names) && header.FirstBelow(heading.At).IsEmpty;
        }

        bool mayBeName = label.Word.IsLimit() || label.Parts.Has(Part.Qualifiers);
        bool isCaption = label.Word.IsReserved() || (label.Word.IsCaption() && !mayBeName);
        bool rowBelowIsWider = header.FirstBelow(heading.At + 1).IsFigure && header[heading.At + 1].IsEmpty;
        bool numberedBelow = label.IsText && header[heading.At].IsText && header.SecondBelow(columns.Names).IsFigure;
        return rowBelowIsWider
            || (numberedBelow && (isCaption || header[columns.Names].IsEmpty))
            || (isCaption && heading.Word.IsReserved());
    }
}

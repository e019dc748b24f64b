using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.FindTables;

/// <summary>
/// Follows a table down from its header row until something else starts. A row with a fault in it stays in the table,
/// so that the fault is reported rather than the table cut short.
/// </summary>
internal sealed class TableScanner
{
    private readonly Grid grid;
    private readonly HeaderRow header;
    private readonly TableColumns columns;
    private readonly Axis rows;
    private readonly int[] figureColumns;
    private readonly bool hasAmounts;
    private int top, bottom;
    private bool afterGap, pastMargin;

    private TableScanner(HeaderRow header, TableColumns columns)
    {
        (grid, this.header, this.columns, top, bottom) = (header.Grid, header, columns, header.Row, header.Row);
        rows = new Axis(grid, isRows: true, columns.Names);
        figureColumns = [.. columns.Axis.Places.Concat(columns.Axis.Margins).Select(line => line.At).Where(column => !header.HoldsText(column))];
        hasAmounts = columns.Axis.Margins.Exists(margin => margin.Word.IsAmount());
    }

    /// <summary>The table under a run of cells, if they head one.</summary>
    public static Table? Scan(HeaderRow header, Table? neighbour)
    {
        if (!header.HasFiguresBelow)
        {
            return null;
        }

        var scanner = new TableScanner(header, new TableColumns(header, neighbour));
        return scanner.IsHeader() && scanner.ScanRows() ? scanner.Finish(neighbour) : null;
    }

    /// <summary>Tells a header from what often stands above one: the demands, a title, or a band such as "Destinations".</summary>
    private bool IsHeader()
    {
        Line[] headed = [.. columns.Axis.Places.Concat(columns.Axis.Margins).Where(line => line.Name.Length > 0)];
        return headed.Length > 0 && figureColumns.Length > 0 && !IsMarginRow() && !IsShortOfItsRows(headed) && !(headed is [var only] && IsTitle(only));
    }

    private bool IsMarginRow()
    {
        (int first, Word word) = (header.First, header[header.First].Word);
        return (Label(header.Row).Word.IsMargin() && Shape(header.Row).Texts == 0)
            || (header[first + 1].IsFigure && (word == Word.Total || (word.IsAmount() && !header.FirstBelow(first).IsFigure)))
            || (header[first].IsFigure && header.FirstBelow(first - 1).IsEmpty && !header.SecondBelow(first - 1).IsEmpty);
    }

    /// <summary>A line such as "Printed, 12 March" leaves most of the row below it without headings.</summary>
    private bool IsShortOfItsRows(Line[] headed)
    {
        int next = headed.Max(line => line.At) + 1;
        Cell[] unheaded = [.. Enumerable.Range(next, 3).TakeWhile(column => header[column].IsEmpty).Select(header.FirstBelow).TakeWhile(cell => !cell.IsEmpty)];
        return !hasAmounts && unheaded.Length > 1 && !Array.Exists(unheaded, cell => cell.Word == Word.Sign)
            && unheaded[0].IsFigure && (unheaded[1].IsFigure || unheaded[1].Word.IsAmount());
    }

    /// <summary>Whether a lone heading stands over the real header. That is hard to see only where places are numbered.</summary>
    private bool IsTitle(Line heading)
    {
        Cell label = header.FirstBelow(columns.Names);
        if (hasAmounts)
        {
            return label.IsText && !header.HoldsText(columns.Names) && header.FirstBelow(heading.At).IsEmpty;
        }

        bool numberedBelow = label.IsText && header[heading.At].IsText && header.SecondBelow(columns.Names).IsFigure;
        return (header.FirstBelow(heading.At + 1).IsFigure && header[heading.At + 1].IsEmpty)
            || (numberedBelow && (label.Word.IsCaption() || header[columns.Names].IsEmpty))
            || (label.Word.IsCaption() && heading.Word.IsLaneFigure());
    }

    private bool ScanRows()
    {
        for (int row = header.Body; row < grid.Rows && row <= bottom + HeaderRow.LongestGap; row++)
        {
            Cell label = Label(row);
            RowShape shape = Shape(row);
            bool startsFurtherLeft = afterGap && header.IsFree(columns.Left - 1) && !grid[row, columns.Left - 1].IsEmpty && !label.Word.IsMargin();
            if (startsFurtherLeft || Settings.At(label) is not null)
            {
                break;
            }

            if (label.IsEmpty && shape == default)
            {
                afterGap = bottom > header.Row;
            }
            else if (MarginOfWords(row, label, shape) is { } word)
            {
                AddMargin(Line.Of(row, label) with { Word = word });
                (bottom, afterGap) = (row, false);
            }
            else if (StartsAnotherBlock(row, label, shape) || !Add(row, label, shape))
            {
                break;
            }
        }

        return bottom > header.Row;
    }

    /// <summary>What a row means that belongs to the table though it holds no figures: signs, parties, or amounts such as "70 t".</summary>
    private Word? MarginOfWords(int row, Cell label, RowShape shape) =>
        label.Word == Word.ServedBy ? Word.ServedBy
        : bottom == header.Row ? null
        : HoldsSigns(row) ? Word.Sign
        : label.Word.IsAmount() && hasAmounts && !afterGap && !pastMargin && shape is { Figures: 0, Headings: 0, Texts: > 1 } ? label.Word
        : null;

    /// <summary>Whether the places have signs in a row. The total cost often stands at the end of it.</summary>
    private bool HoldsSigns(int row) => Shape(row) is { Signs: > 0 } shape
        && (shape is { Figures: 0, Texts: 0 } || (columns.Axis.Places is [var first, ..] && grid[row, first.At].Word == Word.Sign));

    private bool StartsAnotherBlock(int row, Cell label, RowShape shape)
    {
        bool first = bottom == header.Row;
        bool apart = afterGap || pastMargin || (first && !hasAmounts);
        bool narrow = !hasAmounts && figureColumns.Length <= 2;
        Cell next = grid[row, columns.Right + 1];
        bool wider = next.Word.IsAmount() || (next.IsFigure && header[next.Column].IsEmpty && !grid[row, next.Column + 1].IsEmpty);
        return label.Word.IsLaneFigure() || label.Word == Word.Corner || (label.Word.IsCaption() && (afterGap || pastMargin))
            || (shape.Headings > 0 && !label.Word.IsMargin())
            || (shape is { Texts: > 0, Figures: 0 } && (apart || label.IsEmpty || label.Word != Word.None || shape.Texts > 1))
            || (wider && (afterGap || narrow) && !label.Word.IsMargin())
            || (first && label.IsEmpty);
    }

    /// <summary>Adds a row to the table; false if it ends the table instead.</summary>
    private bool Add(int row, Cell label, RowShape shape)
    {
        bool full = 2 * (shape.Figures + shape.Marks) > columns.Axis.Places.Count(place => place.Standing == Standing.Firm);
        if (rows.HasSignAt(row - 1) && full && !afterGap)
        {
            AddMargin(Line.Margin(row, label));
        }
        else if (label.Word.IsMargin() || label.IsEmpty)
        {
            bool unlabelled = label.IsEmpty && !rows.HasSignAt(row - 1);
            if (shape.Figures == 0 || (afterGap && (!full || unlabelled)) || (unlabelled && pastMargin && StartsPlace(row + 1)))
            {
                return false;
            }

            // Between other rows, or with a supply of its own above the demands, it is a place that lacks its name.
            if (unlabelled && !pastMargin && (StartsPlace(row + 1) || (Label(row + 1).Word.IsAmount() && HasAmount(row))))
            {
                rows.Places.Add(Line.Of(row, label));
            }
            else
            {
                AddMargin(Line.Of(row, label));
            }
        }
        else if (shape.Figures + shape.Marks == 0)
        {
            // Perhaps a place with no figures, perhaps the next block's title: so it is not claimed.
            rows.Places.Add(Line.Of(row, label, pastMargin ? Standing.Outer : Standing.Doubtful));
            afterGap |= shape.Texts == 0 && (hasAmounts || pastMargin);
            return true;
        }
        else if (afterGap && pastMargin && !(label.Word.IsCoordinate() && shape.Figures > 0))
        {
            return false;
        }
        else
        {
            bool doubtful = (afterGap && (!full || shape.Figures + shape.Marks < 2)) || HoldsSigns(row + 1);
            rows.Places.Add(Line.Of(row, label, pastMargin ? Standing.Outer : doubtful ? Standing.Doubtful : Standing.Firm));
        }

        (bottom, afterGap) = (row, afterGap && rows.Places is [.., { Standing: Standing.Doubtful } last] && last.At == row);
        return true;
    }

    private void AddMargin(Line margin)
    {
        rows.Margins.Add(margin);
        pastMargin |= rows.Places.Count > 0;
    }

    private bool StartsPlace(int row) => Label(row) is { IsEmpty: false } label && !label.Word.IsMargin() && Shape(row) is { Figures: > 0, Texts: 0 };

    private bool HasAmount(int row) => columns.Axis.Margins.Exists(margin => margin.Word.IsAmount() && grid[row, margin.At].IsFigure);

    /// <summary>A row's name. "Demand" may stand further left, under a band such as "Sources".</summary>
    private Cell Label(int row)
    {
        Cell name = grid[row, columns.Names];
        Cell beside = grid[row, columns.SharesNames ? columns.Left - 1 : columns.Names - 1];
        return (name.IsEmpty || columns.SharesNames) && beside.Word.IsMargin() && beside.Word != Word.Sign && header.IsFree(beside.Column) ? beside : name;
    }

    private RowShape Shape(int row)
    {
        RowShape shape = default;
        foreach (int column in figureColumns)
        {
            Cell cell = grid[row, column];
            _ = cell.Kind switch
            {
                CellKind.Empty => 0,
                CellKind.Closed => shape.Marks++,
                CellKind.Text => cell.Word == Word.Sign ? shape.Signs++ : shape.Texts++,
                _ => shape.Figures++,
            };
            shape.Headings += cell.Word.IsAmount() || cell.Word.IsLaneFigure() || cell.Word == Word.Total ? 1 : 0;
        }

        return shape;
    }

    private Table Finish(Table? neighbour)
    {
        AddMarginAbove();
        SetCoordinatesAside(rows, columns.Axis);
        SetCoordinatesAside(columns.Axis, rows);
        int left = Math.Max(columns.Left - 2, neighbour is null ? 0 : neighbour.Area.Right + 1);
        Cell corner = header[columns.SharesNames ? -1 : columns.Names];
        Cell[] beside = [.. Enumerable.Range(left, Math.Max(0, columns.Names - left)).Where(column => header.IsFree(column))
            .SelectMany(column => (Cell[])[header[column], header.FirstBelow(column)]).Where(cell => cell.IsText && grid[cell.Row, cell.Column - 1].IsEmpty)];
        Cell[] titles = [corner, .. beside, .. header.TitlesAbove(top, left, columns.Right)];

        // A word over the names or beside them tells what the rows are; one over the headings, what the columns are.
        Cell band = Array.Find(titles, title => title.Word is Word.Source or Word.Destination
            && title.Row >= top - 1 && (title.Row >= header.Row || title.Column > columns.Names));
        return new Table(rows, columns.Axis, new Area(top, columns.Left, bottom, columns.Right))
        {
            Titles = titles,
            RowsAreDestinations = band.IsEmpty ? null : (band.Word == Word.Destination) == (band.Row >= header.Row),
        };
    }

    /// <summary>The demands may stand above the names.</summary>
    private void AddMarginAbove()
    {
        bool afterBlank = Label(header.Row - 1).IsEmpty && Shape(header.Row - 1) == default;
        Cell label = Label(header.Row - (afterBlank ? 2 : 1));
        bool Has(Line place) => grid[label.Row, place.At].IsFigure && header.IsFree(label.Row, place.At);
        if (columns.Axis.Places is [var first, ..] places && Has(first) && (!afterBlank || (places.Count > 1 && Has(places[^1]))) && (label.IsEmpty || label.Word.IsAmount()))
        {
            top = label.Row;
            rows.Margins.Add(Line.Of(top, label));
        }
    }

    /// <summary>X and Y are common names too, so they are coordinates only beyond the margin, with no amount of their own.</summary>
    private static void SetCoordinatesAside(Axis axis, Axis across)
    {
        bool IsCoordinate(Line line) =>
            line.Standing == Standing.Outer && line.Word.IsCoordinate() && !across.Margins.Exists(margin => margin.Word.IsAmount() && axis[line, margin.At].IsFigure);
        axis.Margins.AddRange(axis.Places.Where(IsCoordinate));
        axis.Places.RemoveAll(IsCoordinate);
    }

    /// <summary>What a row holds in the columns where figures belong.</summary>
    private record struct RowShape(int Figures, int Marks, int Texts, int Signs, int Headings);
}

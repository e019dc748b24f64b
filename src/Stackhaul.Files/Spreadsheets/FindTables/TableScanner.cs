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
    private readonly int firmColumns;
    private readonly bool hasAmounts;
    private int top, bottom;
    private bool afterGap, pastMargin;

    private TableScanner(HeaderRow header, TableColumns columns)
    {
        (grid, this.header, this.columns, top, bottom) = (header.Grid, header, columns, header.Row, header.Row);
        rows = new Axis(grid, isRows: true, columns.Names);
        figureColumns = [.. columns.Axis.Lines.Select(line => line.At).Where(column => !header.HoldsText(column))];
        firmColumns = columns.Axis.Places.Count(place => place.Standing == Standing.Firm);
        hasAmounts = columns.HasAmounts;
    }

    private bool HasNoRowYet => bottom == header.Row;

    /// <summary>The table under a run of cells, if they head one.</summary>
    public static Table? Scan(HeaderRow header, Table? neighbour)
    {
        if (!header.HasFiguresBelow)
        {
            return null;
        }

        var scanner = new TableScanner(header, new TableColumns(header, neighbour));
        bool isHeader = scanner.figureColumns.Length > 0 && new HeaderCheck(header, scanner.columns).Passes(scanner.RowAt(header.Row));
        return isHeader && scanner.ScanRows() ? scanner.Finish(neighbour) : null;
    }

    /// <summary>A row with its name. "Demand" may stand further left than the names, under a band such as "Sources".</summary>
    private TableRow RowAt(int row)
    {
        Cell name = grid[row, columns.Names];
        Cell beside = grid[row, columns.SharesNames ? columns.Left - 1 : columns.Names - 1];
        bool marginBeside = beside.Word.IsMargin() && beside.Word != Word.Sign && header.IsFree(beside.Column);
        return new TableRow((name.IsEmpty || columns.SharesNames) && marginBeside ? beside : name, figureColumns);
    }

    private bool ScanRows()
    {
        for (int at = header.Body; at < grid.Rows && at <= bottom + HeaderRow.LongestGap; at++)
        {
            TableRow row = RowAt(at);
            if (StartsFurtherLeft(row) || IsSetting(row))
            {
                break;
            }

            if (row.IsBlank)
            {
                afterGap = !HasNoRowYet;
            }
            else if (MarginOfWords(row) is { } word)
            {
                AddMargin(row.AsLine() with { Word = word });
            }
            else if (IsDetail(row))
            {
                AddPlace(row.AsLine(pastMargin ? Standing.Outer : Standing.Firm));
            }
            else if (StartsAnotherBlock(row) || !TryAdd(row))
            {
                break;
            }
        }

        return !HasNoRowYet;
    }

    /// <summary>Among the places' rows, only the settings that no place can be named after count.</summary>
    private bool IsSetting(TableRow row) => Settings.At(row.Label) is { } setting
        && (afterGap || pastMargin || row.Texts > 0 || setting.Key is Settings.Name or Settings.Unit || row.Word.IsReserved());

    // It is no header of numbered places, as no place's row follows it:
    //   Demand        | 60 | 90
    //   Selling price | 12 | 14
    private bool IsDetail(TableRow row)
    {
        bool couldStartTable = pastMargin || row.Word.IsReserved();
        return row.Word.IsDetail() && couldStartTable && !HasNoRowYet && !afterGap && row is { Figures: > 0, Texts: 0 }
            && RowAt(row.At + 1) is not { IsPlainlyAPlace: true, Word: Word.None };
    }

    private bool StartsFurtherLeft(TableRow row) =>
        afterGap && header.IsFree(columns.Left - 1) && !grid[row.At, columns.Left - 1].IsEmpty && !row.Word.IsMargin();

    /// <summary>What a row means that belongs to the table though it holds no figures: parties, signs, or misspelt amounts.</summary>
    private Word? MarginOfWords(TableRow row) =>
        row.Word == Word.ServedBy ? Word.ServedBy
        : HasNoRowYet ? null
        : row.Word == Word.Carrier && pastMargin && !afterGap && row.Figures == 0 ? Word.Carrier
        : HoldsSigns(row) ? Word.Sign
        : HoldsAmountsAsText(row) ? row.Word
        : null;

    //   Received | 60 | 90 |
    //            | =  | =  | 410
    private bool HoldsSigns(TableRow row)
    {
        bool opensWithSign = columns.Axis.Places is [var first, ..] && grid[row.At, first.At].Word == Word.Sign;
        return row.Signs > 0 && (row is { Figures: 0, Texts: 0 } || opensWithSign);
    }

    //   South  | 1     | 2      | 70
    //   Demand | sixty | ninety
    private bool HoldsAmountsAsText(TableRow row) =>
        row.Word.IsAmount() && hasAmounts && !afterGap && !pastMargin && row is { Figures: 0, Headings: 0, Texts: > 1 };

    private bool StartsAnotherBlock(TableRow row) =>
        OpensWithCaption(row) || IsHeaderOfNames(row) || (HasNoRowYet && row.Label.IsEmpty)
        || (!row.Word.IsMargin() && (row.Headings > 0 || IsWiderThanTable(row)));

    // A place may be called "Market", so such a word is a caption only where the table could have ended.
    //   Demand | 60 | 90
    //   Time   | 1  | 2
    private bool OpensWithCaption(TableRow row) =>
        row.Word.IsReserved() || row.Word == Word.Corner || (row.Word.IsCaption() && (afterGap || pastMargin));

    // One word in a place's row, such as "ask", is a fault to report.
    //   South | 1   | 2
    //         | Ash | Birch
    private bool IsHeaderOfNames(TableRow row)
    {
        bool standsApart = afterGap || pastMargin || (HasNoRowYet && !hasAmounts);
        return row is { Texts: > 0, Figures: 0 } && (standsApart || row.Label.IsEmpty || row.Word != Word.None || row.Texts > 1);
    }

    //   Version | 3
    //   Mill    | 1 | 2 | Supply
    private bool IsWiderThanTable(TableRow row)
    {
        const int widestNote = 2;
        Cell next = grid[row.At, columns.Right + 1];
        bool goesOn = next.IsFigure && header[next.Column].IsEmpty && !grid[row.At, next.Column + 1].IsEmpty;
        bool mayBeNote = !hasAmounts && figureColumns.Length <= widestNote;
        return (next.Word.IsAmount() || goesOn) && (afterGap || mayBeNote);
    }

    private bool IsMostlyFilled(TableRow row) => 2 * row.Entries > firmColumns;

    /// <summary>Adds a row to the table; false if it ends the table instead.</summary>
    private bool TryAdd(TableRow row)
    {
        if (rows.HasSignAt(row.At - 1) && IsMostlyFilled(row) && !afterGap)
        {
            AddMargin(Line.Margin(row.At, row.Label));
            return true;
        }

        return row.Word.IsMargin() || row.Label.IsEmpty ? TryAddUnnamed(row) : TryAddNamed(row);
    }

    private bool TryAddUnnamed(TableRow row)
    {
        bool unlabelled = row.Label.IsEmpty && !rows.HasSignAt(row.At - 1);
        bool standsApart = afterGap && (unlabelled || !IsMostlyFilled(row));
        bool headsNumberedPlaces = unlabelled && pastMargin && RowAt(row.At + 1).IsPlainlyAPlace;
        if (row.Figures == 0 || standsApart || headsNumberedPlaces)
        {
            return false;
        }

        if (unlabelled && !pastMargin && IsPlaceThatLacksItsName(row))
        {
            AddPlace(row.AsLine());
        }
        else
        {
            AddMargin(row.AsLine());
        }

        return true;
    }

    // It lies between other rows, or has a supply of its own above the demands:
    //          | 1  | 2  | 70
    //   Demand | 60 | 90
    private bool IsPlaceThatLacksItsName(TableRow row)
    {
        TableRow next = RowAt(row.At + 1);
        bool hasAmount = columns.Axis.Margins.Exists(margin => margin.Word.IsAmount() && grid[row.At, margin.At].IsFigure);
        return next.IsPlainlyAPlace || (next.Word.IsAmount() && hasAmount && row.Entries > 1);
    }

    private bool TryAddNamed(TableRow row)
    {
        if (row.Entries == 0)
        {
            // Perhaps a place with no figures, perhaps the next block's title: so the table's bottom stays where it is.
            rows.Places.Add(row.AsLine(pastMargin ? Standing.Outer : Standing.Doubtful));
            afterGap |= row.Texts == 0 && (hasAmounts || pastMargin);
            return true;
        }

        if (afterGap && pastMargin && !(row.Word.IsCoordinate() && row.Figures > 0))
        {
            return false;
        }

        bool mayBeNote = afterGap && (!IsMostlyFilled(row) || row.Entries == 1);
        bool mayBeTotals = HoldsSigns(RowAt(row.At + 1));
        AddPlace(row.AsLine(pastMargin ? Standing.Outer : mayBeNote || mayBeTotals ? Standing.Doubtful : Standing.Firm));
        return true;
    }

    private void AddPlace(Line place)
    {
        rows.Places.Add(place);
        (bottom, afterGap) = (place.At, afterGap && place.Standing == Standing.Doubtful);
    }

    private void AddMargin(Line margin)
    {
        rows.Margins.Add(margin);
        (bottom, afterGap) = (margin.At, false);
        pastMargin |= rows.Places.Count > 0;
    }

    private Table Finish(Table? neighbour)
    {
        AddMarginAbove();
        SetCoordinatesAside(rows, columns.Axis);
        SetCoordinatesAside(columns.Axis, rows);
        Cell[] titles = FindTitles(neighbour);
        return new Table(rows, columns.Axis, new Area(top, columns.Left, bottom, columns.Right))
        {
            Titles = titles,
            RowsAreDestinations = RowsAreDestinations(titles),
        };
    }

    /// <summary>The corner, then the text to the left of the names, then the text above.</summary>
    private Cell[] FindTitles(Table? neighbour)
    {
        const int widestBand = 2;
        int left = Math.Max(columns.Left - widestBand, neighbour is null ? 0 : neighbour.Area.Right + 1);
        IEnumerable<Cell> beside = Enumerable.Range(left, Math.Max(0, columns.Names - left)).Where(column => header.IsFree(column))
            .SelectMany(column => (Cell[])[header[column], header.FirstBelow(column)])
            .Where(cell => cell.IsText && grid[cell.Row, cell.Column - 1].IsEmpty);
        return [header[columns.SharesNames ? -1 : columns.Names], .. beside, .. header.TitlesAbove(top, left, columns.Right)];
    }

    /// <summary>A word over the names or beside them tells what the rows are; one over the headings, what the columns are.</summary>
    private bool? RowsAreDestinations(Cell[] titles)
    {
        bool IsByRows(Cell title) => title.Row >= header.Row;
        bool IsOverColumns(Cell title) => title.Row >= top - 1 && title.Column > columns.Names;
        Cell band = Array.Find(titles, title => title.Word is Word.Source or Word.Destination
            && (IsByRows(title) || IsOverColumns(title)));
        return band.IsEmpty ? null : (band.Word == Word.Destination) == IsByRows(band);
    }

    //   Demand | 60  | 90
    //          | Ash | Birch
    private void AddMarginAbove()
    {
        bool afterBlank = RowAt(header.Row - 1).IsBlank;
        TableRow above = RowAt(header.Row - (afterBlank ? 2 : 1));
        List<Line> places = columns.Axis.Places;
        bool HasFigureOver(Line place) => grid[above.At, place.At].IsFigure && header.IsFree(above.At, place.At);
        bool spansPlaces = places.Count > 0 && HasFigureOver(places[0])
            && (!afterBlank || (places.Count > 1 && HasFigureOver(places[^1])));
        if (spansPlaces && (above.Label.IsEmpty || above.Word.IsAmount()))
        {
            top = above.At;
            rows.Margins.Add(above.AsLine());
        }
    }

    /// <summary>X and Y are common names too, so they are coordinates only beyond the margin, with no amount of their own.</summary>
    private static void SetCoordinatesAside(Axis axis, Axis across)
    {
        bool HasAmount(Line line) => across.Margins.Exists(margin => margin.Word.IsAmount() && axis[line, margin.At].IsFigure);
        bool IsCoordinate(Line line) => line.Standing == Standing.Outer && line.Word.IsCoordinate() && !HasAmount(line);
        axis.Margins.AddRange(axis.Places.Where(IsCoordinate));
        axis.Places.RemoveAll(IsCoordinate);
    }
}

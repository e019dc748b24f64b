using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// The last step: every figure that is not in the ledger is either derived, or named in a warning, or refused because its heading
/// says that it changes the problem. It sweeps the cells themselves, so it holds whatever the layout rules made of them.
/// </summary>
internal sealed class Audit(Casting casting, Places places, PlaceDetails details, Reading reading)
{
    private const int MostNamed = 20;

    private readonly Ledger ledger = reading.Ledger;
    private int named;

    public void Run()
    {
        foreach (SheetLayout sheet in casting.Blocks.Sheets.Where(sheet => sheet.Grid.CellCount > 0))
        {
            (Grid grid, int before) = (sheet.Grid, named);
            bool isUsed = ledger.HasAny(grid);
            if (isUsed || !DerivedFigures.IsSolverReport(grid))
            {
                RequireFollower(sheet, isUsed);
                new UnreadFigures(sheet, ledger).Find().ForEach(Judge);
            }

            if (isUsed)
            {
                NoteRemark(grid);
            }
            else if (named == before)
            {
                (grid.Sheet is null ? reading.Warnings : reading.Notes).Add(
                    grid.Sheet is null ? $"Nothing was read from {grid.File.Name}." : $"nothing from the sheet {Quote(grid.Sheet)}");
            }
        }

        if (named > MostNamed)
        {
            reading.Warnings.Add($"Figures in {Count(named - MostNamed, "more place")} were not read.");
        }
    }

    private void NoteRemark(Grid grid)
    {
        if (grid.Remark is not null)
        {
            reading.Notes.Add(grid.Remark);
        }

        if (grid.Remark?.Contains("Windows-1252", StringComparison.Ordinal) == true)
        {
            string guess = $"{grid.File.Name} is not UTF-8, so it was read as Western European text. If names look wrong, "
                + "choose its script.";
            reading.Doubts.Add(new Doubt(grid.Remark, guess, ReadChoice.Encodings));
        }
    }

    private void Judge(Unread unread)
    {
        RefuseIfItMatters(unread);
        RequireWholeList(unread.Grid[unread.Area.Top, unread.Area.Left]);
        string title = unread.Headings is [{ Length: > 0 } first, ..] ? Quote(first) : "";
        string what = unread.Noun is not null ? $"The {unread.Noun} {title} ({unread.Place}) was"
            : title.Length > 0 ? $"The figures at {unread.Place} ({title}) were"
            : $"The figures at {unread.Place} were";
        bool isFixed = unread.Headings.Any(heading =>
            Vocabulary.Of(heading) == Word.FixedCost || Vocabulary.Suggested(heading) == Word.FixedCost);
        if (++named <= MostNamed || isFixed)
        {
            reading.Warnings.Add(isFixed
                ? $"{what} left out. The model has no fixed costs: every place and lane is open, and the total does not include them."
                : $"{what} not read.");
        }
    }

    /// <summary>Figures matter only if they are about our places, or about all lanes, as "Max shipment" is.</summary>
    private void RefuseIfItMatters(Unread unread)
    {
        bool NamesOneOf(Roster roster) => unread.Names.Any(name => roster.Find(name) >= 0);
        (bool senders, bool receivers) = (NamesOneOf(places.Senders), NamesOneOf(places.Receivers));
        bool limitsLanes = unread.Headings is [var label] && Vocabulary.Of(label).IsLimit()
            && Vocabulary.Mentions(label, Part.Lane | Part.Quantity);
        foreach (string heading in senders || receivers || limitsLanes ? unread.Headings : [])
        {
            if ((CureIfItMatters(heading, isOfLanes: senders && receivers && unread.Noun is null)
                ?? (senders && receivers ? CureForLanes(heading, unread) : null)) is { } cure)
            {
                throw new InputException(
                    unread.Place,
                    $"{Quote(heading)} would change the problem, but cannot be used as it stands",
                    cure);
            }
        }
    }

    /// <summary>A stray heading in a list of lanes cuts the rest of them off.</summary>
    private void RequireWholeList(Cell start)
    {
        bool IsLane(Cell from, Cell to) =>
            from.IsText && to.IsText && places.Senders.Find(from.Name) >= 0 && places.Receivers.Find(to.Name) >= 0;
        if (casting.All.Any(figures => figures is ListFigures && figures.Grid == start.Grid && figures.Area.Bottom < start.Row)
            && (IsLane(start, start.Beside(1)) || IsLane(start.Beside(1), start)))
        {
            throw new InputException(
                start.Place,
                "these rows look like lanes, but are cut off from the list above",
                "Remove what stands between, or give them headings");
        }
    }

    /// <summary>What to do about unread figures of our places under a heading; null if it is enough to name them.</summary>
    private string? CureIfItMatters(string heading, bool isOfLanes)
    {
        (Word word, Part parts) = (Vocabulary.Of(heading), Vocabulary.PartsIn(heading));
        bool isChosenAgainst = casting.HasChoice || casting.FollowersOnly;
        bool isBound = word.IsLimit() || (word is Word.None or Word.Supply or Word.Demand && Vocabulary.IsUnknownBound(heading));
        return word switch
        {
            Word.FollowerCost or Word.Time when !reading.Options.NoFollower && (word != Word.Time || isOfLanes) =>
                "Give it a figure for each lane, in a table or a list of lanes",
            _ when casting.FollowersOnly => null,
            _ when isBound =>
                "Head a lane's limits Lane capacity and Lane minimum, a source's Must ship and a destination's Up to, or remove it",
            _ when isChosenAgainst => null,
            _ when Units.RateIn(heading) is not null && places.Draft.Options.Measure == Measure.Distance && places.Draft.Rate is null =>
                "Give one rate for all lanes, or one for each source or lane, or remove it",
            Word.Profit or Word.Revenue when Vocabulary.IsPerItem(heading) || parts.Has(Part.Price) =>
                "Give each lane its profit, or each destination its selling price, or remove it",
            _ when Vocabulary.IsCostPerItem(heading) && parts.Has(Part.Making) =>
                "Put it in a column beside the supplies, or remove it",
            _ => null,
        };
    }

    /// <summary>A loss of 0 on every lane, or a yes on each, changes nothing.</summary>
    private string? CureForLanes(string heading, Unread unread)
    {
        IEnumerable<Cell> cells = unread.Grid.CellsIn(unread.Area);
        Part parts = casting.FollowersOnly ? Part.None : Vocabulary.PartsIn(heading);
        return parts.Has(Part.Loss) && !parts.Has(Part.Cost | Part.Profit) && cells.Any(cell => Notation.Rough(cell) > 0)
                ? "In the model all that leaves arrives, so remove it, or use a general LP solver"
            : (parts & ~(Part.Unknown | Part.Lane)) == Part.Switch && cells.Any(cell => cell.Text == "0" || CellText.SaysNo(cell.Text))
                ? "Write M for the cost of each lane that is closed, and remove it"
            : null;
    }

    /// <summary>A follower that is announced is never dropped, even if no table can be made of what follows.</summary>
    private void RequireFollower(SheetLayout sheet, bool isUsed)
    {
        if (reading.Options.NoFollower)
        {
            return;
        }

        IEnumerable<Cell> headings = ledger.Missing(sheet.Grid).Where(cell => cell.Word.IsFollowers() || cell.Word == Word.ServedBy);
        if (casting.HasFollower)
        {
            RequireServedBy(headings);
            return;
        }

        bool HeadsLeadersFigures(Cell cell) => casting.All.Any(block => block.Heading == cell.Text);
        bool IsAnnouncement(Cell cell) => cell.Word == Word.FollowerCost || (cell.Word == Word.Time && HeadsLanes(cell));
        string? place = headings.Where(cell => IsAnnouncement(cell) && !HeadsLeadersFigures(cell)).Select(cell => cell.Place)
            .FirstOrDefault()
            ?? (!isUsed && Vocabulary.Of(sheet.Grid.Sheet ?? "").IsFollowers() ? sheet.Grid.PlaceOf(default) : null);
        if (place is not null)
        {
            throw new InputException(
                place,
                "the carrier's figures are announced here, but no table of them names the sources and destinations",
                "Give it a row per source and a column per carrier's destination, with a number in each cell, or give --follower none")
            {
                Choices = [ReadChoice.NoFollower],
            };
        }
    }

    private void RequireServedBy(IEnumerable<Cell> headings)
    {
        static bool HeadsParties(Cell cell) => cell.Word == Word.ServedBy && (!cell.Beside(1).IsEmpty || !cell.Below.IsEmpty);
        if (details[Trait.ServedBy].Count == 0 && headings.FirstOrDefault(HeadsParties) is { IsEmpty: false } cell)
        {
            throw new InputException(
                cell.Place,
                $"{Quote(cell.Text)} stands beside no destinations",
                "Put it in the list of destinations or lanes, or under the demands");
        }
    }

    // As its corner, or as a title just above:
    //   Time  | Birch
    //   North | soon
    private bool HeadsLanes(Cell cell)
    {
        bool IsCorner(Cell corner) => places.Has(corner.Beside(1).Name) && places.Has(corner.Below.Name)
            && !ledger.Has(corner.Below.Beside(1));
        return IsCorner(cell) || IsCorner(cell.Below) || IsCorner(cell.Below.Beside(-1));
    }
}

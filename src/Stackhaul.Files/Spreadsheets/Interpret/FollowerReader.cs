using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Reads the follower's tables into the draft, and settles who serves each destination.</summary>
internal sealed class FollowerReader
{
    private readonly List<(FollowerGoal Goal, LaneCells Cells)> tables = [];
    private readonly ProblemDraft draft;
    private readonly Reading reading;

    public FollowerReader(Casting casting, Places places, Reading reading)
    {
        (draft, this.reading) = (places.Draft, reading);
        foreach ((Role role, FollowerGoal goal) in ((Role, FollowerGoal)[])[(Role.FollowerCost, FollowerGoal.Cost),
            (Role.Time, FollowerGoal.Time)])
        {
            if (casting[role] is [_, ..] blocks && !PassesOver(blocks, goal))
            {
                tables.Add((goal, new LaneCells(role, blocks, places, reading)));
                blocks.OfType<TableFigures>().ToList().ForEach(table => table.RequireAll(places.Senders));
            }
        }
    }

    public void Read(PlaceDetails details)
    {
        bool saysWhoServes = !reading.Options.NoFollower && ReadParties(details);
        foreach ((FollowerGoal goal, LaneCells cells) in tables)
        {
            if (Covered(cells, saysWhoServes) is { Length: > 0 } columns)
            {
                draft.Followers.Add(new FollowerTable(goal, cells.Read(columns), columns, cells.Place));
                reading.Origins.Add($"the carrier's {ProblemDraft.Figures(goal)} from "
                    + $"{cells.Place}{(cells.AreMinutes ? ", in minutes" : "")}");
            }
        }

        if (!saysWhoServes)
        {
            HandOver();
        }

        draft.Followers.ForEach(WarnOfGaps);
    }

    private bool PassesOver(List<LaneFigures> blocks, FollowerGoal goal)
    {
        // A network has no follower, so its times can only be for information.
        bool isInformation = draft.IsNetwork && goal == FollowerGoal.Time
            && reading.Options is { Follower: null, FollowerServes: null };
        if (!reading.Options.NoFollower && !isInformation)
        {
            return !draft.IsNetwork ? false : throw new InputException(
                blocks[0].Place,
                "these are a carrier's figures, but a problem with a carrier can only have lanes from a source straight to "
                    + "a destination",
                "Leave out the carrier with --follower none, or replace each route by one direct lane with the route's total cost")
            {
                Choices = [ReadChoice.NoFollower],
            };
        }

        foreach (LaneFigures block in blocks)
        {
            reading.Ledger.Enter(block.Grid, block.Area);
            (reading.Options.NoFollower ? reading.Notes : reading.Warnings).Add(reading.Options.NoFollower
                ? $"nothing from the carrier's {ProblemDraft.Figures(goal)} at {block.Place}"
                : $"The times at {block.Place} were not read, as a network has no carrier that could go by them.");
        }

        return true;
    }

    /// <summary>
    /// The destinations that the follower has figures for. A table as wide as the costs leaves the leader's columns blank.
    /// </summary>
    private int[] Covered(LaneCells cells, bool saysWhoServes)
    {
        int[] headed = [.. cells.Blocks.OfType<TableFigures>().SelectMany(table => table.Destinations).Distinct()];
        IEnumerable<int> filled = cells.All.Where(lane => lane.Cell.Kind is not (CellKind.Empty or CellKind.Closed))
            .Select(lane => lane.Destination);
        return [.. filled.Concat(headed.Length < draft.Destinations.Count || saysWhoServes ? headed : []).Distinct().Order()];
    }

    /// <summary>Marks the destinations as their lines "Served by" and "Carrier" say; false if there are none to go by.</summary>
    private bool ReadParties(PlaceDetails details)
    {
        if (tables.Count == 0)
        {
            return MarkWithoutFigures([.. details[Trait.ServedBy], .. details[Trait.Carrier]]);
        }

        Dictionary<int, Cell> servedBy = OnePerDestination(details[Trait.ServedBy]),
            carriers = OnePerDestination(details[Trait.Carrier]);
        foreach (int at in servedBy.Keys.Union(carriers.Keys))
        {
            (Party Party, string? Name)? said = servedBy.TryGetValue(at, out Cell cell) ? PartyIn(cell, at) : null;
            (Party party, string? name) = carriers.TryGetValue(at, out Cell carrier) ? PartyIn(carrier, at) : said!.Value;
            if (said is { } other && (other.Party != party || (other.Name ?? name) != (name ?? other.Name)))
            {
                throw Conflict(at, carrier, cell);
            }

            draft.Destinations[at] = draft.Destinations[at] with { ServedBy = party, Carrier = name ?? said?.Name };
        }

        return servedBy.Count + carriers.Count > 0;
    }

    /// <summary>
    /// "Served by: carrier" with no figures is a fault for the draft to report, but carriers' names may be mere notes.
    /// </summary>
    private bool MarkWithoutFigures(Detail[] details)
    {
        static bool SaysCarrier(Detail detail) =>
            Vocabulary.Of(detail.Heading) == Word.ServedBy && Vocabulary.PartyOf(detail.Cell.Text) == Party.Follower;
        foreach (Detail detail in details.Where(SaysCarrier))
        {
            draft.Destinations[detail.Place.Index] = draft.Destinations[detail.Place.Index] with { ServedBy = Party.Follower };
        }

        foreach (Detail named in details.Where(detail => detail.Cell.IsText && Vocabulary.PartyOf(detail.Cell.Text) is null).Take(1))
        {
            reading.Warnings.Add($"{Quote(named.Heading)} ({named.Cell.Place}) names carriers, but gives them no choice of "
                + "their own: you plan every "
                + "lane. For a carrier that routes to suit itself, add its figures under Follower cost or Time.");
        }

        return false;
    }

    private Dictionary<int, Cell> OnePerDestination(IEnumerable<Detail> details)
    {
        Dictionary<int, Cell> cells = [];

        // A dash is nobody, but a carrier may be called X.
        static bool NamesSomeone(Detail detail) => detail.Cell.Kind != CellKind.Closed || detail.Cell.Text is [>= 'A' and <= 'Z'];
        foreach ((PlaceKey place, _, Cell cell) in details.Where(NamesSomeone))
        {
            if (!cells.TryAdd(place.Index, cell) && cells[place.Index] is var first && first.Text != cell.Text
                && PartyIn(first, place.Index) != PartyIn(cell, place.Index))
            {
                throw Conflict(place.Index, cell, first);
            }
        }

        return cells;
    }

    private InputException Conflict(int destination, Cell cell, Cell first) => new(
        cell.Place,
        $"{Quote(draft.Destinations[destination].Name)} is served by {Quote(cell.Text)} here, but by {Quote(first.Text)} at "
            + $"{first.Place}",
        "Give each destination to one carrier, or to your own fleet");

    /// <summary>Any text but a word for a party is a carrier's name, unless it looks like a slip for such a word.</summary>
    private (Party Party, string? Name) PartyIn(Cell cell, int destination)
    {
        if (cell.Text is ['\'', ..])
        {
            return (Party.Follower, cell.Name);
        }

        return Vocabulary.PartyOf(cell.Text) is { } party ? (party, null)
            : CellText.SlipForParty(cell.Text) is not { } meant ? (Party.Follower, cell.Name)
            : throw new InputException(
                cell.Place,
                $"{Quote(draft.Destinations[destination].Name)} is served by {Quote(cell.Text)}",
                $"If that is a carrier's name, put it between apostrophes. Did you mean {Quote(meant)}?");
    }

    /// <summary>Unless a line says who serves each destination, the follower serves those that its table covers.</summary>
    private void HandOver()
    {
        ReadOptions options = reading.Options;
        List<FollowerTable> wanted = draft.Followers.FindAll(table => table.Goal == (options.Follower ?? table.Goal));
        bool keepsBoth = options is { KeepBothFollowers: true, FollowerServes: null };
        if (keepsBoth && wanted is [var costs, var times] && !costs.Destinations.SequenceEqual(times.Destinations))
        {
            throw new InputException(
                times.Place,
                $"these times are for other destinations than the carrier's costs ({costs.Place})",
                "Choose with --follower cost or --follower time");
        }

        if (wanted is not [var table, ..])
        {
            return;
        }

        Array.ForEach(table.Destinations, at => draft.Destinations[at] = draft.Destinations[at] with { ServedBy = Party.Follower });
        bool saysFollower = Vocabulary.Mentions(CellsOf(table).Blocks[0].Heading, Part.Follower);
        if (table.Destinations.Length == draft.Destinations.Count && !saysFollower
            && options is { Follower: null, FollowerServes: null })
        {
            string guess = $"The {ProblemDraft.Figures(table.Goal)} at {table.Place} hand every destination to a carrier, "
                + "which routes by them and not by your costs.";
            reading.Warnings.Add($"{guess} If they are only for information, give --follower none.");
            reading.Doubts.Add(new Doubt(reading.Warnings[^1], guess, ReadChoice.NoFollower));
        }
    }

    private LaneCells CellsOf(FollowerTable table) => tables.Find(entry => entry.Goal == table.Goal).Cells;

    /// <summary>In a list, a lane with a cost but no figure for the follower is more likely an oversight than in a table.</summary>
    private void WarnOfGaps(FollowerTable table)
    {
        bool IsGap(LaneFigure lane) => draft.Destinations[lane.Column].ServedBy == Party.Follower
            && Array.BinarySearch(table.Destinations, lane.Column) is >= 0 and var column && !table.Table.IsOpen(lane.Row, column);
        if (CellsOf(table) is { Blocks: [ListFigures, ..] } cells
            && draft.Cost?.Figures().Where(IsGap).ToList() is [var first, ..] gaps)
        {
            reading.Warnings.Add($"Lanes to the carrier's destinations that lack its figure are closed: {Count(gaps.Count, "lane")}, "
                + $"such as {cells.NameOf(first.Row, first.Column)}.");
        }
    }
}

// Reads a problem from CSV files and workbooks in four steps, each of which knows nothing of the layouts as wholes:
//   Sheets/   bytes to grids of cells
//   Layout/   grids to blocks: tables and lists of lanes
//   Roles/    blocks to their parts: supplies, demands, costs, the follower's figures, shipments
//   here      the parts to a problem, matched by name
// Whatever holds figures and is left out is named in a warning.
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Load;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

internal sealed class SheetProblemReader
{
    private readonly List<string> origins = [], notes = [], warnings = [];
    private readonly ReadOptions options;
    private readonly Blocks blocks;
    private readonly Casting casting;
    private readonly PlaceList sources, destinations;
    private readonly Notation notation;

    private SheetProblemReader(List<Grid> grids, ReadOptions options)
    {
        this.options = options;
        blocks = Blocks.Find(grids, options, warnings);
        casting = new Casting(blocks, options, notes, warnings);
        sources = new PlaceList(Word.Supply, blocks, casting, warnings);
        destinations = new PlaceList(Word.Demand, blocks, casting, warnings);
        notation = new Notation(options.DecimalMark, insist: true);
    }

    public static ProblemDraft Read(IReadOnlyList<InputFile> files, ReadOptions options) => new SheetProblemReader(GridLoader.Load(files, options), options).Read();

    private ProblemDraft Read()
    {
        IEnumerable<LaneCell> costs = Match(casting.Costs);
        if (casting.Costs[0] is TableFigures costTable)
        {
            costTable.RequireAll(costTable.Destinations, destinations);
        }

        var followers = casting.Followers.GroupBy(follower => follower.Goal, follower => follower.Figures).OrderBy(group => group.Key)
            .Select(group => (Goal: group.Key, Blocks: group.ToList(), Cells: Match([.. group]))).ToList();
        List<(string Key, Cell Value)> settings = [.. blocks.Sheets.SelectMany(sheet => sheet.Settings).Where(setting => !setting.Value.IsEmpty)];
        foreach (Cell cell in sources.AmountCells.Concat(destinations.AmountCells)
            .Concat(settings.Where(setting => setting.Key == Settings.Unit).Select(setting => setting.Value)))
        {
            notation.Observe(cell);
        }

        notation.Settle(notes);
        origins.Add($"costs from {string.Join(" and ", casting.Costs.Select(block => block.Place))}");
        origins.Add($"supplies from {sources.Origin}");
        origins.Add($"demands from {destinations.Origin}");
        ProblemOptions problemOptions = ReadSettings(settings);
        List<Source> sourceList = [.. sources.Names.Names.Select((name, at) =>
            new Source(name, sources.ReadAmount(at, notation, problemOptions.Unit)) { Location = sources.ReadLocation(at) })];
        List<Destination> destinationList = [.. destinations.Names.Names.Select((name, at) =>
            new Destination(name, destinations.ReadAmount(at, notation, problemOptions.Unit), ServedBy(at)) { Location = destinations.ReadLocation(at) })];

        var tables = new LaneTables(sources, destinations, notation, blocks.Place);
        LaneTable cost = tables.Fill(costs, [.. Enumerable.Range(0, destinations.Count)], goal: null);
        var draft = new ProblemDraft(blocks.Place, sourceList, destinationList, cost) { Options = problemOptions, Origins = origins, Warnings = warnings };
        foreach ((FollowerGoal goal, List<LaneFigures> figures, IEnumerable<LaneCell> cells) in followers)
        {
            string place = string.Join(" and ", figures.Select(block => block.Place));
            if (Covered(figures, cells) is { Length: > 0 } columns)
            {
                draft.Followers.Add(new FollowerTable(goal, tables.Fill(cells, columns, goal), columns, place));
                origins.Add($"the follower's {ProblemDraft.Figures(goal)} from {place}{(tables.SawClocks ? ", h:mm as minutes" : "")}");
                WarnOfGaps(figures, draft.Followers[^1], cost);
            }
        }

        HandOver(draft.Followers, destinationList);
        origins.AddRange(notes);
        new Omissions(blocks, casting, [sources, destinations]).Report(origins, warnings);
        return draft;
    }

    /// <summary>Matches blocks with the places, and goes through their cells once for the decimal mark.</summary>
    private IEnumerable<LaneCell> Match(List<LaneFigures> figures)
    {
        IEnumerable<LaneCell> cells = figures.Select(block => block.Match(sources, destinations, warnings)).Aggregate(Enumerable.Concat);
        foreach (LaneCell lane in cells)
        {
            notation.Observe(lane.Cell);
        }

        foreach (LaneCell lane in cells.Take(figures.Exists(block => block.Grid.HidesErrors) ? int.MaxValue : 0).Where(lane => lane.Cell.IsEmpty).Take(1))
        {
            warnings.Add($"{lane.Cell.Place} was read as empty, but in an xls file an error such as #N/A looks the same. To be sure, save it as xlsx.");
        }

        return cells;
    }

    /// <summary>The destinations that the follower has figures for. A table as wide as the costs leaves the leader's columns blank.</summary>
    private int[] Covered(List<LaneFigures> figures, IEnumerable<LaneCell> cells)
    {
        int[] headed = [.. figures.OfType<TableFigures>().SelectMany(table => table.Destinations).Distinct()];
        IEnumerable<int> filled = cells.Where(lane => lane.Cell.Kind is not (CellKind.Empty or CellKind.Closed)).Select(lane => lane.Destination);
        return [.. filled.Concat(headed.Length < destinations.Count || SaysWhoServes() ? headed : []).Distinct().Order()];
    }

    private bool SaysWhoServes() => Enumerable.Range(0, destinations.Count).Any(at => destinations.Beside(at, Word.ServedBy) is { IsEmpty: false });

    private Party ServedBy(int destination) =>
        destinations.Beside(destination, Word.ServedBy) is { IsEmpty: false } cell
            ? ReadParty(cell, $"{Quote(destinations.Names.Names[destination])} is served by")
            : Party.Leader;

    private static Party ReadParty(Cell cell, string what) => NameIndex.Fold(cell.Text) switch
    {
        "leader" => Party.Leader,
        "follower" => Party.Follower,
        _ => throw new InputException(cell.Place, $"{what} {Quote(cell.Text)}", "Write leader or follower"),
    };

    /// <summary>Unless a line says who serves each destination, the follower serves those that its table covers.</summary>
    private void HandOver(List<FollowerTable> followers, List<Destination> list)
    {
        List<FollowerTable> wanted = followers.FindAll(table => table.Goal == (options.Follower ?? table.Goal));
        if (wanted.Count == 0 || SaysWhoServes())
        {
            return;
        }

        if (options is { KeepBothFollowers: true, FollowerServes: null } && wanted is [var costs, var times] && !costs.Destinations.SequenceEqual(times.Destinations))
        {
            throw new InputException(
                times.Place,
                $"these times are for other destinations than the follower's costs ({costs.Place})",
                "Choose with --follower cost or --follower time");
        }

        Array.ForEach(wanted[0].Destinations, at => list[at] = list[at] with { ServedBy = Party.Follower });
    }

    private ProblemOptions ReadSettings(List<(string Key, Cell Value)> settings)
    {
        var read = new ProblemOptions();
        foreach (IGrouping<string, Cell> setting in settings.GroupBy(setting => setting.Key, setting => setting.Value))
        {
            Cell cell = setting.First();
            foreach (Cell other in setting.Where(other => other.Text != cell.Text && setting.Key != Settings.Name))
            {
                throw new InputException(other.Place, $"{setting.Key} is {Quote(other.Text)} here, but {Quote(cell.Text)} at {cell.Place}", "Keep one");
            }

            read = setting.Key switch
            {
                Settings.Name => read with { Name = cell.Name },
                Settings.Surplus => read with { Surplus = ReadParty(cell, "the surplus is left to") },
                _ => read with { Unit = ReadUnit(cell) },
            };
            notes.AddRange(setting.Key == Settings.Name ? [] : [$"{setting.Key.ToLowerInvariant()} {Quote(cell.Text)} from {cell.Place}"]);
        }

        return read;
    }

    private decimal ReadUnit(Cell cell)
    {
        const string cure = "Give a unit above 0, or none";
        return notation.Read(cell, () => "the unit", cure) is > 0 and var unit ? unit : throw new InputException(cell.Place, $"the unit is {cell.Text}", cure);
    }

    /// <summary>In a list, a lane with a cost but no figure for the follower is more likely an oversight than in a table.</summary>
    private void WarnOfGaps(List<LaneFigures> figures, FollowerTable follower, LaneTable cost)
    {
        IEnumerable<(int Source, int Column)> gaps = Enumerable.Range(0, figures[0] is ListFigures ? sources.Count : 0)
            .SelectMany(source => Enumerable.Range(0, follower.Destinations.Length).Select(column => (source, column)))
            .Where(lane => cost.IsOpen(lane.source, follower.Destinations[lane.column]) && !follower.Table.IsOpen(lane.source, lane.column));
        foreach ((int source, int column) in gaps.Take(1))
        {
            warnings.Add($"Lanes to the follower's destinations that lack its figure are closed: {Count(gaps.Count(), "lane")}, such as "
                + $"{Quote(sources.Names.Names[source])} to {Quote(destinations.Names.Names[follower.Destinations[column]])}.");
        }
    }
}

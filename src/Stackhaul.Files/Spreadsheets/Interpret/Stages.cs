using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// Finds the blocks that are stages of one journey, such as plants to hubs and hubs to customers. They are known by the places
/// that receive in one block and send in another.
/// </summary>
internal sealed class Stages
{
    private readonly Blocks blocks;
    private readonly List<Stage> stages = [];

    public Stages(Blocks blocks)
    {
        this.blocks = blocks;
        List<Table> tables = [.. blocks.Tables.Where(table =>
            !table.Role.IsFollowers() && NamesOf(table.Columns).Any() && NamesOf(table.Rows).Any())];
        if (tables.Count + blocks.LaneLists.Count < 2)
        {
            return;
        }

        List<Stage> all = [.. tables.Select(table => Direct(table, NamesOf(table.Rows), NamesOf(table.Columns)))
            .Concat(blocks.LaneLists.Select(list => Direct(list, list.NamesIn(list.From), list.NamesIn(list.To)))).OfType<Stage>()];
        var senders = new NameIndex(all.SelectMany(stage => stage.Senders.Names));
        var between = new NameIndex(all.SelectMany(stage => stage.Receivers.Names)
            .Where(name => senders.Find(name) >= 0 && blocks.Destinations.Find(name) < 0));
        stages = all.FindAll(stage => IsStage(stage, between));
        if (AreOnlySharedHeadings(all, between))
        {
            stages.Clear();
        }
    }

    /// <summary>
    /// Whether goods go from a stage's columns to its rows, or from its To to its From; null if the block is no stage.
    /// </summary>
    public bool? RunsBackwards(object block) => stages.Find(stage => stage.Block == block)?.IsBackwards;

    public bool HaveLanesInCommon(object one, object other) =>
        stages.Find(stage => stage.Block == one) is { } first && stages.Find(stage => stage.Block == other) is { } second
            ? Share(first.Senders, second.Senders) && Share(first.Receivers, second.Receivers)
            : RunsBackwards(one) is null && RunsBackwards(other) is null;

    private static IEnumerable<string> NamesOf(Axis axis) =>
        axis.Firm.Where(line =>
            line.Name.Length > 0 && !line.Word.IsLaneFigure() && !line.Word.IsCoordinate() && line.Word != Word.FixedCost)
            .Select(line => line.Name);

    private static bool Share(NameIndex one, NameIndex other) => one.Names.Any(name => other.Find(name) >= 0);

    private static bool AreMostlyIn(NameIndex names, NameIndex known) => names.Names.Sum(name => known.Find(name) >= 0 ? 1 : -1) > 0;

    /// <summary>
    /// Goods go towards the destinations, or else away from the sources. Null if a block has the same places at both ends.
    /// </summary>
    private Stage? Direct(object block, IEnumerable<string> first, IEnumerable<string> second)
    {
        (NameIndex one, NameIndex other) = (new(first), new(second));
        (bool oneNeeds, bool otherNeeds) = (Share(one, blocks.Destinations), Share(other, blocks.Destinations));
        bool isBackwards = oneNeeds || (!otherNeeds && Share(other, blocks.Sources) && !Share(one, blocks.Sources));
        return (oneNeeds && otherNeeds) || (block is Table && Share(one, other)) ? null
            : isBackwards ? new Stage(block, other, one, IsBackwards: true)
            : new Stage(block, one, other, IsBackwards: false);
    }

    private bool IsStage(Stage stage, NameIndex between)
    {
        (bool fromBetween, bool toBetween) = (AreMostlyIn(stage.Senders, between), AreMostlyIn(stage.Receivers, between));
        return (fromBetween && (toBetween || Share(stage.Receivers, blocks.Destinations)))
            || (toBetween && Share(stage.Senders, blocks.Sources));
    }

    // Staff is no hub:
    //   Plant | Supply | Staff        Store | Demand | Staff
    private bool AreOnlySharedHeadings(List<Stage> all, NameIndex between)
    {
        bool HasThemAsColumns(Stage stage) => stage.Block is Table table && Blocks.Hits(table.Rows.Places, between) == 0;
        bool HasCoordinates(Stage stage) => ((Table)stage.Block).Columns.Lines.Any(line => line.Word.IsCoordinate());
        bool hasDirectCosts = all.Except(stages)
            .Any(stage => Share(stage.Senders, blocks.Sources) && Share(stage.Receivers, blocks.Destinations));
        return stages.TrueForAll(HasThemAsColumns) && (hasDirectCosts || between.Names.Count < 2 || stages.Exists(HasCoordinates));
    }

    private sealed record Stage(object Block, NameIndex Senders, NameIndex Receivers, bool IsBackwards);
}

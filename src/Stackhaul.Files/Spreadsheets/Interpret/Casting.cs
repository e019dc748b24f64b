using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// The third step of reading spreadsheets: which blocks hold the leader's costs, and which the follower's figures.
/// A block is chosen by its words and by whether its names are known places. Where two could be meant, it refuses.
/// </summary>
internal sealed class Casting
{
    private readonly Blocks blocks;
    private readonly string? costHeading;
    private readonly List<string> origins;
    private readonly List<string> warnings;

    public Casting(Blocks blocks, ReadOptions options, List<string> origins, List<string> warnings)
    {
        (this.blocks, this.origins, this.warnings) = (blocks, origins, warnings);
        costHeading = options.CostHeading is { } heading ? NameIndex.Fold(heading).TrimEnd(':') : null;
        List<Table> fitting = [.. blocks.Tables.Where(table => blocks.Fit(table) != (0, 0) && !IsTitledList(table))];
        List<LaneList> lists = blocks.LaneLists.FindAll(PointsTheRightWay);
        CastLists(lists, tablesMayHoldCosts: fitting.Exists(table => !table.Role.IsFollowers() && !Shipments.AreMarked(table)));
        CastTables(fitting);
        if (Costs.Count == 0)
        {
            throw NoCosts(lists);
        }
    }

    /// <summary>One table, or any number of lists of lanes.</summary>
    public List<LaneFigures> Costs { get; } = [];

    public List<(FollowerGoal Goal, LaneFigures Figures)> Followers { get; } = [];

    /// <summary>The tables that have been given a part, or passed over with a word.</summary>
    public HashSet<Table> Accounted { get; } = [];

    private static FollowerGoal GoalOf(Word word) => word == Word.Time ? FollowerGoal.Time : FollowerGoal.Cost;

    private bool IsChosen(string heading) => NameIndex.Fold(heading).TrimEnd(':') == costHeading;

    private bool IsTitledList(Table table) => blocks.Offers.Exists(offer => offer.Table == table && offer.Reason == Reason.Title)
        && !blocks.Offers.Exists(offer => offer.Reason == Reason.Heading && offer.Side == Amounts.Titled(table).First().Side);

    /// <summary>What a table's free title, its sheet's name or, among several files, its file's name suggests.</summary>
    private Word Hint(Table table)
    {
        Word sheet = Vocabulary.Suggested(table.Grid.Sheet ?? "");
        Word file = blocks.Sheets.Count > 1 ? Vocabulary.Of(table.Grid.FileWords) : Word.None;
        IEnumerable<Word> titles = table.Titles.Select(title => Vocabulary.Suggested(title.Text));
        return (sheet.IsFollowers() ? [sheet] : file.IsFollowers() ? [file] : titles.Append(sheet).Append(file)).FirstOrDefault(word => word.IsLaneFigure());
    }

    /// <summary>Turns a list round if its names say so, as "Warehouse" may be either end. False if it is no list of our lanes.</summary>
    private bool PointsTheRightWay(LaneList list)
    {
        int[] rows = [.. list.Rows.Where(list.IsLane).Take(100)];
        int Hits(int column, NameIndex names) => rows.Count(row => names.Find(list.Grid[row, column].Shown.Name) >= 0);
        list.ChooseNames(column => Hits(column, blocks.Sources), column => Hits(column, blocks.Destinations));
        int straight = Math.Min(Hits(list.From, blocks.Sources), Hits(list.To, blocks.Destinations));
        int turned = Math.Min(Hits(list.To, blocks.Sources), Hits(list.From, blocks.Destinations));
        if (straight == 0 && turned > 0)
        {
            list.SwapEnds();
        }

        return rows.Length > 0 && (list.IsWorded || straight + turned > 0);
    }

    private void CastLists(List<LaneList> lists, bool tablesMayHoldCosts)
    {
        bool anyNamesCosts = tablesMayHoldCosts || lists.Exists(list => list.Columns.Exists(column => column.Word is Word.Cost or Word.Distance));
        foreach (LaneList list in lists)
        {
            List<Line> columns = list.Columns.FindAll(column => !list.Grid.SolverCells.Exists(area => area.Contains(list.Grid[list.Area.Bottom, column.At])));
            Word title = list.Titles.Select(cell => cell.Word).Append(list.Grid.Word).FirstOrDefault(word => word.IsLaneFigure());
            List<Line> unknown = columns.FindAll(column => column is { Word: Word.None, Standing: Standing.Firm } && Vocabulary.Suggested(column.Name) != Word.FollowerCost);
            List<Line> costs = costHeading is not null ? columns.FindAll(column => IsChosen(column.Name))
                : ((List<Line>[])[columns.FindAll(column => column.Word == Word.Cost), columns.FindAll(column => column.Word == Word.Distance)])
                    .FirstOrDefault(found => found.Count > 0, anyNamesCosts && !title.IsFollowers() ? [] : unknown);
            if (costs.Count > 1)
            {
                throw new InputException(
                    list.Grid.PlaceOf(list.Area),
                    $"the costs could be in any of the columns {QuoteAll(costs.Select(column => column.Name))}",
                    $"Choose with --cost-heading {Quote(costs[0].Name)}");
            }

            foreach (Line column in columns)
            {
                Word word = column is { Word: Word.None, Standing: Standing.Firm } && !unknown.Contains(column) ? Word.FollowerCost : column.Word;
                bool onFollowersSheet = costHeading is null && title.IsFollowers() && !columns.Exists(other => other.Word.IsFollowers());
                if (costs.Contains(column) && !onFollowersSheet)
                {
                    Costs.Add(new ListFigures(list, column));
                }
                else if (word.IsFollowers() || costs.Contains(column))
                {
                    Followers.Add((GoalOf(word.IsFollowers() ? word : title), new ListFigures(list, column)));
                }
                else if (column is { Word: Word.None or Word.Distance or Word.Cost, Standing: Standing.Firm } && Vocabulary.Suggested(column.Name) is Word.Cost or Word.Time)
                {
                    warnings.Add($"The column {Quote(column.Name)} ({list.PlaceOf(column)}) was not read. The follower's column is headed Follower cost or Time.");
                }
            }
        }
    }

    private void CastTables(List<Table> fitting)
    {
        Table? chosen = costHeading is null ? null : fitting.Find(table => table.Titles.Select(title => title.Text).Append(table.Grid.Sheet ?? "").Any(IsChosen));
        List<Table> open = fitting.FindAll(table => table != chosen && !table.Role.IsFollowers());

        // A hint makes a table the follower's only if the costs can be elsewhere.
        List<Table> hinted = open.FindAll(table => Hint(table).IsFollowers() && !Shipments.AreMarked(table));
        if (chosen is null && Costs.Count == 0 && !open.Except(hinted).Any(table => Shipments.Score(table, Hint(table)) < Shipments.Clear))
        {
            hinted.Remove(hinted.MaxBy(table => Amounts.Headed(table).Count())!);
        }

        foreach (Table table in blocks.Tables.Where(table => table != chosen && (hinted.Contains(table) || IsFollowers(table, fitting))))
        {
            Word word = hinted.Contains(table) ? Hint(table) : table.Role;
            Followers.Add((GoalOf(word), Orient(table, isFollowers: true)));
            if (hinted.Contains(table) && table.Grid.Word != word)
            {
                warnings.Add($"{table.Place} was taken for the follower's {ProblemDraft.Figures(GoalOf(word))} from the words around it.");
            }
        }

        List<(Table Table, int Score)> ranked = [.. open.Except(hinted).Select(table => (table, Score: Shipments.Score(table, Hint(table)))).OrderBy(entry => entry.Score)];
        int best = int.MinValue / 2;
        if (chosen is null && costHeading is null && Costs.Count == 0 && ranked is [var first, ..] && !Shipments.AreSolvers(first.Table))
        {
            (chosen, best) = first;
            if (best >= Shipments.Certain)
            {
                throw new InputException(
                    chosen.Place,
                    "this table looks like shipments, and no other holds costs",
                    "Add a table of costs, or choose this one by its title with --cost-heading");
            }
        }

        if (chosen is not null)
        {
            Costs.Add(Orient(chosen, isFollowers: false));
        }

        ranked.FindAll(entry => entry.Table != chosen && Costs.Count > 0).ForEach(entry => PassOver(entry.Table, entry.Score, best));
    }

    /// <summary>A table that says it is the follower's stays so even if its names are wrong, so that they are reported.</summary>
    private bool IsFollowers(Table table, List<Table> fitting) => table.Role.IsFollowers() && table.Columns.Places.Count > 0
        && (table.Role == Word.FollowerCost || fitting.Contains(table) || table.Rows.Places.Count == blocks.Sources.Names.Count
            || Blocks.Hits(table.Rows.Places, blocks.Sources) + Blocks.Hits(table.Columns.Places, blocks.Destinations) > 0);

    private void PassOver(Table table, int score, int best)
    {
        Accounted.Add(table);
        bool rivals = Costs[0] is ListFigures ? costHeading is null && score < Shipments.Clear : score < best + Shipments.Clear;
        bool narrow = Math.Max(blocks.Fit(table).Straight, blocks.Fit(table).Transposed) < Costs[0].NameCount;
        if (rivals || (narrow && score < Shipments.Clear && costHeading is null))
        {
            throw new InputException(
                table.Place,
                $"this table names sources and destinations, as the one at {Costs[0].Place} does, and nothing tells what each holds",
                "Title each Cost, Follower cost, Time or Shipments, or choose the costs with --cost-heading TITLE or --sheet NAME");
        }

        if (score >= Shipments.Clear)
        {
            origins.Add($"nothing from the shipments at {table.Place}");
        }
        else
        {
            warnings.Add($"The table at {table.Place} was not read. If it is the follower's, title it Follower cost or Time.");
        }
    }

    private TableFigures Orient(Table table, bool isFollowers)
    {
        Accounted.Add(table);
        (int straight, int transposed) = blocks.Fit(table);
        bool? said = blocks.RowsAreDestinations(table);
        if (straight == transposed && straight > 0 && said is null && !isFollowers)
        {
            warnings.Add($"The names in {table.Place} fit either way round, and its rows were taken as the sources. If they are the destinations, give --sources-in columns.");
        }

        bool ownMargins = blocks.Offers.Exists(offer => offer.Table == table && offer.Reason is Reason.Heading or Reason.Position);
        return new TableFigures(table, rowsAreDestinations: ownMargins || straight == transposed ? said ?? false : transposed > straight);
    }

    private InputException NoCosts(List<LaneList> lists)
    {
        if (costHeading is not null)
        {
            return new InputException(blocks.Place, $"no table or column of lanes is headed {Quote(costHeading)}", "Check --cost-heading");
        }

        // A table with known names on one side only was most likely meant as the costs.
        foreach (Table table in blocks.Tables.Where(table => !Accounted.Contains(table) && blocks.Fit(table) == (0, 0)))
        {
            foreach (Axis axis in (Axis[])[table.Rows, table.Columns])
            {
                bool sources = Blocks.Hits(axis.Places, blocks.Sources) > 0;
                Axis other = table.Across(axis);
                if ((sources || Blocks.Hits(axis.Places, blocks.Destinations) > 0) && !Amounts.Headed(table).Any() && other.Places is [var line, _, ..])
                {
                    return (sources ? blocks.Destinations : blocks.Sources).Unknown(other.Heading(line).Place, sources ? "destination" : "source", line.Name);
                }
            }
        }

        return new InputException(
            lists is [var list, ..] ? list.Grid.PlaceOf(list.Area) : blocks.Place,
            Followers.Count > 0 ? $"the follower's {ProblemDraft.Figures(Followers[0].Goal)} were found, but not the leader's costs" : "no costs were found",
            "Add a table with a row per source and a column per destination, or a list headed From, To, Cost; or name the costs with --cost-heading");
    }
}

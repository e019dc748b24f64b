using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Gives the columns of the lists of lanes their roles.</summary>
internal sealed class ListCasting(Casting casting, Reading reading)
{
    /// <summary>Enough lanes to tell whether a column names the sources or the destinations.</summary>
    private const int SampleRows = 100;

    private readonly Blocks blocks = casting.Blocks;

    public void Cast(bool tablesMayHoldCosts)
    {
        List<LaneList> lists = blocks.LaneLists.FindAll(PointsTheRightWay);
        bool costsAreNamed = tablesMayHoldCosts || casting.FollowersOnly
            || lists.Exists(list => list.Columns.Exists(column => column.Word is Word.Cost or Word.Distance or Word.Profit));
        lists.ForEach(list => Cast(list, costsAreNamed));
    }

    private static bool IsPerDistance(Line column) =>
        column.Word is Word.Cost or Word.Distance or Word.None && Units.RateIn(column.Name) is not null;

    private static bool IsSurcharge(Line column) =>
        column.Word == Word.Cost && Vocabulary.Mentions(column.Name, Part.Making) && !Vocabulary.Mentions(column.Name, Part.Freight);

    /// <summary>A heading with unknown words is the follower's if it says so, as "Follower's haulage" does.</summary>
    private static Word WordOf(Line column) =>
        column is { Word: Word.None, Standing: Standing.Firm } && Vocabulary.Suggested(column.Name) is Word.FollowerCost or Word.Profit
            ? Vocabulary.Suggested(column.Name)
            : column.Word;

    /// <summary>
    /// Turns a list round if its names say so, as "Warehouse" may be either end. False if it is no list of our lanes.
    /// </summary>
    private bool PointsTheRightWay(LaneList list)
    {
        int[] rows = [.. list.Rows.Where(list.IsLane).Take(SampleRows)];
        int Hits(int column, NameIndex names) => rows.Count(row => names.Find(list.Grid[row, column].Shown.Name) >= 0);
        list.ChooseNames(column => Hits(column, blocks.Sources), column => Hits(column, blocks.Destinations));
        int straight = Math.Min(Hits(list.From, blocks.Sources), Hits(list.To, blocks.Destinations));
        int turned = Math.Min(Hits(list.To, blocks.Sources), Hits(list.From, blocks.Destinations));
        bool? backwards = casting.Stages.RunsBackwards(list);
        bool isReversed = list.SaysFromAndTo
            ? straight == 0 && turned == rows.Length && backwards is null && !blocks.HasNodeList
            : backwards ?? (straight == 0 && turned > 0);
        if (isReversed)
        {
            list.SwapEnds();
            if (list.SaysFromAndTo)
            {
                reading.Warnings.Add($"The lanes at {list.Grid.PlaceOf(list.Area)} all run from a destination to a source, "
                    + "and were turned round.");
            }
        }

        return rows.Length > 0 && (list.IsWorded || straight + turned > 0 || backwards is not null);
    }

    private void Cast(LaneList list, bool costsAreNamed)
    {
        List<Line> columns = list.Columns.FindAll(column => !IsTaken(list, column));
        Word title = list.Titles.Select(cell => cell.Word).Append(list.Grid.Word).FirstOrDefault(word => word.IsLaneFigure());
        bool titleNamesRole = title.IsFollowers() || title.IsLimit();
        List<Line> leaders = FindLeaders(columns, mayGuess: !costsAreNamed || titleNamesRole);
        if (leaders.Count > 1 && !casting.FollowersOnly)
        {
            throw new InputException(
                list.Grid.PlaceOf(list.Area),
                $"the costs could be in any of the columns {QuoteAll(leaders.Select(column => column.Name))}",
                $"Choose with --cost-heading {Quote(leaders[0].Name)}"
                    + (leaders.TrueForAll(column => column.Word == Word.Distance)
                        ? ", or head a rate for a distance as in Rate per km" : ""))
            {
                Choices = [.. leaders.Select(column => ReadChoice.CostHeading(column.Name))],
            };
        }

        // On a sheet called Time, the column "Cost" or "Minutes" holds the times.
        bool takesTitlesRole = !casting.HasChoice && leaders is [var only]
            && (title.IsFollowers() ? !columns.Exists(column => column.Word.IsFollowers()) : title.IsLimit() && only.Word == Word.None);
        foreach (Line column in columns)
        {
            Role? role = !leaders.Contains(column) ? RoleBeside(list, column, leaders)
                : !takesTitlesRole ? Role.Leader
                : title.IsLimit() ? (title == Word.Limit ? Role.Capacity : Role.Minimum)
                : Casting.FollowersRole(title);
            if (role is { } found)
            {
                Word word = WordOf(column) == Word.None && title is Word.Profit or Word.Distance ? title : WordOf(column);
                casting.Add(found, new ListFigures(list, column) { Word = word });
            }
        }
    }

    /// <summary>Whether Solver changes or reads a column, or it gives the amounts.</summary>
    private bool IsTaken(LaneList list, Line column)
    {
        Cell last = list.Grid[list.Area.Bottom, column.At];
        return list.Grid.SolverCells.Exists(area => area.Contains(last)) || reading.Ledger.Has(last)
            || blocks.Offers.Any(offer => offer.List == list && offer.At == column.At);
    }

    /// <summary>The columns with the best claim to be the leader's figures.</summary>
    private List<Line> FindLeaders(List<Line> columns, bool mayGuess)
    {
        if (casting.HasChoice)
        {
            return columns.FindAll(column => casting.IsChosen(column.Name));
        }

        Predicate<Line>[] likeliestFirst =
        [
            column => WordOf(column) is Word.Cost or Word.Profit && !IsPerDistance(column) && !IsSurcharge(column),
            column => column.Word == Word.Distance && !IsPerDistance(column),
            column => column.Word is Word.Cost or Word.Distance,
            column => mayGuess && column.Word is Word.CarrierCost or Word.Revenue,
            column => mayGuess && column.Standing == Standing.Firm && WordOf(column).IsNeutral()
                && Vocabulary.Suggested(column.Name) == Word.Cost,
            column => mayGuess && column.Standing == Standing.Firm && WordOf(column) == Word.None,
            column => mayGuess && column.Word == Word.Time && blocks.LaneLists.Count == 1 && !blocks.HasCoordinates,
        ];
        return likeliestFirst.Select(columns.FindAll).FirstOrDefault(found => found.Count > 0, []);
    }

    private Role? RoleBeside(LaneList list, Line column, List<Line> leaders)
    {
        bool besideDistances = leaders is [var leader] && Vocabulary.IsDistance(leader.Name);
        bool addsToCosts = leaders is [{ Word: not Word.Profit }] && !casting.HasChoice;
        return WordOf(column) switch
        {
            Word.FollowerCost or Word.CarrierCost => Role.FollowerCost,
            Word.Time => Role.Time,
            Word.Limit => Role.Capacity,
            Word.Supply when Vocabulary.Mentions(column.Name, Part.Capacity) => Role.Capacity,
            Word.Minimum when !MayBeMinutes(list, column) => Role.Minimum,
            Word.Revenue when addsToCosts
                && (Vocabulary.IsPerItem(column.Name) || !list.Columns.Exists(other => other.Word == Word.Quantity)) =>
                Role.Revenue,
            _ when besideDistances && IsPerDistance(column) => Role.Rate,
            _ when addsToCosts && IsSurcharge(column) => Role.Surcharge,
            _ => null,
        };
    }

    //   From | To | Km | Min
    private static bool MayBeMinutes(LaneList list, Line column) =>
        column.Name.TrimEnd('.').Equals("min", StringComparison.OrdinalIgnoreCase)
        && list.Columns.Exists(other => Vocabulary.IsDistance(other.Name))
        && !list.Columns.Exists(other => other.Word is Word.Limit or Word.Time);
}

using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Tells the user what the input holds that the problem does not, so that no misreading is silent.</summary>
internal sealed class Omissions(Blocks blocks, Casting casting, PlaceList[] sides)
{
    private const int MostNamed = 5;

    private readonly List<Amounts> offers = [.. sides.SelectMany(side => side.Offers)];

    public void Report(List<string> origins, List<string> warnings)
    {
        warnings.AddRange(sides.SelectMany(OddPlaces));
        HashSet<Grid> used = [.. offers.Select(offer => offer.Names.Grid), .. casting.Costs.Select(costs => costs.Grid)];
        used.UnionWith(casting.Followers.Select(follower => follower.Figures.Grid));
        foreach (SheetLayout sheet in blocks.Sheets.Where(sheet => sheet.Grid.CellCount > 0))
        {
            Grid grid = sheet.Grid;
            List<Table> unread = sheet.Tables.FindAll(table => !casting.Accounted.Contains(table) && !offers.Exists(offer => offer.Table == table));
            if (casting.Followers.Count == 0 && MentionsOfFollower(sheet, unread, used.Contains(grid)).FirstOrDefault() is { } mention)
            {
                throw new InputException(
                    mention,
                    "the follower's figures are announced here, but no table of them names the sources and destinations",
                    "Give it a row per source and a column per follower's destination, or remove it");
            }

            if (used.Contains(grid) || sheet.Settings.Count > 0)
            {
                IEnumerable<Cell> figures = sheet.Strays.Where(cell => cell.IsFigure).Concat(NamelessLines(grid));
                warnings.AddRange(unread.Select(table => table.Place).Concat(figures.Select(cell => cell.Place)).Take(MostNamed)
                    .Select(place => $"The figures at {place} were not read."));
                origins.AddRange(grid.Remark is null ? [] : [grid.Remark]);
            }
            else if (grid.Sheet is null)
            {
                warnings.Add($"Nothing was read from {grid.File.Name}.");
            }
            else
            {
                origins.Add($"nothing from the sheet {Quote(grid.Sheet)}");
            }
        }
    }

    private static IEnumerable<string> OddPlaces(PlaceList places)
    {
        IReadOnlyList<string> names = places.Names.Names;
        if (names.Where((_, at) => !places.HasLanes(at)).ToList() is [_, ..] cutOff)
        {
            yield return $"No lane is listed for the {places.Kind}{(cutOff.Count > 1 ? "s" : "")} {QuoteAll(cutOff)}.";
        }

        if (places.Headings.Where(name => name.Text is not ['\'', ..] && Vocabulary.MentionsTotal(name.Text)).ToList() is [_, ..] totals)
        {
            yield return $"The {places.Kind}s include {QuoteAll(totals.Select(name => name.Text))}. Head a line of totals just Total, "
                + "and put an apostrophe before a place of such a name.";
        }

        // Where a list of lanes repeats the amounts, a slip in a name makes a new place, with an amount of its own.
        if (places.Offers.Exists(offer => offer.Table is null)
            && names.GroupBy(name => string.Concat(name.Where(char.IsLetterOrDigit)), StringComparer.OrdinalIgnoreCase).FirstOrDefault(group => group.Count() > 1) is { } alike)
        {
            yield return $"{QuoteAll(alike)} were read as different {places.Kind}s.";
        }
    }

    private static IEnumerable<string> MentionsOfFollower(SheetLayout sheet, List<Table> unread, bool isUsed) =>
        sheet.Strays.Where(cell => cell.Word == Word.FollowerCost).Select(cell => cell.Place)
            .Concat(unread.Where(table => table.Columns.Places.Exists(column => column.Word == Word.FollowerCost)).Select(table => table.Place))
            .Concat(!isUsed && Vocabulary.Of(sheet.Grid.Sheet ?? "").IsFollowers() ? [sheet.Grid.PlaceOf(default)] : []);

    /// <summary>A line with no name at the edge of the costs may be totals, or a place that lost its name.</summary>
    private IEnumerable<Cell> NamelessLines(Grid grid) =>
        casting.Costs[0] is TableFigures { Table: var table } && table.Grid == grid && !table.HasMargin(Word.Sign)
            ? ((Axis[])[table.Rows, table.Columns]).SelectMany(axis => axis.Margins
                .Where(line => line.Word == Word.None && !offers.Exists(offer => offer.Names == table.Across(axis) && offer.At == line.At))
                .Select(line => axis[line, table.Across(axis).Places[0].At]))
            : [];
}

using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Words the refusal of input that lacks a part of a problem: what is missing, and what was found.</summary>
internal static class Causes
{
    private const int MostListed = 4;

    public static InputException NoAmounts(Blocks blocks)
    {
        (string fault, string line) = blocks.Lacking switch
        {
            [Word.Supply] => ("no supplies were found", "a column headed Supply"),
            [Word.Demand] => ("no demands were found", "a row headed Demand"),
            _ => ("no supplies and no demands were found", "a column headed Supply and a row headed Demand"),
        };
        var refusal = new InputException(
            blocks.Place,
            fault + Found(blocks),
            $"Give the table {line}, or add a list of names and amounts under such a heading, here or in another file"
                + (blocks is { Lacking.Length: > 1, LaneLists: [] } ? ". If it is an assignment, write Assignment above it" : ""));
        return SeveralProblems.Behind(blocks, refusal) ?? refusal;
    }

    /// <summary>Refuses input that has no costs, unless coordinates can stand in for them and nothing else was meant to.</summary>
    public static void RequireCosts(Casting casting, ReadOptions options)
    {
        Blocks blocks = casting.Blocks;
        if (casting[Role.Leader].Count > 0)
        {
            return;
        }

        if (options.CostHeading is { } heading)
        {
            throw new InputException(
                blocks.Place,
                $"no table or column of lanes is headed {Quote(heading)}{Found(blocks)}",
                "Check --cost-heading");
        }

        List<Table> unused = [.. blocks.Tables.Where(table => !casting.Matrices.ContainsKey(table) && !blocks.OffersAmounts(table))];
        foreach (InputException misnamed in unused.Where(table => blocks.Fit(table) == (0, 0))
            .SelectMany(table => Misnamed(table, blocks)))
        {
            throw misnamed;
        }

        bool costsWereMeant = blocks.LaneLists.Exists(list => !casting.All.Any(figures => figures.Block == list))
            || unused.Exists(table => table.Role.IsLaneFigure() || blocks.Fit(table) != (0, 0));
        if (!blocks.HasCoordinates || costsWereMeant)
        {
            throw new InputException(
                blocks.Place,
                (casting.HasFollower ? "the carrier's figures were found, but not your costs" : "no costs were found") + Found(blocks),
                "Add a table with a row per source and a column per destination, a list headed From, To, Cost, or "
                    + "coordinates for every place; "
                    + "or name the costs with --cost-heading");
        }
    }

    /// <summary>A table with known names on one side only was most likely meant as the costs.</summary>
    private static IEnumerable<InputException> Misnamed(Table table, Blocks blocks)
    {
        foreach (Axis axis in table.Axes)
        {
            bool sources = Blocks.Hits(axis.Places, blocks.Sources) > 0;
            Axis other = table.Across(axis);
            if ((sources || Blocks.Hits(axis.Places, blocks.Destinations) > 0) && other.Places is [var line, _, ..]
                && !other.Places.Exists(line => line.Word.IsCoordinate()))
            {
                yield return (sources ? blocks.Destinations : blocks.Sources)
                    .Unknown(other.Heading(line).Place, sources ? "destination" : "source", line.Name);
            }
        }
    }

    private static string Found(Blocks blocks)
    {
        string Describe(Amounts offer) => $"{(offer.Side == Word.Supply ? "supplies" : "demands")} at "
            + offer.Names.Grid.PlaceOf(Area.Between(offer[offer.Names.Places[0]], offer[offer.Names.Places[^1]]));
        string Headed(IEnumerable<Line> columns) =>
            columns.Any(line => line.Name.Length > 0) ? $" headed {QuoteAll(columns.Select(line => line.Name))}" : "";
        string[] parts =
        [
            .. blocks.Offers.Where(offer => offer.Names.Places.Count > 0).DistinctBy(offer => offer.Side).Select(Describe),
            .. blocks.LaneLists.Select(list => $"a list of lanes at {list.Grid.PlaceOf(list.Area)}{Headed(list.Columns)}").Concat(
                blocks.Tables.Where(table => table.Columns.Places.Count > 0)
                    .Select(table => $"a table at {table.Place}{Headed(table.Columns.Places)}"))
                .Take(MostListed),
        ];
        return parts.Length == 0
            ? ", and no table of figures"
            : $". There {(parts is [['a', ..]] ? "is" : "are")} {string.Join("; ", parts)}";
    }
}

using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Why a line is thought to hold amounts, best reason first.</summary>
internal enum Reason
{
    Heading,
    TotalHeading,
    Title,
    Position,
}

/// <summary>A line of cells that offers the supplies or the demands of some places.</summary>
/// <param name="Side">Supply or Demand.</param>
/// <param name="Names">The places.</param>
/// <param name="At">The line across them that holds the amounts.</param>
/// <param name="Reason">Why it is thought to.</param>
/// <param name="Table">The table that it is part of; null in a list of lanes, where places repeat.</param>
internal sealed record Amounts(Word Side, Axis Names, int At, Reason Reason, Table? Table)
{
    /// <summary>Whether it is one of two columns, supply and demand, of a list that mixes both kinds of place.</summary>
    public bool IsMixed { get; init; }

    /// <summary>The same amounts under a list's other columns of names, since the costs may know a place by its code or by its name.</summary>
    public IEnumerable<Amounts> UnderOtherNames()
    {
        bool isList = Table is not null && Names == Table.Rows && !Names.Margins.Exists(margin => margin.Word.IsAmount());
        foreach (Line column in isList ? Table!.Columns.Places.Where(column => column.Word.IsPlace() || column.Word == Word.Name).Take(4) : [])
        {
            var names = new Axis(Names.Grid, isRows: true, column.At);
            names.Places.AddRange(Names.Places.Select(row => Line.Of(row.At, names.Heading(row), row.Standing)));
            yield return this with { Names = names };
        }
    }

    public static IEnumerable<Amounts> Headed(Table table)
    {
        foreach (Axis names in (Axis[])[table.Rows, table.Columns])
        {
            Axis across = table.Across(names);
            foreach (Line margin in across.Margins.Where(margin => margin.Word.IsAmount() && names.Places.Count > 0 && !IsBoundedByNext(names, across, margin)))
            {
                // In "Production <= Capacity" the first is what the plan uses.
                bool total = margin.Word is Word.TotalSupply or Word.TotalDemand || across.HasSignAt(margin.At + 1);
                yield return new Amounts(margin.Word.Side(), names, margin.At, total ? Reason.TotalHeading : Reason.Heading, table)
                {
                    IsMixed = across.HasMargin(Word.Supply) && across.HasMargin(Word.Demand),
                };
            }
        }
    }

    /// <summary>The one line of figures in a list whose title, sheet or file says what they are.</summary>
    public static IEnumerable<Amounts> Titled(Table table)
    {
        Word side = table.Titles.Select(title => title.Text).Append(table.Grid.Sheet ?? "").Append(table.Grid.FileWords)
            .Select(Vocabulary.Suggested).FirstOrDefault(word => word is Word.Supply or Word.Demand);
        Line[] figures = [.. table.Columns.Places.Where(column => column.Standing == Standing.Firm && column.Word == Word.None)];
        Line[] quantities = [.. table.Columns.Places.Where(column => column.Word == Word.Quantity)];
        Word places = table.RowsAreDestinations is { } destinations ? (destinations ? Word.Destination : Word.Source)
            : table.Titles.Select(title => title.Word).Append(table.Grid.Word).FirstOrDefault(word => word is Word.Source or Word.Destination);
        if (side == Word.None && quantities.Length == 1 && places != Word.None)
        {
            side = places == Word.Destination ? Word.Demand : Word.Supply;
        }

        return side == Word.None || Headed(table).Any() || table.Role.IsFollowers() ? []
            : (quantities.Length > 0 ? quantities : figures) is [var column] ? [new Amounts(side, table.Rows, column.At, Reason.Title, table)]
            : table.Rows.Places is [var row] ? [new Amounts(side, table.Columns, row.At, Reason.Title, table)]
            : [];
    }

    /// <summary>Figures with no heading at a table's edge, or past its signs.</summary>
    public static IEnumerable<Amounts> Unlabelled(Table table, bool rowsAreDestinations)
    {
        foreach (Axis names in (Axis[])[table.Rows, table.Columns])
        {
            Axis across = table.Across(names);
            Line[] lines = [.. across.Margins.Where(margin => margin.Word == Word.None && !across.HasSignAt(margin.At + 1))];
            if (lines is [var line] && names.Places.Count > 0 && (across.HasSignAt(line.At - 1) || (across.Places.Count > 0 && !Shipments.AreMarked(table))))
            {
                yield return new Amounts(names.IsRows == rowsAreDestinations ? Word.Demand : Word.Supply, names, line.At, Reason.Position, table);
            }
        }
    }

    /// <summary>The amounts that a list of lanes repeats: each different pair of a name and an amount.</summary>
    public static IEnumerable<Amounts> Repeated(LaneList list)
    {
        foreach (Line column in list.Columns.Where(column => column.Word.IsAmount()))
        {
            bool supply = column.Word.Side() == Word.Supply;
            var names = new Axis(list.Grid, isRows: true, supply ? list.From : list.To);
            HashSet<(int, int)> seen = [];
            HashSet<(string, string)> spelt = [];
            foreach (int row in list.Rows.Where(list.IsLane))
            {
                (Cell name, Cell amount) = (list.Grid[row, supply ? list.From : list.To].Shown, list.Grid[row, column.At].Shown);
                if (!amount.IsEmpty && (name.Code >= 0 && amount.Code >= 0 ? seen.Add((name.Code, amount.Code)) : spelt.Add((name.Text, amount.Text))))
                {
                    names.Places.Add(Line.Of(row, name));
                }
            }

            if (names.Places.Count > 0)
            {
                yield return new Amounts(column.Word.Side(), names, column.At, Reason.Heading, null);
            }
        }
    }

    /// <summary>In "Production ≤ Limit" the sign shows that the known word is on what the plan uses, and the unknown one on the amounts.</summary>
    private static bool IsBoundedByNext(Axis names, Axis across, Line margin) =>
        across.HasSignAt(margin.At + 1) && across.Margins.Exists(next => next.At == margin.At + 2 && next.Word == Word.None)
        && names[names.Places[0], margin.At + 1].Text.AsSpan().ContainsAny(margin.Word.Side() == Word.Supply ? "<≤" : ">≥");
}

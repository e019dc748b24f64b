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
    private const int MostColumnsOfNames = 4;

    /// <summary>Whether it is one of two columns, supply and demand, of a list that mixes both kinds of place.</summary>
    public bool IsMixed { get; init; }

    /// <summary>The list of lanes that repeats it, if one does.</summary>
    public LaneList? List { get; init; }

    public string Heading { get; init; } = "";

    /// <summary>Whether it was picked from a list of all a network's places, where a minus sign only tells the side.</summary>
    public bool IsOfNodes { get; init; }

    /// <summary>The line to take off it, for a place in a network that has both a supply and a demand.</summary>
    public int? Less { get; init; }

    /// <summary>Whether it is headed as a capacity, which for a place that goods pass through is no supply.</summary>
    public bool IsCapacity => Side == Word.Supply && Vocabulary.Mentions(Heading, Part.Capacity | Part.Most);

    /// <summary>"Min supply" or "Max demand": the other end of a range, if another line gives the amounts.</summary>
    public bool IsOtherBound => Vocabulary.BoundIn(Heading) == (Side == Word.Supply ? Part.Least : Part.Most);

    /// <summary>The lines that name a place, or may.</summary>
    public IEnumerable<Line> Places => Names.Places.Where(line => line.Standing == Standing.Firm || !this[line].IsEmpty);

    public Cell this[Line place] => Names[place, At].Shown;

    /// <summary>Whether it is the same line of cells, perhaps under other names.</summary>
    public bool HasCellsOf(Amounts other) => this[Names.Places[0]] == other[other.Names.Places[0]];

    /// <summary>
    /// The same amounts under a list's other columns of names, since the costs may know a place by its code or by its name.
    /// </summary>
    public IEnumerable<Amounts> UnderOtherNames()
    {
        bool isList = Table is not null && Names == Table.Rows && !Names.Margins.Exists(margin => margin.Word.IsAmount());
        IEnumerable<Line> others = isList
            ? Table!.Columns.Places.Where(column => column.Word.IsPlace() || column.Word == Word.Name)
            : [];
        foreach (Line column in others.Take(MostColumnsOfNames))
        {
            var names = new Axis(Names.Grid, isRows: true, column.At);
            names.Places.AddRange(Names.Places.Select(row => Line.Of(row.At, names.Heading(row), row.Standing)));
            yield return this with { Names = names };
        }
    }

    public static IEnumerable<Amounts> Headed(Table table)
    {
        foreach (Axis names in table.Axes)
        {
            Axis across = table.Across(names);
            bool HoldsAmounts(Line margin) =>
                margin.Word.IsAmount() && names.Places.Count > 0 && !IsBoundedByNext(names, across, margin);
            foreach (Line margin in across.Margins.Where(HoldsAmounts))
            {
                // In "Production <= Capacity" the first is what the plan uses.
                bool total = margin.Word is Word.TotalSupply or Word.TotalDemand || across.HasSignAt(margin.At + 1);
                yield return new Amounts(margin.Word.Side(), names, margin.At, total ? Reason.TotalHeading : Reason.Heading, table)
                {
                    Heading = margin.Name,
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
        Line[] figures = [.. table.Columns.Firm.Where(column => column.Word.IsNeutral())];
        Line[] quantities = [.. table.Columns.Places.Where(column =>
            column.Word == Word.Quantity || Vocabulary.IsMostQuantity(column.Name))];
        side = side == Word.None && quantities.Length == 1 ? SideOfRows(table) : side;

        return side == Word.None || Headed(table).Any() || table.Role.IsFollowers() ? []
            : (quantities.Length > 0 ? quantities : figures) is [var column]
                ? [new Amounts(side, table.Rows, column.At, Reason.Title, table)]
            : table.Rows.Places is [var row] ? [new Amounts(side, table.Columns, row.At, Reason.Title, table)]
            : [];
    }

    /// <summary>Supply or Demand, if a list's caption, title, sheet or file says what kind of place it lists.</summary>
    public static Word SideOfRows(Table table)
    {
        Word places = table.RowsAreDestinations is { } destinations ? (destinations ? Word.Destination : Word.Source)
            : table.Titles.Select(title => title.Word).Append(table.Grid.Word)
                .FirstOrDefault(word => word is Word.Source or Word.Destination);
        return places == Word.None ? Word.None : places == Word.Source ? Word.Supply : Word.Demand;
    }

    /// <summary>Figures with no heading at a table's edge, or past its signs.</summary>
    public static IEnumerable<Amounts> Unlabelled(Table table, bool rowsAreDestinations)
    {
        foreach (Axis names in table.Axes)
        {
            Axis across = table.Across(names);
            Line[] lines = [.. across.Margins.Where(margin => margin.Word == Word.None && !across.HasSignAt(margin.At + 1))];
            bool bordersCosts = across.Places.Count > 0 && !Shipments.AreMarked(table);
            if (lines is [var line] && names.Places.Count > 0 && (across.HasSignAt(line.At - 1) || bordersCosts))
            {
                Word side = names.IsRows == rowsAreDestinations ? Word.Demand : Word.Supply;
                yield return new Amounts(side, names, line.At, Reason.Position, table);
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
                bool sharesCodes = name.Code >= 0 && amount.Code >= 0;
                if (!amount.IsEmpty && (sharesCodes ? seen.Add((name.Code, amount.Code)) : spelt.Add((name.Text, amount.Text))))
                {
                    names.Places.Add(Line.Of(row, name));
                }
            }

            if (names.Places.Count > 0)
            {
                yield return new Amounts(column.Word.Side(), names, column.At, Reason.Heading, null)
                {
                    List = list,
                    Heading = column.Name
                };
            }
        }
    }

    /// <summary>
    /// In "Production ≤ Limit" the sign shows that the known word is on what the plan uses, and the unknown one on the amounts.
    /// </summary>
    private static bool IsBoundedByNext(Axis names, Axis across, Line margin) =>
        across.HasSignAt(margin.At + 1) && across.Margins.Exists(next => next.At == margin.At + 2 && next.Word == Word.None)
        && names[names.Places[0], margin.At + 1].Text.AsSpan().ContainsAny(margin.Word.Side() == Word.Supply ? "<≤" : ">≥");
}

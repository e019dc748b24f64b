namespace Stackhaul.Files.Spreadsheets.Cells;

/// <summary>A label that sets something for the whole problem, and the cell of its value.</summary>
internal readonly record struct Setting(string Key, Cell Label, Cell Value);

/// <summary>The keys of a problem's options in a sheet, where each has its value in the cell to its right.</summary>
internal static class Settings
{
    public const string Name = "Problem name";
    public const string Surplus = "Surplus";
    public const string Unit = "Unit";
    public const string Currency = "Currency";
    public const string DistanceUnit = "Distance unit";

    /// <summary>What turns distances into money. It has many labels, such as "Cost per mile".</summary>
    public const string Rate = "Rate";

    /// <summary>One capacity for every lane, under any label such as "Common arc capacity".</summary>
    public const string LaneCapacity = "Lane capacity";

    /// <summary>A long label runs on over the empty cells beside it.</summary>
    private const int WidestLabel = 4;

    private static readonly string[] Keys = [Name, Surplus, Unit, Currency, DistanceUnit];

    public static string? KeyOf(string text) =>
        Array.Find(Keys, key => text.AsSpan().TrimEnd(": ").Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>The setting that starts at a cell, if one does. "Unit: tons" and "Surplus: 25" are only notes.</summary>
    public static Setting? At(Cell label)
    {
        if (label.Kind != CellKind.Text)
        {
            return null;
        }

        if (KeyOf(label.Text) is not { } key)
        {
            return LoneFigure(label) is { } figure && KeyOfFigure(label) is { } other ? new Setting(other, label, figure) : null;
        }

        (Cell value, Cell after) = (label.Beside(1), label.Beside(2));
        bool fits = key switch
        {
            Name => true,
            Unit => value.IsFigure && !after.IsFigure,
            _ => value.IsText && after.IsEmpty,
        };
        return fits ? new Setting(key, label, value) : null;
    }

    private static string? KeyOfFigure(Cell label)
    {
        // Every row of a long list comes here, and most names are one word.
        bool isName = label.Text is ['\'', ..] || (label.Word == Word.None && !label.Text.AsSpan().ContainsAny(" /_"));
        return isName ? null : IsRate(label) ? Rate : IsLaneCapacity(label) ? LaneCapacity : null;
    }

    private static bool IsRate(Cell label)
    {
        bool isBare = label.Word == Word.Distance && label.Parts.Has(Part.Rate) && !IsRowOfPlace(label.Below);
        bool mayNameDistance = label.Parts.Has(Part.Cost | Part.Rate | Part.Distance | Part.Freight) || label.Text.Contains('/');
        return isBare || (mayNameDistance && Units.RateIn(label.Text) is not null);
    }

    /// <summary>"Route 7 limit" is about one lane, and a row among places may be a place's.</summary>
    private static bool IsLaneCapacity(Cell label)
    {
        Cell above = label.Above;
        bool saysSo = label.Parts.Has(Part.Lane) && label.Parts.Has(Part.Capacity | Part.Most)
            && !label.Parts.Has(Part.Cost | Part.Distance | Part.Time | Part.Vehicle) && !label.Text.Any(char.IsDigit);
        return saysSo && !IsRowOfPlace(label.Below) && !IsRowOfPlace(above) && !above.Beside(1).IsText;
    }

    // The label above such a row is the corner of a table with one numbered place:
    //   Rate  | 1
    //   North | 3
    private static bool IsRowOfPlace(Cell name) => !name.IsEmpty && name.Word == Word.None && !name.Beside(1).IsEmpty
        && (name.Text is ['\'', ..] || !name.Parts.Has(Part.Cost | Part.Rate | Part.Capacity | Part.Total));

    //   Cost per mile |  | 1.75 | $        or        Cost per mile
    //                                                1.75
    private static Cell? LoneFigure(Cell label)
    {
        int gap = 1;
        while (gap < WidestLabel && label.Beside(gap).IsEmpty)
        {
            gap++;
        }

        Cell value = label.Beside(gap).IsEmpty && label.Beside(-1).IsEmpty && label.Below.Beside(-1).IsEmpty
            && !label.Below.Below.IsFigure
            ? label.Below
            : label.Beside(gap);
        Cell after = value.Beside(1);
        bool standsAlone = after.IsEmpty || (after.IsText && !after.Word.IsAmount() && after.Beside(1).IsEmpty);
        return value.IsFigure && standsAlone ? value : null;
    }
}

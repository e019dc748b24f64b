using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>The kinds of figure that must each be in one unit.</summary>
internal enum Dimension
{
    Amount,

    /// <summary>What the leader pays or earns per item, or the distances that stand for that.</summary>
    Money,
    FollowerCost,

    /// <summary>Times, which are converted, and rates, which name their own units.</summary>
    Any,
}

/// <summary>Watches the units and currencies that cells carry, so that 500 kg is never added to 27 t.</summary>
internal sealed class UnitCheck
{
    private readonly (string Unit, Cell Cell)?[] firstUnits = new (string, Cell)?[(int)Dimension.Any];

    /// <summary>The first currency among the leader's figures.</summary>
    public (string Name, Cell Cell)? Currency { get; private set; }

    /// <summary>The first of them that is in another one.</summary>
    public Cell? OtherCurrency { get; private set; }

    /// <summary>The unit of length that the leader's figures carry, if they are distances.</summary>
    public Length? Length => Currency is null ? Units.LengthOf(firstUnits[(int)Dimension.Money]?.Unit) : null;

    public void Observe(Cell cell, Dimension dimension)
    {
        if (cell.Kind != CellKind.Number || dimension == Dimension.Any)
        {
            return;
        }

        ReadOnlySpan<char> text = cell.Grid.Store.NumberOf(cell.Code, stackalloc char[NumberText.Longest]);
        if (char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1]))
        {
            return;
        }

        var number = new NumberText.Written(text);
        if (dimension == Dimension.Money && !number.Currency.IsEmpty)
        {
            NoteCurrency(number.Currency, cell);
        }

        if (number.Unit is { } unit && (firstUnits[(int)dimension] ??= (unit, cell)) is var first && !Agree(unit, first.Unit))
        {
            throw Mismatch(cell, first.Cell);
        }
    }

    /// <summary>Refuses costs per tonne beside amounts in kilograms.</summary>
    public void CompareCostsWithAmounts()
    {
        static bool MeasuresGoods(string unit) => unit != "item" && Units.LengthOf(unit) is null && Units.SecondsIn(unit) is null;
        if ((firstUnits[(int)Dimension.Money], firstUnits[(int)Dimension.Amount]) is ({ } cost, { } amount)
            && MeasuresGoods(cost.Unit) && MeasuresGoods(amount.Unit) && !Agree(cost.Unit, amount.Unit))
        {
            throw Mismatch(cost.Cell, amount.Cell);
        }
    }

    /// <summary>"t" agrees with "t/day", but "t/day" not with "t/week".</summary>
    private static bool Agree(string one, string other) =>
        one == other || one.StartsWith(other + "/", StringComparison.Ordinal) || other.StartsWith(one + "/", StringComparison.Ordinal);

    private static InputException Mismatch(Cell cell, Cell first) =>
        new(cell.Place, $"{Quote(cell.Text)} is in another unit than {Quote(first.Text)} ({first.Place})",
            "Write them all in one unit");

    private void NoteCurrency(ReadOnlySpan<char> currency, Cell cell)
    {
        if (Currency is not { } first)
        {
            Currency = (currency.ToString(), cell);
        }
        else if (OtherCurrency is null && !currency.SequenceEqual(first.Name) && !Units.AreOneCurrency(currency.ToString(), first.Name))
        {
            OtherCurrency = cell;
        }
    }
}

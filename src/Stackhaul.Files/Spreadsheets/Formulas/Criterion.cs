using System.Globalization;
using System.IO.Enumeration;
using ClosedXML.Parser;

namespace Stackhaul.Files.Spreadsheets.Formulas;

/// <summary>The tests that SUMIF and the lookups make of a cell: a value, text with wildcards, or a sign before a value.</summary>
internal static class Criterion
{
    private static readonly (string Sign, BinaryOperation Operation)[] Signs =
    [
        ("<>", BinaryOperation.NotEqual), ("<=", BinaryOperation.LessOrEqualThan), (">=", BinaryOperation.GreaterOrEqualThan),
        ("<", BinaryOperation.LessThan), (">", BinaryOperation.GreaterThan), ("=", BinaryOperation.Equal), ("", BinaryOperation.Equal),
    ];

    public static bool Holds(BinaryOperation comparison, int order) => comparison switch
    {
        BinaryOperation.Equal => order == 0,
        BinaryOperation.NotEqual => order != 0,
        BinaryOperation.LessThan => order < 0,
        BinaryOperation.LessOrEqualThan => order <= 0,
        BinaryOperation.GreaterThan => order > 0,
        _ => order >= 0,
    };

    public static Func<Value, bool> Of(Value criterion)
    {
        if (criterion.Text is not { } text)
        {
            return cell => Matches(cell, new Value(criterion.AsNumber));
        }

        (string sign, BinaryOperation operation) = Array.Find(Signs, entry => text.StartsWith(entry.Sign, StringComparison.Ordinal));
        string rest = text[sign.Length..];
        Value bound = decimal.TryParse(rest, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? Value.Of(number)
            : new(Text: rest);
        return operation is BinaryOperation.Equal or BinaryOperation.NotEqual
            ? cell => Matches(cell, bound) == (operation == BinaryOperation.Equal)
            : cell => (bound.Text is null ? cell.Number is not null : cell.Text is not null) && Holds(operation, cell.Compare(bound));
    }

    public static bool Matches(Value cell, Value wanted) => wanted.Text switch
    {
        null => cell.Number is not null && cell.Compare(wanted) == 0,
        _ when cell.Number is not null => false,
        var text when text.AsSpan().ContainsAny('*', '?') =>
            FileSystemName.MatchesSimpleExpression(text.Replace(@"\", @"\\", StringComparison.Ordinal).Replace('~', '\\'), cell.Text),
        _ => cell.Compare(wanted) == 0,
    };
}

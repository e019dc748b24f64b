using System.Globalization;
using System.Text.Json;
using Stackhaul.Model;

namespace Stackhaul.Native.Wire;

/// <summary>
/// A NumPy array, read where it lies; or else the texts of figures that no NumPy type holds exactly. Positive infinity is no figure.
/// The array lives only as long as the call that names it, so a job must not read it.
/// </summary>
/// <param name="array">Its type, its size, and its address or its texts.</param>
internal sealed unsafe class Figures(JsonElement array)
{
    // A float32 has no digits after the point from here on, and a cast to decimal would overflow further up.
    private const float LeastWholeSingle = 1 << 23;

    private readonly string? type = array[0].GetString();
    private readonly void* cells = array[2].ValueKind == JsonValueKind.Number ? (void*)array[2].GetInt64() : null;
    private readonly string[]? texts = array[2].ValueKind == JsonValueKind.Array ? Request.TextsIn(array[2]) : null;

    public int Count { get; } = array[1].TryGetInt32(out int count)
        ? count
        : throw new ProblemException($"A table of {array[1]} lanes is too large", $"Split the problem, or merge places");

    private ReadOnlySpan<double> Doubles => new(cells, Count);

    private ReadOnlySpan<float> Singles => new(cells, Count);

    private ReadOnlySpan<long> Wholes => new(cells, Count);

    public decimal? this[int position] => type switch
    {
        "int64" => Wholes[position],
        "float64" => FromFloat(Doubles[position]),
        "float32" => FromFloat(AsPrinted(Singles[position])),
        _ => FromText(texts![position]),
    };

    public decimal At(int position) => this[position] ?? throw Refusal("inf");

    public int IndexAt(int position) => checked((int)Wholes[position]);

    public decimal[] ToArray() => [.. Enumerable.Range(0, Count).Select(At)];

    public LaneTable ToTable(int rows)
    {
        int columns = rows == 0 ? 0 : Count / rows;
        return type switch
        {
            "int64" => WholeTable(rows, columns),
            "float64" => LaneTable.FromFloats(Doubles, rows, columns),
            "float32" => LaneTable.FromFloats(Array.ConvertAll(Singles.ToArray(), AsPrinted), rows, columns),
            _ => LaneTable.FromFunction(rows, columns, (row, column) => this[(row * columns) + column]),
        };
    }

    /// <summary>A float32 that prints as 0.1 stands for a tenth, and not for 0.10000000149. The cast keeps seven digits.</summary>
    private static double AsPrinted(float figure) =>
        Math.Abs(figure) < LeastWholeSingle && (double)(decimal)figure is var brief && (float)brief == figure ? brief : figure;

    private LaneTable WholeTable(int rows, int columns)
    {
        var table = new LaneTableBuilder(rows, columns);
        for (int row = 0; row < rows; row++)
        {
            ReadOnlySpan<long> figures = Wholes.Slice(row * columns, columns);
            for (int column = 0; column < columns; column++)
            {
                table.Set(row, column, figures[column]);
            }
        }

        return table.Build();
    }

    private static decimal? FromFloat(double figure) =>
        double.IsPositiveInfinity(figure) ? null : PrintedFloat.ToDecimal(figure) ?? throw Refusal(figure);

    private static decimal? FromText(string? text) => text is null ? null
        : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal figure) ? figure
        : throw Refusal(text);

    /// <summary>Python then finds the figure, and words this better.</summary>
    private static ProblemException Refusal(object figure) =>
        new($"A figure is {figure}", $"Give a finite number with at most 28 digits before the point");
}

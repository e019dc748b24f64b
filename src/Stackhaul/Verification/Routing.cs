using System.Numerics;

namespace Stackhaul.Verification;

/// <summary>
/// The goods that each column gets from each row, in units, and the most that a limited lane can take. Holds no zero loads.
/// </summary>
internal sealed class Routing(int rows, int columns)
{
    public int Rows => rows;

    public Dictionary<int, BigInteger>[] Into { get; private init; } =
        [.. Enumerable.Range(0, columns).Select(_ => new Dictionary<int, BigInteger>())];

    public Dictionary<(int Row, int Column), BigInteger> Capacities { get; private init; } = [];

    public Routing Copy() => new(rows, 0)
    {
        Into = Array.ConvertAll(Into, loads => new Dictionary<int, BigInteger>(loads)),
        Capacities = Capacities,
    };

    /// <summary>How much more a lane can take; null for no limit.</summary>
    public BigInteger? Room(int row, int column) =>
        Capacities.Count > 0 && Capacities.TryGetValue((row, column), out BigInteger most)
            ? most - Into[column].GetValueOrDefault(row)
            : null;

    public void Add(int row, int column, BigInteger goods)
    {
        if ((Into[column][row] = Into[column].GetValueOrDefault(row) + goods).IsZero)
        {
            Into[column].Remove(row);
        }
    }
}

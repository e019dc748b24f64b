using System.Numerics;

namespace Stackhaul.Verification;

/// <summary>The goods that each column gets from each row, in units. Holds no zeros.</summary>
internal sealed class Routing(int rows, int columns)
{
    public int Rows => rows;

    public Dictionary<int, BigInteger>[] Into { get; private init; } = [.. Enumerable.Range(0, columns).Select(_ => new Dictionary<int, BigInteger>())];

    public Routing Copy() => new(rows, 0) { Into = Array.ConvertAll(Into, loads => new Dictionary<int, BigInteger>(loads)) };

    public void Add(int row, int column, BigInteger goods)
    {
        if ((Into[column][row] = Into[column].GetValueOrDefault(row) + goods).IsZero)
        {
            Into[column].Remove(row);
        }
    }
}

using System.Numerics;
using Stackhaul.Scaling;

namespace Stackhaul.Transport.Simplex;

/// <summary>
/// A four-byte figure for every lane, which is all that a scan reads. Where the costs have more digits, the figures are rough, and
/// the few lanes that they single out are looked up exactly. The sources are the first nodes of the network, and the destinations follow.
/// </summary>
/// <param name="Sources">The number of rows.</param>
/// <param name="Destinations">The number of columns.</param>
/// <param name="Cells">
/// Row by row; <see cref="Closed"/> closes a lane. A problem's table may fill most of the memory, so this may be its own.
/// </param>
/// <param name="Largest">No open cell is further from zero.</param>
internal sealed record CostTable(int Sources, int Destinations, int[] Cells, int Largest)
{
    public const int Closed = int.MaxValue;

    /// <summary>No cell, and no price in a scan, is further from zero. Sums of a few of them still fit.</summary>
    public const int Reach = 1 << 28;

    /// <summary>A rough slack, from a rough cell and two rough prices, is less than this above the true one.</summary>
    public const int Blur = 4;

    public LaneCapacity? Capacity { get; init; }

    /// <summary>The whole costs, if the cells are not those.</summary>
    public LaneCost? Exact { get; init; }

    /// <summary>A rough cell is about its whole cost times this, or else at <see cref="Reach"/> and lower than that.</summary>
    public double Scale { get; init; } = 1;

    public ReadOnlySpan<int> Row(int source) => Cells.AsSpan(source * Destinations, Destinations);

    public bool IsOpen(int source, int destination) => Cells[(source * Destinations) + destination] != Closed;

    /// <summary>An open lane's whole cost.</summary>
    public T Cost<T>(int source, int destination)
        where T : struct, IBinaryInteger<T> =>
        Exact is null
            ? T.CreateTruncating(Cells[(source * Destinations) + destination])
            : T.CreateTruncating(Exact(source, destination)!.Value);

    /// <summary>About the whole cost that so much in the cells stands for.</summary>
    public T Unscaled<T>(int figure)
        where T : struct, IBinaryInteger<T> => Exact is null ? T.CreateTruncating(figure) : T.CreateSaturating(figure / Scale);

    /// <summary>The problem that the cells make as they stand.</summary>
    public CostTable Rounded() => this with { Exact = null, Scale = 1 };
}

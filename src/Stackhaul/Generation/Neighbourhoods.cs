namespace Stackhaul.Generation;

/// <summary>Sorts places into the cells of a grid, to find near ones quickly. Places without locations are all equally near.</summary>
internal sealed class Neighbourhoods
{
    private const int PlacesPerCell = 4;

    // Tries in the nine cells around a place, before any other place will do.
    private const int NearTries = 16;

    private readonly int side;
    private readonly int cellsPerSide;
    private readonly ILookup<int, int> byCell;

    public Neighbourhoods(IPlace[] places, int side)
    {
        (this.side, cellsPerSide) = (side, (int)Math.Sqrt(1 + (places.Length / PlacesPerCell)));
        byCell = Enumerable.Range(0, places.Length)
            .ToLookup(at => places[at].Location is { } point ? Cell(Band(point.X), Band(point.Y)) : 0);
        Order = [.. Enumerable.Range(0, places.Length).OrderBy(at => places[at].Location is { } point ? AlongCurve(point) : 0)];
    }

    /// <summary>The places along a Z-shaped curve, on which most that are near follow each other.</summary>
    public int[] Order { get; }

    /// <summary>Some near places by chance, and then all places, from a random one on.</summary>
    public IEnumerable<int> Around(IPlace place, SeededRandom random)
    {
        for (int tries = 0; tries < NearTries && place.Location is { } point; tries++)
        {
            IEnumerable<int> cell = byCell[Cell(Band(point.X) + random.Between(-1, 1), Band(point.Y) + random.Between(-1, 1))];
            if (cell.Count() is > 0 and int count)
            {
                yield return cell.ElementAt(random.Between(0, count - 1));
            }
        }

        for (int first = random.Between(0, Order.Length - 1), step = 0; step < Order.Length; step++)
        {
            yield return Order[(first + step) % Order.Length];
        }
    }

    private static long AlongCurve(Location point)
    {
        (long x, long y, long interleaved) = ((long)point.X, (long)point.Y, 0);
        for (int bit = 0; (x | y) >> bit != 0; bit++)
        {
            interleaved |= (((x >> bit) & 1) << (2 * bit)) | (((y >> bit) & 1) << ((2 * bit) + 1));
        }

        return interleaved;
    }

    private int Band(double coordinate) => (int)((long)coordinate * cellsPerSide / (side + 1));

    private int Cell(int east, int north) => (uint)east < cellsPerSide && (uint)north < cellsPerSide ? (north * cellsPerSide) + east : -1;
}

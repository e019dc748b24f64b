namespace Stackhaul.Model;

/// <summary>Which lanes a mostly closed table lists, ordered by row and then by column. A lane's position finds its figure.</summary>
/// <param name="RowStarts">Each row's first position, and last the number of lanes.</param>
/// <param name="Columns">The column at each position.</param>
internal sealed record LaneIndex(int[] RowStarts, int[] Columns)
{
    /// <summary>Orders lanes that are given once each. <paramref name="order"/> tells which of them stands at each position.</summary>
    public static LaneIndex Of(int rows, ReadOnlySpan<(int Row, int Column)> lanes, out int[] order)
    {
        int[] starts = new int[rows + 1];
        foreach ((int row, _) in lanes)
        {
            starts[row + 1]++;
        }

        for (int row = 0; row < rows; row++)
        {
            starts[row + 1] += starts[row];
        }

        int[] next = starts[..^1], columns = new int[lanes.Length];
        order = new int[lanes.Length];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            int position = next[lanes[lane].Row]++;
            (columns[position], order[position]) = (lanes[lane].Column, lane);
        }

        for (int row = 0; row < rows; row++)
        {
            Array.Sort(columns, order, starts[row], starts[row + 1] - starts[row]);
        }

        return new LaneIndex(starts, columns);
    }

    /// <summary>A lane's position; below 0 if it is not listed.</summary>
    public int Find(int row, int column) => Array.BinarySearch(Columns, RowStarts[row], RowStarts[row + 1] - RowStarts[row], column);
}

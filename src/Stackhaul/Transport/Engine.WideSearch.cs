using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

// One shortest path of a wide engine (Engine.Wide.cs), from an overdrawn row to one with goods to spare.
internal sealed partial class Engine<T>
{
    /// <summary>Finds the row with goods to spare that is nearest to an overdrawn one, and its distance; -1 if there is none.</summary>
    private int FindTaker(out T level)
    {
        (level, reachedCount) = (T.Zero, 0);
        Array.Clear(seenRows);
        for (int row = 0; row < Rows; row++)
        {
            if (unsent[row] < 0)
            {
                ReachGiver(row, level);
            }
        }

        for (int scanned = 0; ;)
        {
            ReadOnlySpan<ReachedRow<T>> unscanned = reached.AsSpan(scanned, reachedCount - scanned);
            T next = loops.Scan(handOvers, unscanned, rebates, rebateDistances, fresh: scanned == 0, level, nearRows);
            scanned = reachedCount;
            if (!nearRows.HasAnyBut(seenRows))
            {
                if (next >= Limits<T>.Far)
                {
                    return -1;
                }

                loops.Within(rebateDistances, level = next, nearRows);
            }

            for (int word = 0; word < nearRows.Length; word++)
            {
                if ((nearRows[word] & sendingRows[word]) is not 0 and ulong takers)
                {
                    return (word << 6) + BitOperations.TrailingZeroCount(takers);
                }

                nearRows[word] &= ~seenRows[word];
            }

            foreach (int row in nearRows.Members())
            {
                ReachGiver(row, level);
            }
        }
    }

    private void ReachGiver(int row, T level)
    {
        if (!knownHandOvers.Has(row))
        {
            knownHandOvers.Add(row);
            loops.LeastDifferences(LoadedColumns(row), costsByColumn, row, handOvers.AsSpan(row * rowStride, rowStride));
        }

        seenRows.Add(row);
        reachedOrder[reachedCount] = row;
        reached[reachedCount++] = new ReachedRow<T>(row * rowStride, level + rebates[row]);
    }

    /// <summary>Writes the path backwards, as row, column, row and so on to an overdrawn row, and returns its last position.</summary>
    private int TraceHandOvers(int taker, out long amount)
    {
        int step = 0;
        amount = unsent[path[0] = taker];
        while (unsent[taker] >= 0)
        {
            // The first row that explains the distance was reached before the taker was.
            (T sum, int position) = (rebateDistances[taker] + rebates[taker], 0);
            while (reached[position].Offer + handOvers[reached[position].Start + taker] != sum)
            {
                position++;
            }

            int giver = reachedOrder[position], column = LargestHandOver(giver, taker);
            amount = Math.Min(amount, Units(giver, column));
            (path[++step], path[++step], taker) = (column, giver, giver);
        }

        amount = Math.Min(amount, -unsent[taker]);
        return step;
    }

    /// <summary>Among the columns that are cheapest to hand over, the one with the most goods, which saves paths.</summary>
    private int LargestHandOver(int giver, int taker)
    {
        (T difference, int best, long most) = (handOvers[(giver * rowStride) + taker], -1, 0);
        ReadOnlySpan<T> own = Costs(giver), others = Costs(taker);
        foreach (int column in LoadedColumns(giver).Members())
        {
            if (others[column] - own[column] == difference && Units(giver, column) > most)
            {
                (best, most) = (column, Units(giver, column));
            }
        }

        return best;
    }

    private void HandOver(int steps, long amount)
    {
        for (int step = 0; step < steps; step += 2)
        {
            (int taker, int column, int giver) = (path[step], path[step + 1], path[step + 2]);
            if (Units(taker, column) == 0 && knownHandOvers.Has(taker))
            {
                loops.LowerDifferences(column, costsByColumn, taker, handOvers.AsSpan(taker * rowStride, rowStride));
            }

            if (Units(giver, column) == amount)
            {
                knownHandOvers.Remove(giver);
            }

            columnPrices[column] = costs[(taker * Stride) + column] - rebates[taker];
            Load(taker, column, amount);
            Load(giver, column, -amount);
        }

        Mark(sendingRows, path[0], (unsent[path[0]] -= amount) > 0);
        unsent[path[steps]] += amount;
    }
}

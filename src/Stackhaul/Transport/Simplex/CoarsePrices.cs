// First prices for a table whose places lie near each other, as on a map or in an image. Places that have the same nearest landmark
// are merged, and the merged table is solved. Its prices show which way goods must go over long distances, which pivots are slow to
// find out. They only say where the penalties start, so a poor estimate costs time and nothing else.

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Generation;
using Stackhaul.Vectors;

namespace Stackhaul.Transport.Simplex;

internal static class CoarsePrices
{
    private const int PlacesPerGroup = 6;
    private const int FewestPlacesOnASide = 64;
    private const int Probes = 16;

    /// <summary>A price for each node, on the scale of the cells; null if the table is not of that kind.</summary>
    public static int[]? Estimate(CostTable table, long[] balances, Hardware hardware, WorkMeter meter)
    {
        var random = new SeededRandom(seed: 1);
        bool isPlain = table.Capacity is null && table.Largest < CostTable.Reach && balances.Sum() >= 0;
        if (!isPlain || Math.Min(table.Sources, table.Destinations) < FewestPlacesOnASide || !HasNeighbours(table, random))
        {
            return null;
        }

        Groups sources = Groups.Of(NearestColumns(table, Landmarks(table.Destinations, table.Sources, random)));
        Groups destinations = Groups.Of(NearestRows(table, Landmarks(table.Sources, table.Destinations, random)));
        if (MeanRows(table, sources, meter) is not { } meanRows)
        {
            return null;
        }

        long[] merged = [.. sources.Sums(balances.AsSpan(0, table.Sources)), .. destinations.Sums(balances.AsSpan(table.Sources))];
        long penalty = (2L * merged.Length * table.Largest) + 1;
        NetworkSimplex<long> simplex = new TableSimplex<long>(Merged(meanRows, destinations), new LaneList<long>(merged.Length), hardware, meter)
            .Solve(merged, node => node < sources.Count, penalty);
        int[] groupPrices = new int[sources.Count];
        for (int group = 0; group < groupPrices.Length; group++)
        {
            groupPrices[group] = (int)Math.Clamp(simplex.Price(group), 0, CostTable.Reach / 4);
        }

        return Refined(table, meanRows, groupPrices);
    }

    /// <summary>Whether the two destinations that are nearest to a source cost much the same from other sources too.</summary>
    private static bool HasNeighbours(CostTable table, SeededRandom random)
    {
        (long between, long atRandom) = (0, 0);
        for (int probe = 0; probe < Probes; probe++)
        {
            ReadOnlySpan<int> row = table.Row(random.Between(0, table.Sources - 1));
            (int nearest, int second) = row[0] <= row[1] ? (0, 1) : (1, 0);
            for (int column = 2; column < row.Length; column++)
            {
                if (row[column] < row[second])
                {
                    (nearest, second) = row[column] < row[nearest] ? (column, nearest) : (nearest, column);
                }
            }

            for (int other = 0; other < Probes; other++)
            {
                row = table.Row(random.Between(0, table.Sources - 1));
                between += Math.Abs((long)row[nearest] - row[second]);
                atRandom += Math.Abs((long)row[nearest] - row[random.Between(0, row.Length - 1)]);
            }
        }

        return 2 * between < atRandom;
    }

    /// <summary>Some places of one side, in rising order, by which to group those of the other.</summary>
    private static int[] Landmarks(int places, int toGroup, SeededRandom random)
    {
        int[] landmarks = new int[Math.Min(places / 2, toGroup / PlacesPerGroup)];
        for (int index = 0; index < landmarks.Length; index++)
        {
            landmarks[index] =
                random.Between((int)((long)index * places / landmarks.Length), (int)((index + 1L) * places / landmarks.Length) - 1);
        }

        return landmarks;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] NearestColumns(CostTable table, int[] landmarks)
    {
        int[] nearest = new int[table.Sources];
        for (int source = 0; source < nearest.Length; source++)
        {
            ReadOnlySpan<int> row = table.Row(source);
            int least = int.MaxValue;
            for (int index = 0; index < landmarks.Length; index++)
            {
                if (row[landmarks[index]] < least)
                {
                    (least, nearest[source]) = (row[landmarks[index]], index);
                }
            }
        }

        return nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] NearestRows(CostTable table, int[] landmarks)
    {
        (int[] nearest, int[] least) = (new int[table.Destinations], table.Row(landmarks[0]).ToArray());
        for (int index = 1; index < landmarks.Length; index++)
        {
            ReadOnlySpan<int> row = table.Row(landmarks[index]);
            for (int column = 0; column < row.Length; column++)
            {
                if (row[column] < least[column])
                {
                    (least[column], nearest[column]) = (row[column], index);
                }
            }
        }

        return nearest;
    }

    /// <summary>The mean cost from each group of sources to each destination; null if a lane is closed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static CostTable? MeanRows(CostTable table, Groups sources, WorkMeter meter)
    {
        float[] sums = new float[sources.Count * table.Destinations];
        for (int source = 0; source < table.Sources; source++)
        {
            ReadOnlySpan<int> row = table.Row(source);
            Span<float> sum = sums.AsSpan(sources.GroupOf[source] * row.Length, row.Length);
            float share = 1f / sources.Sizes[sources.GroupOf[source]];
            int column = 0;
            for (; column + Vector<int>.Count <= row.Length; column += Vector<int>.Count)
            {
                (new Vector<float>(sum[column..]) + (Vector.ConvertToSingle(new Vector<int>(row[column..])) * share)).CopyTo(sum[column..]);
            }

            for (; column < row.Length; column++)
            {
                sum[column] += row[column] * share;
            }

            meter.Add(row.Length);
            if (row.Contains(CostTable.Closed))
            {
                return null;
            }
        }

        int[] means = GC.AllocateUninitializedArray<int>(sums.Length);
        for (int cell = 0; cell < sums.Length; cell++)
        {
            means[cell] = float.ConvertToIntegerNative<int>(sums[cell]);
        }

        return new CostTable(sources.Count, table.Destinations, means, table.Largest + (table.Largest >> 8) + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static CostTable Merged(CostTable meanRows, Groups destinations)
    {
        (int[] cells, long[] sums) = (new int[meanRows.Sources * destinations.Count], new long[destinations.Count]);
        for (int group = 0; group < meanRows.Sources; group++)
        {
            ReadOnlySpan<int> row = meanRows.Row(group);
            Array.Clear(sums);
            for (int column = 0; column < row.Length; column++)
            {
                sums[destinations.GroupOf[column]] += row[column];
            }

            for (int other = 0; other < sums.Length; other++)
            {
                cells[(group * sums.Length) + other] = (int)(sums[other] / destinations.Sizes[other]);
            }
        }

        return meanRows with { Destinations = destinations.Count, Cells = cells };
    }

    /// <summary>Each destination is priced at the groups' cheapest offer, and each source at what it can best earn from those.</summary>
    private static int[] Refined(CostTable table, CostTable meanRows, int[] groupPrices)
    {
        int[] prices = new int[table.Sources + table.Destinations];
        Span<int> offers = prices.AsSpan(table.Sources);
        offers.Fill(int.MaxValue);
        for (int group = 0; group < groupPrices.Length; group++)
        {
            LowerTo(meanRows.Row(group), groupPrices[group], offers);
        }

        int lowest = int.MaxValue;
        for (int source = 0; source < table.Sources; source++)
        {
            lowest = Math.Min(lowest, prices[source] = BestEarning(table.Row(source), offers));
        }

        foreach (ref int price in prices.AsSpan())
        {
            price = Math.Clamp(price - lowest, -CostTable.Reach / 2, CostTable.Reach / 2);
        }

        return prices;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LowerTo(ReadOnlySpan<int> costs, int price, Span<int> offers)
    {
        for (int column = 0; column < costs.Length; column++)
        {
            if (costs[column] + price < offers[column])
            {
                offers[column] = costs[column] + price;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int BestEarning(ReadOnlySpan<int> costs, ReadOnlySpan<int> offers)
    {
        ReadOnlySpan<Vector<int>> costBlocks = MemoryMarshal.Cast<int, Vector<int>>(costs);
        ReadOnlySpan<Vector<int>> offerBlocks = MemoryMarshal.Cast<int, Vector<int>>(offers);
        var most = new Vector<int>(int.MinValue);
        for (int block = 0; block < costBlocks.Length; block++)
        {
            most = Vector.Max(most, offerBlocks[block] - costBlocks[block]);
        }

        int best = int.MinValue;
        for (int slot = 0; slot < Vector<int>.Count; slot++)
        {
            best = Math.Max(best, Math.Max(most[slot], offers[^(slot + 1)] - costs[^(slot + 1)]));
        }

        return best;
    }

    /// <summary>Each place's group, counted from 0, and each group's number of places.</summary>
    private sealed record Groups(int[] GroupOf, List<int> Sizes)
    {
        public int Count => Sizes.Count;

        public static Groups Of(int[] landmarks)
        {
            (Groups groups, int[] numbers) = (new Groups(new int[landmarks.Length], []), new int[landmarks.Max() + 1]);
            for (int place = 0; place < landmarks.Length; place++)
            {
                if (numbers[landmarks[place]] == 0)
                {
                    groups.Sizes.Add(0);
                    numbers[landmarks[place]] = groups.Count;
                }

                groups.Sizes[groups.GroupOf[place] = numbers[landmarks[place]] - 1]++;
            }

            return groups;
        }

        public long[] Sums(ReadOnlySpan<long> amounts)
        {
            long[] sums = new long[Count];
            for (int place = 0; place < amounts.Length; place++)
            {
                sums[GroupOf[place]] += amounts[place];
            }

            return sums;
        }
    }
}

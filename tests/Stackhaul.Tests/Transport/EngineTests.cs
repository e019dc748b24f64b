using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Transport;

/// <summary>The warm engine against its dual certificate, through long runs of changes.</summary>
public class EngineTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void EveryRepair_EndsWithAProvedPlanOrNoPlanAtAll(int vectorBits)
    {
        for (int seed = 0; seed < 24; seed++)
        {
            Exercise<int>(seed, vectorBits);
            Exercise<long>(seed, vectorBits);
            Exercise<int>(seed, vectorBits, wide: true);
        }

        Exercise<Int128>(0, vectorBits);
    }

    [Fact]
    public void Trials_AllocateNothing()
    {
        var random = new Random(1);
        (Engine<int> engine, _, _) = NewEngine<int>(random, 30, 40, 256, largest: 100, closedPercent: 0);
        engine.Repair(Int128.MaxValue);
        long allocated = 0;
        for (int round = 0; round < 2; round++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int row = 0; row < engine.Rows; row++)
            {
                engine.BeginTrial();
                for (int column = 0; column < engine.Columns / 2; column++)
                {
                    engine.Close(row, column);
                }

                engine.Repair(Int128.MaxValue);
                engine.UndoTrial();
            }

            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, allocated);
    }

    private static void Exercise<T>(int seed, int vectorBits, bool wide = false)
        where T : struct, IBinaryInteger<T>
    {
        var random = new Random(seed);
        (int rows, int columns) = (seed % 4) switch { 0 => (3, 4), 1 => (70, 5), 2 => (5, 70), _ => (17, 18) };

        // Every other run has the largest costs that the type allows, so that its prices drift to the limit and must be brought back.
        long largest = seed % 8 < 4
            ? 3
            : long.CreateSaturating((Limits<T>.Reach / T.CreateChecked(8 * (Math.Min(rows, columns) + 1))) - T.One - T.One) / 2 * 2;
        largest = Math.Min(largest, long.MaxValue / 4);
        (Engine<T> engine, long[] supply, long[] demand) = NewEngine<T>(random, rows, columns, vectorBits, largest, closedPercent: 15);
        if (wide)
        {
            engine.SearchAmongRows();
            engine.Restart();
        }

        for (int step = 0; step < 150; step++)
        {
            int row = random.Next(rows);
            FillRow(engine, row, random, largest, closedPercent: 15);
            engine.Reprice(row);
            if (step % 3 == 0)
            {
                engine.RaiseWaitingColumns();
            }

            if (!RepairAndJudge(engine, supply, demand))
            {
                continue;
            }

            Int128 value = engine.Value;
            engine.BeginTrial();
            for (int closing = 0; closing < rows * columns / 4; closing++)
            {
                (int i, int j) = (random.Next(rows), random.Next(columns));
                if (wide && closing % 2 == 0)
                {
                    engine.Recost(i, j, T.CreateChecked(random.NextInt64(-largest, largest + 1)));
                }
                else if (engine.Costs(i)[j] != Limits<T>.Closed)
                {
                    engine.Close(i, j);
                }
            }

            RepairAndJudge(engine, supply, demand);
            engine.UndoTrial();
            Assert.Equal(value, engine.Value);
            AssertProved(engine, supply, demand);
        }
    }

    private static (Engine<T>, long[], long[]) NewEngine<T>(
        Random random, int rows, int columns, int vectorBits, long largest, int closedPercent)
        where T : struct, IBinaryInteger<T>
    {
        long[] supply = new long[rows], demand = new long[columns];
        for (int item = 0; item < 3 * (rows + columns); item++)
        {
            supply[item < rows ? item : random.Next(rows)]++;
            demand[item < columns ? item : random.Next(columns)]++;
        }

        var engine = new Engine<T>(supply, demand, new WorkMeter(), new Hardware(vectorBits));
        for (int row = 0; row < rows; row++)
        {
            FillRow(engine, row, random, largest, closedPercent);
        }

        engine.Restart();
        return (engine, supply, demand);
    }

    private static void FillRow<T>(Engine<T> engine, int row, Random random, long largest, int closedPercent)
        where T : struct, IBinaryInteger<T>
    {
        for (int column = 0; column < engine.Columns; column++)
        {
            engine.Costs(row)[column] = random.Next(100) < closedPercent
                ? Limits<T>.Closed
                : T.CreateChecked(random.NextInt64(-largest, largest + 1));
        }
    }

    private static bool RepairAndJudge<T>(Engine<T> engine, long[] supply, long[] demand)
        where T : struct, IBinaryInteger<T>
    {
        bool complete = engine.Repair(Int128.MaxValue);
        Assert.Equal(new MaxFlow(supply, demand, (i, j) => engine.Costs(i)[j] != Limits<T>.Closed).Unmet == 0, complete);
        if (complete)
        {
            AssertProved(engine, supply, demand);
        }

        return complete;
    }

    private static void AssertProved<T>(Engine<T> engine, long[] supply, long[] demand)
        where T : struct, IBinaryInteger<T>
    {
        (long[] sent, long[] received, Int128 total, int faults) = (new long[supply.Length], new long[demand.Length], 0, 0);
        for (int i = 0; i < supply.Length; i++)
        {
            for (int j = 0; j < demand.Length; j++)
            {
                (long units, Int128 cost) = (engine.Units(i, j), Int128.CreateChecked(engine.Costs(i)[j]));
                Int128 slack = cost + Int128.CreateChecked(engine.RowPrices[i]) - Int128.CreateChecked(engine.ColumnPrices[j]);
                faults += units < 0 || slack < 0 || (units > 0 && slack != 0) ? 1 : 0;
                (sent[i], received[j], total) = (sent[i] + units, received[j] + units, total + (units * cost));
            }
        }

        Assert.Equal((0, engine.Value), (faults, total));
        Assert.Equal(supply, sent);
        Assert.Equal(demand, received);
    }
}

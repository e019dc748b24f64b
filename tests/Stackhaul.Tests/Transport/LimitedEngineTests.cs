using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Transport;

/// <summary>The warm engine with limits on its lanes, against its dual certificate and a plain maximum flow.</summary>
public class LimitedEngineTests
{
    private const int Seeds = 8;

    [Theory]
    [InlineData(0)]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void EveryRepair_EndsWithAProvedPlanOrNoPlanAtAll(int vectorBits)
    {
        int proved = new Run<Int128>(3, vectorBits).Exercise();
        for (int seed = 0; seed < Seeds; seed++)
        {
            proved += new Run<int>(seed, vectorBits).Exercise() + new Run<long>(seed, vectorBits).Exercise();
        }

        Assert.InRange(proved, 20 * Seeds, int.MaxValue);
    }

    private sealed class Run<T>
        where T : struct, IBinaryInteger<T>
    {
        private readonly Random random;
        private readonly int rows;
        private readonly int columns;
        private readonly long largest;
        private readonly long[] supply;
        private readonly long[] demand;
        private (long Least, long Most)[,] limits;
        private Engine<T> engine;
        private Engine<T> spare;

        public Run(int seed, int vectorBits)
        {
            random = new Random(seed);
            (rows, columns) = (seed % 4) switch { 0 => (3, 4), 1 => (70, 5), 2 => (5, 70), _ => (11, 12) };

            // Every other run has the largest costs that the type allows, so that its prices drift to the limit.
            long widest = long.CreateSaturating(Limits<T>.Reach / T.CreateChecked(8 * (Math.Min(rows, columns) + 1))) - 2;
            largest = seed % 8 < 4 ? 5 : Math.Min(widest, long.MaxValue / 4);
            (supply, demand) = (new long[rows], new long[columns]);
            for (int item = 0; item < 4 * (rows + columns); item++)
            {
                supply[item < rows ? item : random.Next(rows)]++;
                demand[item < columns ? item : random.Next(columns)]++;
            }

            limits = new (long, long)[rows, columns];
            (engine, spare) = (NewEngine(), NewEngine());
            for (int row = 0; row < rows; row++)
            {
                FillRow(row);
                for (int column = 0; column < columns; column++)
                {
                    limits[row, column] = (0, random.Next(3) == 0 ? long.MaxValue : random.Next(1, 5));
                    Assert.True(engine.SetLimits(row, column, 0, limits[row, column].Most));
                }
            }

            engine.Restart();

            Engine<T> NewEngine() => new(supply, demand, new WorkMeter(), new Hardware(vectorBits));
        }

        /// <summary>Changes the problem many times, and returns how often it had a plan.</summary>
        public int Exercise()
        {
            int proved = 0;
            for (int step = 0; step < 60; step++)
            {
                int row = random.Next(rows);
                FillRow(row);
                engine.Reprice(row);
                ChangeLimits();
                if (step % 3 == 0)
                {
                    engine.RaiseWaitingColumns();
                }

                if (step % 7 == 0)
                {
                    spare.CopyFrom(engine);
                    (engine, spare) = (spare, engine);
                }

                if (RepairAndJudge())
                {
                    proved++;
                    MakeTrial();
                }
            }

            return proved;
        }

        private void MakeTrial()
        {
            (Int128 value, var before) = (engine.Value, ((long, long)[,])limits.Clone());
            engine.BeginTrial();
            for (int change = 0; change < rows * columns / 8; change++)
            {
                (int row, int column, T cost) = (random.Next(rows), random.Next(columns), AnyCost());
                if (change % 4 == 0)
                {
                    ChangeLimits();
                }
                else if (change % 4 == 1 && limits[row, column].Least == 0)
                {
                    engine.Close(row, column);
                }
                else if (cost > engine.Costs(row)[column])
                {
                    engine.Raise(row, column, cost);
                }
            }

            RepairAndJudge();
            engine.UndoTrial();
            limits = before;
            Assert.Equal(value, engine.Value);
            AssertProved();
        }

        private T AnyCost() => T.CreateChecked(random.NextInt64(-largest, largest + 1));

        private bool IsOpen(int row, int column) => engine.Costs(row)[column] != Limits<T>.Closed;

        private void FillRow(int row)
        {
            for (int column = 0; column < columns; column++)
            {
                engine.Costs(row)[column] = limits[row, column].Least == 0 && random.Next(15) == 0 ? Limits<T>.Closed : AnyCost();
            }
        }

        private void ChangeLimits()
        {
            (int row, int column) = (random.Next(rows), random.Next(columns));
            long least = IsOpen(row, column) ? random.Next(3) : 0, most = random.Next(4) == 0 ? long.MaxValue : least + random.Next(4);
            if (engine.SetLimits(row, column, least, most))
            {
                limits[row, column] = (least, most);
            }
        }

        private bool RepairAndJudge()
        {
            bool complete = engine.Repair(Int128.MaxValue);
            if (complete)
            {
                AssertProved();
            }
            else
            {
                Assert.False(HasPlan());
            }

            return complete;
        }

        /// <summary>Ships the minimums, and then one unit at a time along any path.</summary>
        private bool HasPlan()
        {
            (long[] unsent, long[] unmet, long[,] units) = ([.. supply], [.. demand], new long[rows, columns]);
            for (int lane = 0; lane < rows * columns; lane++)
            {
                (int row, int column) = Math.DivRem(lane, columns);
                unsent[row] -= units[row, column] = limits[row, column].Least;
                unmet[column] -= units[row, column];
            }

            return Enumerable.Range(0, rows).All(row => Enumerable.Range(0, (int)unsent[row]).All(_ => Send(row, [])));

            bool Send(int row, HashSet<int> seen)
            {
                for (int column = 0; column < columns; column++)
                {
                    if (IsOpen(row, column) && units[row, column] < limits[row, column].Most && seen.Add(column) && MakeRoom(column, seen))
                    {
                        units[row, column]++;
                        return true;
                    }
                }

                return false;
            }

            bool MakeRoom(int column, HashSet<int> seen)
            {
                if (unmet[column] > 0)
                {
                    unmet[column]--;
                    return true;
                }

                for (int row = 0; row < rows; row++)
                {
                    if (units[row, column] > limits[row, column].Least && seen.Add(~row) && Send(row, seen))
                    {
                        units[row, column]--;
                        return true;
                    }
                }

                return false;
            }
        }

        private void AssertProved()
        {
            (long[] sent, long[] received, Int128 total, int faults) = (new long[rows], new long[columns], 0, 0);
            for (int lane = 0; lane < rows * columns; lane++)
            {
                (int row, int column) = Math.DivRem(lane, columns);
                (long units, Int128 cost) = (engine.Units(row, column), Int128.CreateChecked(engine.Costs(row)[column]));
                (long least, long most) = limits[row, column];
                Int128 slack = cost + Int128.CreateChecked(engine.RowPrices[row]) - Int128.CreateChecked(engine.ColumnPrices[column]);
                bool breaksLimits = units < least || units > most || (units > 0 && !IsOpen(row, column));
                faults += breaksLimits || (slack < 0 && units < most) || (slack > 0 && units > least) ? 1 : 0;
                (sent[row], received[column], total) = (sent[row] + units, received[column] + units, total + (units * cost));
            }

            Assert.Equal((0, engine.Value), (faults, total));
            Assert.Equal(supply, sent);
            Assert.Equal(demand, received);
        }
    }
}

using System.Globalization;
using Stackhaul.Networks;
using Stackhaul.Tests.Support;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Networks;

/// <summary>Tables that are scanned, roughly where their costs are long. The exact reduced costs of all lanes are the proof.</summary>
public class FullTableTests
{
    public enum Costs
    {
        Whole,
        Floats,
        NearTies,
        PricedOut,
        HugeGains,
        LongDecimals,
    }

    public static TheoryData<Costs> EveryKind => [.. Enum.GetValues<Costs>()];

    [Theory]
    [MemberData(nameof(EveryKind))]
    public void EveryKindOfCosts_IsProvedOptimal_ToTheLastDigit(Costs kind)
    {
        for (int seed = 0; seed < 16; seed++)
        {
            var random = new Random(seed);
            (int rows, int columns) = (seed % 8) switch { 6 => (9, 150), 7 => (150, 9), _ => (random.Next(40, 100), random.Next(64, 100)) };
            var problem = new Problem(
                Enumerable.Range(0, rows).Select(i => new Source($"S{i}", random.Next(seed % 4 == 1 ? columns : 3 * columns))),
                Enumerable.Range(0, columns).Select(j => new Destination($"D{j}", random.Next(2 * rows))),
                Table(kind, rows, columns, closedShare: seed % 5 == 4 ? 0.3 : 0, random));
            problem = seed % 4 == 2 ? problem.WithCapacity(LaneTable.FromFunction(rows, columns, (_, _) => random.Next(12))) : problem;
            var options = new SolveOptions { AllowShortage = NetworkSolver.LeastShortage(problem) > 0 || seed == 3 };
            AssertProved(
                Solver.Solve(problem, options, new Hardware(128 * (seed % 3 == 0 ? 4 : seed % 3)), TestContext.Current.CancellationToken));
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1e-3, 1)]
    [InlineData(1e-3, 1e9)]
    [InlineData(0, 1e-7)]
    [InlineData(0, 1e-20)]
    [InlineData(0, 1e19)]
    public void ATableOfFloats_HoldsWhatTheyPrintAs(double step, double size)
    {
        var random = new Random(1);
        double[,] floats = new double[40, 40];
        for (int cell = 0; cell < floats.Length; cell++)
        {
            double figure = size * ((200 * random.NextDouble()) - 100);
            floats[cell / 40, cell % 40] =
                cell % 9 == 0 ? double.PositiveInfinity : step == 0 ? figure : Math.Round(figure / step) / (1 / step);
        }

        LaneTable table = LaneTable.FromMatrix(floats), printed = LaneTable.FromFunction(40, 40, (i, j) => Printed(floats[i, j]));
        Assert.Equal(printed.Figures(), table.Figures());
        Assert.Equal(printed.Count, table.Count);
        Assert.InRange(table.Places - printed.Places, 0, step == 0 ? 2 : 0);
        floats[38, 2] = double.NaN;
        Assert.Equal("The figure in row 39, column 3 is NaN", Assert.Throws<ProblemException>(() => LaneTable.FromMatrix(floats)).Fault);
    }

    [Fact]
    public void FloatAmountsAndCosts_AreRoundedWithinTheWarning_AndProved()
    {
        var random = new Random(1);
        decimal Share() => Printed(random.NextDouble() / 30).Value;
        var problem = new Problem(
            Enumerable.Range(0, 70).Select(i => new Source($"S{i}", Share())),
            Enumerable.Range(0, 40).Select(j => new Destination($"D{j}", Share())),
            Table(Costs.Floats, 70, 40, closedShare: 0, random));
        Rounding rounding = FloatRounding.Apply(problem);
        Assert.NotEmpty(rounding.Warnings);
        Assert.InRange(
            problem.Cost.Figures().Max(lane => Math.Abs(lane.Figure - rounding.Problem.Cost[lane.Row, lane.Column].Value)), 1e-28m, 1e-12m);
        AssertProved(Solver.Solve(rounding.Problem, null, TestContext.Current.CancellationToken));
    }

    [Fact]
    public void AnImagePair_TakesFewScans_AsItStartsFromACoarserOne()
    {
        const int Side = 24, Points = Side * Side;
        var problem = new Problem(
            Enumerable.Range(0, Points).Select(point => new Source($"S{point}", 1 + point)),
            Enumerable.Range(0, Points).Select(point => new Destination($"D{point}", Points - point)),
            LaneTable.FromFunction(
                Points, Points, (a, b) => (decimal)(Math.Pow((a % Side) - (b % Side), 2) + Math.Pow((a / Side) - (b / Side), 2))));
        var meter = new WorkMeter();
        Assert.NotNull(NetworkSolver.Solve(problem, allowShortage: false, meter: meter).Plan);
        Assert.InRange(meter.Total, 0, 18 * Points * Points);
        AssertProved(Checked.Solve(problem));
    }

    private static decimal? Printed(double figure) =>
        double.IsInfinity(figure)
            ? null
            : decimal.Parse(figure.ToString(CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);

    private static LaneTable Table(Costs kind, int rows, int columns, double closedShare, Random random)
    {
        (double X, double Y)[] points = [.. Enumerable.Range(0, rows + columns).Select(_ => (random.NextDouble(), random.NextDouble()))];
        double[,] figures = new double[rows, columns];
        for (int cell = 0; cell < figures.Length; cell++)
        {
            (int i, int j) = Math.DivRem(cell, columns);
            double distance = double.Hypot(points[i].X - points[rows + j].X, points[i].Y - points[rows + j].Y);
            figures[i, j] = random.NextDouble() < closedShare ? double.PositiveInfinity : kind switch
            {
                Costs.Whole => Math.Round(100 * distance) - 30,
                Costs.NearTies => Math.Round(5 * distance) + 1 + (random.Next(50) * 1e-15),
                Costs.PricedOut => random.Next(10) == 0 || j == 0 ? 1e12 + random.Next(9) : Math.Round(100 * distance, 2),
                Costs.HugeGains => random.Next(300) == 0 ? -1e12 * random.Next(1, 9) : Math.Round(100 * distance, 2),
                _ => distance - 0.2,
            };
        }

        LaneTable table = LaneTable.FromMatrix(figures);
        return kind == Costs.LongDecimals ? table.Select(lane => lane.Figure) : table;
    }

    private static void AssertProved(Solution solution)
    {
        (Problem problem, Plan plan, ShadowPrices prices) = (solution.Problem, solution.Plan, solution.Prices);
        var loads = plan.Shipments.ToDictionary(lane => (lane.Source, lane.Destination), lane => lane.Quantity);
        foreach ((int row, int column, _) in problem.Cost.Figures())
        {
            (decimal load, decimal? reduced) = (loads.GetValueOrDefault((row, column)), prices.ReducedCost(row, column));
            bool isFull = load == problem.Capacity?[row, column];
            Assert.True(isFull || reduced is null or >= 0, $"Lane {row}, {column} could save {reduced}.");
            Assert.True(
                load == 0 || reduced == 0 || (isFull && (reduced < 0 || plan.Unmet.Count > 0)), $"Lane {row}, {column} loses {reduced}.");
        }

        Assert.All(plan.Unshipped.Zip(prices.Sources), source => Assert.True(source.First > 0 ? source.Second == 0 : source.Second <= 0 || plan.Unmet.Count > 0));
        Assert.Equal(NetworkSolver.LeastShortage(problem), plan.Unmet.Sum(unmet => unmet.Quantity));
        Assert.Equal(
            problem.Destinations.Select(place => place.Demand),
            problem.Destinations.Select((_, j) => plan.Shipments.Where(lane => lane.Destination == j).Sum(lane => lane.Quantity)
                + plan.Unmet.Where(unmet => unmet.Destination == j).Sum(unmet => unmet.Quantity)));
        Assert.DoesNotContain(plan.Unshipped, left => left < 0);
    }
}

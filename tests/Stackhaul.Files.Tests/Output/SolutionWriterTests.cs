using System.Text;
using System.Text.Json;
using ClosedXML.Excel;

namespace Stackhaul.Files.Tests.Output;

public sealed class SolutionWriterTests
{
    // By hand: A fills X and sends its last 2 to Y; B sends 3 to Y and keeps 7. So B's price is 0, Y's 5, A's −3 and X's 4.
    private static readonly Problem Classic =
        new([new("A", 6), new("B", 10)], [new("X", 4), new("Y", 5)], LaneTable.FromRows([1, 2], [6.5m, 5]));

    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void EachFormat_IsAPlanThatReadsBackExactly(string name)
    {
        string[] names = ["=1+1", "a, \"b\"\nc", "Köln 東京", "'quoted", " Total ", "007"];
        var problem = new Problem(
            names.Select(place => new Source(place, 1.25m)),
            names.Select((place, j) => new Destination(place, j == 0 ? 1234567890123456.75m : 1, (Party)(j % 2))),
            LaneTable.FromFunction(6, 6, (i, j) => ((i * j) % 5) - 1.5m),
            new Follower(FollowerGoal.Cost, LaneTable.FromFunction(6, 3, (i, j) => (i + j) % 4)));
        Solution solution = Solve(problem);

        MemoryStream file = Written(solution, name switch { "plan.json" => SolutionWriter.WriteJson, "plan.csv" => SolutionWriter.WriteCsv, _ => SolutionWriter.WriteXlsx });
        ProposedPlan read = PlanReader.Read(InputFile.FromStream(name, file), problem);
        Assert.NotEmpty(solution.Plan.Unmet);
        Assert.Equal(solution.Plan.Unmet, read.Unmet);
        Assert.Equal(solution.Plan.Shipments, read.Shipments.OrderBy(shipment => (shipment.Source, shipment.Destination)));
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void APlaceNamedLikeATotal_KeepsItsRows(string name)
    {
        var problem = new Problem([new("Total", 3), new("1", 2)], [new("2", 2), new("All", 4)], LaneTable.FromRows([1, 2], [3, 3]));
        Solution solution = Solve(problem);

        MemoryStream file = Written(solution, name == "plan.csv" ? SolutionWriter.WriteCsv : SolutionWriter.WriteXlsx);
        ProposedPlan read = PlanReader.Read(InputFile.FromStream(name, file), problem);
        Assert.Equal([new(0, 0, 2), new(0, 1, 1), new(1, 1, 2)], read.Shipments);
        Assert.Equal([new(1, 1)], read.Unmet);
    }

    [Fact]
    public void Workbooks_GoToAStreamThatCannotBeReadBack()
    {
        var problem = new Problem([new("A", 3)], [new("X", 2)], LaneTable.FromRows([[1m]]));
        static InputFile Saved(Action<Stream> write)
        {
            string path = Path.GetTempFileName();
            using (Stream stream = File.OpenWrite(path))
            {
                write(stream);
            }

            var bytes = new MemoryStream(File.ReadAllBytes(path));
            File.Delete(path);
            return InputFile.FromStream("in.xlsx", bytes);
        }

        Assert.Equal(3, ProblemReader.Read([Saved(stream => ProblemWriter.WriteXlsx(problem, stream))]).Problem.Sources[0].Supply);
        Assert.Equal([new(0, 0, 2)], PlanReader.Read(Saved(stream => SolutionWriter.WriteXlsx(Solve(problem), stream)), problem).Shipments);
    }

    [Fact]
    public void Csv_ListsEachShipmentWithItsCost() => Assert.Equal(
        "From,To,Quantity,Cost per item,Cost\nA,X,4,1,4\nA,Y,2,2,4\nB,Y,3,5,15\n",
        Encoding.UTF8.GetString(Written(Solve(Classic), SolutionWriter.WriteCsv).ToArray()));

    [Fact]
    public void Json_HoldsThePricesOfAClassicProblem()
    {
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(Written(Solve(Classic), SolutionWriter.WriteJson));
        Assert.Equal(23, json.GetProperty("leaderCost").GetInt32());
        Assert.Equal(JsonValueKind.Null, json.GetProperty("followerObjective").ValueKind);
        Assert.Equal("""{"sources":[-3,0],"destinations":[4,5]}""", JsonSerializer.Serialize(json.GetProperty("shadowPrices")));
        Assert.Equal("""{"complete":true,"lanes":[{"from":"B","to":"X","reducedCost":2.5}]}""", JsonSerializer.Serialize(json.GetProperty("reducedCosts")));
    }

    [Fact]
    public void Workbook_HoldsTheSameFiguresAsNumbers()
    {
        using var workbook = new XLWorkbook(Written(Solve(Classic), SolutionWriter.WriteXlsx));
        Assert.Equal(
            ["Summary", "Shipments", "Leftovers", "Shadow prices", "Reduced costs"], workbook.Worksheets.Select(sheet => sheet.Name));
        IEnumerable<double> Numbers(string sheet) =>
            workbook.Worksheet(sheet).CellsUsed(cell => cell.Value.IsNumber).Select(cell => cell.GetDouble());
        Assert.Equal([23], Numbers("Summary"));
        Assert.Equal(["Source", "Supply", "Shipped", "Unshipped"], workbook.Worksheet("Leftovers").Row(1).CellsUsed().Select(cell => cell.GetText()));
        Assert.Equal([6, 6, 0, 10, 3, 7], Numbers("Leftovers"));
        Assert.Equal([-3, 0, 4, 5], Numbers("Shadow prices"));
        Assert.Equal([6.5, 2.5], Numbers("Reduced costs"));
    }

    [Fact]
    public void ALargeTable_GivesItsPricesButNoRowPerLane()
    {
        Solution solution = Solve(ProblemGenerator.Generate(new GeneratorOptions { Follower = null, Sources = 200, Destinations = 200 }));
        MemoryStream file = Written(solution, SolutionWriter.WriteJson);
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(file);
        Assert.False(json.GetProperty("reducedCosts").GetProperty("complete").GetBoolean());
        Assert.Equal(200, json.GetProperty("shadowPrices").GetProperty("destinations").GetArrayLength());
        Assert.InRange(file.Length, 1, 100 * (200 + 200));
    }

    [Fact]
    public void AReducedCostBeyondADecimal_IsLeftOut_AndThePlanIsStillWritten()
    {
        Solution solution =
            Solve(new Problem([new("A", 1), new("B", 1)], [new("X", 1), new("Y", 1)], LaneTable.FromRows([-7e28m, 7e28m], [7e28m, 7e28m])));
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(Written(solution, SolutionWriter.WriteJson));
        Assert.Equal(0, json.GetProperty("leaderCost").GetInt32());
        Assert.False(json.GetProperty("reducedCosts").GetProperty("complete").GetBoolean());
        using var workbook = new XLWorkbook(Written(solution, SolutionWriter.WriteXlsx));
        Assert.Equal(-7e28, workbook.Worksheet("Shipments").Cell("E2").GetDouble(), 1e14);
    }

    private static Solution Solve(Problem problem) =>
        Solver.Solve(problem, new SolveOptions { AllowShortage = true }, TestContext.Current.CancellationToken);

    private static MemoryStream Written(Solution solution, Action<Solution, Stream> write)
    {
        var stream = new MemoryStream();
        write(solution, stream);
        stream.Position = 0;
        return stream;
    }
}

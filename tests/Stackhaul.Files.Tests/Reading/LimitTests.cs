using System.Globalization;
using System.Text;
using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Reading;

public sealed class LimitTests
{
    [Fact]
    public void Too_many_lanes_for_a_follower_are_refused_before_the_table_is_made()
    {
        string csv = "From,To,Cost,Supply,Demand,Follower cost\n" + string.Concat(
            Enumerable.Range(0, 10_001).Select(at => $"S{at},D{at},1,1,1,1\n"));
        long before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefused(() => Csv(csv), "100,020,001 lanes", "100,000,000 lanes");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000_000);
    }

    [Fact]
    public void A_file_past_the_size_limit_is_refused_unread()
    {
        string path = Path.GetTempFileName();
        using (var sparse = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, 1, FileOptions.DeleteOnClose))
        {
            sparse.SetLength((1L << 30) + 1);
            AssertRefused(() => ProblemReader.Read(path), "limit of 1 GiB");
        }

        AssertRefused(() => ProblemReader.Read(path), "no such file");
        AssertRefused(() => ProblemReader.Read(Path.GetTempPath()), "is a folder");
    }

    [Fact]
    public void Deep_nesting_and_endless_cells_are_refused()
    {
        AssertRefused(() => Input.Json("{'cost': " + new string('[', 100_000)), "nested deeper than the limit of 32");
        AssertRefused(() => Csv(new string('a', 40_000)), "32,767 characters");
        AssertRefused(() => Csv(" \n"), "it is empty");
    }

    [Fact]
    public void A_large_table_of_different_prices_is_read_exactly_and_with_no_object_per_cell()
    {
        const int side = 600;
        static decimal Price(int row, int column) => ((row * side) + column) / 100m;
        IEnumerable<int> places = Enumerable.Range(0, side);
        var csv = new StringBuilder($",{string.Join(',', places.Select(at => $"D{at}"))},Supply\n");
        csv.AppendJoin("", places.Select(row => $"S{row},{string.Join(',', places.Select(column => Price(row, column).ToString("$0.00", CultureInfo.InvariantCulture)))},1\n"));
        InputFile file = File("in.csv", csv.Append("Demand,").AppendJoin(',', places.Select(_ => 1)).ToString());

        long before = GC.GetAllocatedBytesForCurrentThread();
        LaneTable cost = ProblemReader.Read([file]).Problem.Cost;

        // The pipe's copy, the cells, the table, and a fixed store of the first spellings.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, (32 * side * side) + 30_000_000);
        Assert.True(places.All(row => places.All(column => cost[row, column] == Price(row, column))));
    }
}

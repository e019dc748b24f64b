using System.Globalization;
using System.Text;

namespace Stackhaul.Files.Tests.Reading;

/// <summary>Files made in memory, and problems spelt so that they can be compared.</summary>
internal static class Input
{
    public static InputFile File(string name, byte[] bytes) => InputFile.FromStream(name, new MemoryStream(bytes));

    public static InputFile File(string name, string text) => File(name, Encoding.UTF8.GetBytes(text));

    /// <summary>Reads CSV in which " / " ends a line.</summary>
    public static ReadResult Csv(string text, ReadOptions options = null) =>
        ProblemReader.Read([File("in.csv", text.Replace(" / ", "\n"))], options);

    public static ReadResult Json(string text, ReadOptions options = null) =>
        ProblemReader.Read([File("in.json", text.Replace('\'', '"'))], options);

    public static void AssertRefused(Func<object> read, params string[] mentions)
    {
        string message = Assert.Throws<InputException>(read).Message;
        Assert.All(mentions, mention => Assert.Contains(mention, message));
    }

    /// <summary>"N=5 S=6; A=4 B=7*; 1 2, 3 -; Time 8, 9": sorted by name, with a star on the follower's destinations.</summary>
    public static string Spell(Problem problem)
    {
        int[] from = [.. Enumerable.Range(0, problem.Sources.Count).OrderBy(at => problem.Sources[at].Name, StringComparer.Ordinal)];
        int[] to =
            [.. Enumerable.Range(0, problem.Destinations.Count).OrderBy(at => problem.Destinations[at].Name, StringComparer.Ordinal)];
        bool Followers(int at) => problem.Destinations[at].ServedBy == Party.Follower;
        string Table(IEnumerable<int> columns, Func<int, int, decimal?> figure) =>
            string.Join(", ", from.Select(row => string.Join(' ', columns.Select(column => problem.IsOpen(row, column) ? Number(figure(row, column).Value) : "-"))));
        return string.Join(' ', from.Select(at => $"{problem.Sources[at].Name}={Number(problem.Sources[at].Supply)}")) + "; "
            + string.Join(' ', to.Select(at => $"{problem.Destinations[at].Name}={Number(problem.Destinations[at].Demand)}{(Followers(at) ? "*" : "")}")) + "; "
            + Table(to, (row, column) => problem.Cost[row, column])
            + (problem.Follower is null ? "" : $"; {problem.Follower.Goal} {Table(to.Where(Followers), problem.FollowerFigure)}");
    }

    public static string Number(decimal value) => value.ToString("0.############################", CultureInfo.InvariantCulture);

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static bool Chance(this Random random, int percent) => random.Next(100) < percent;

    public static T[] Shuffled<T>(this Random random, IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];
}

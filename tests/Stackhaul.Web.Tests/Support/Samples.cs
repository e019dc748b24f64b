using System.Text;
using Stackhaul.Files;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Tests.Support;

internal static class Samples
{
    public const string BothTables = """
        {"sources": [{"name": "North", "supply": 80}, {"name": "South", "supply": 70}],
         "destinations": [{"name": "Ash", "demand": 30}, {"name": "Cedar", "demand": 90, "servedBy": "follower"},
                          {"name": "Dale", "demand": 20, "servedBy": "follower"}],
         "cost": [[3, 5, 3], [1, 2, 9]], "followerCost": [[2, 3], [1, 1]], "time": [[4, 1], [2, 8]]}
        """;

    public static readonly Problem Flour = Named("flour");

    /// <summary>Of national size, and far from proved within any test's time.</summary>
    public static byte[] National =>
        field ??= Json(ProblemGenerator.Generate(new() { Sources = 50, Destinations = 2500, Family = ProblemFamily.Uniform }));

    public static Problem Named(string example) => Read(example, Example.All.Single(other => other.Name == example).File.Content);

    public static Problem Read(string name, byte[] content, ReadOptions options = null) =>
        ProblemReader.Read([InputFile.FromStream(name, new MemoryStream(content))], options).Problem;

    public static Problem Read(string text, ReadOptions options = null) => Read("text", Encoding.UTF8.GetBytes(text), options);

    public static byte[] Json(Problem problem, Follower second = null)
    {
        using var stream = new MemoryStream();
        ProblemWriter.WriteJson(problem, stream, second);
        return stream.ToArray();
    }

    /// <summary>A problem's every figure, for comparing.</summary>
    public static string Text(Problem problem, Follower second = null) => Encoding.UTF8.GetString(Json(problem, second));
}

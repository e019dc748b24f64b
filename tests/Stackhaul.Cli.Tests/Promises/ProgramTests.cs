using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Stackhaul.Cli.Tests.Support;

namespace Stackhaul.Cli.Tests.Promises;

/// <summary>A program written against a release keeps working: its types, commands, options, exit codes and JSON keys stay.</summary>
public sealed class ProgramTests
{
    /// <summary>Keys whose values are the same for every best plan.</summary>
    private static readonly string[] Settled =
        ["status", "leaderCost", "bound", "centralizedCost", "ties", "valid", "feasible", "complete"];

    public static TheoryData<string> Libraries => [.. Release.Files("api")];

    public static TheoryData<string> OptionLists =>
        [.. Release.Files(".", "options.txt").SelectMany(file => File.ReadLines(Release.PathOf(file)))];

    public static TheoryData<string, int, string> CommandLines => [.. Release.Files(".", "commands.txt").SelectMany(file =>
        File.ReadLines(Release.PathOf(file)).Select((line, at) => (Path.GetDirectoryName(file), at + 1, line)))];

    /// <summary>An analyzer fails the build unless these two lists are what the library has, so holding them holds the library.</summary>
    [Theory]
    [MemberData(nameof(Libraries))]
    public void No_public_member_has_gone_or_changed(string file)
    {
        string project = Path.Combine(Workspace.Repository, "src", Path.GetFileNameWithoutExtension(file));
        string[] lines = [.. Directory.GetFiles(project, "PublicAPI.*.txt").SelectMany(File.ReadLines)];
        Assert.Empty(File.ReadLines(Release.PathOf(file)).Except(lines));
        Assert.DoesNotContain(lines, line => line.StartsWith("*REMOVED*", StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(OptionLists))]
    public void A_command_keeps_its_options(string list)
    {
        using var workspace = new Workspace();
        string[] words = list.Split(' ');
        string help = workspace.Run(words[0], "--help").Succeeded().Output;
        Assert.All(words[1..], option => Assert.Matches($@"(?m)(^ +|, ){Regex.Escape(option)}[ ,]", help));
    }

    [Theory]
    [MemberData(nameof(CommandLines))]
    public void A_command_line_ends_the_same_and_keeps_its_keys(string release, int number, string line)
    {
        using var workspace = new Workspace();
        string[] words = line.Split(' ');
        string InRelease(string word) => File.Exists(Release.PathOf(release, word)) ? Release.PathOf(release, word) : word;
        Outcome outcome = workspace.Run([.. words[1..].Select(InRelease)]);
        Assert.True(outcome.ExitCode == int.Parse(words[0], CultureInfo.InvariantCulture), $"Exit {outcome.ExitCode}: {outcome.Errors}");
        Assert.All(
            words.Where(word => word.StartsWith("out.", StringComparison.Ordinal)), saved => Assert.Contains(saved, workspace.Files));

        string printed = Release.PathOf(release, "printed", $"{number}.json");
        if (File.Exists(printed))
        {
            (JsonNode old, JsonNode current) = (JsonNode.Parse(File.ReadAllText(printed)), JsonNode.Parse(outcome.Output));
            Assert.Empty(Keys(old, "").Except(Keys(current, "")));
            bool isProblem = old["destinations"] is not null;
            Assert.All(
                old.AsObject().Where(entry => isProblem || Settled.Contains(entry.Key)),
                entry => Assert.True(JsonNode.DeepEquals(entry.Value, current[entry.Key]), $"{entry.Key} is {current[entry.Key]}"));
        }
    }

    /// <summary>The path of every key, and again with the kind of its value unless that is null.</summary>
    private static IEnumerable<string> Keys(JsonNode node, string path) => node switch
    {
        null => [path],
        JsonObject keys => keys.SelectMany(entry => Keys(entry.Value, $"{path}.{entry.Key}")).Append(path),
        JsonArray items => items.SelectMany(item => Keys(item, path + "[]")).Append(path),
        _ => [path, $"{path}: {(node.GetValueKind() == JsonValueKind.False ? JsonValueKind.True : node.GetValueKind())}"],
    };
}

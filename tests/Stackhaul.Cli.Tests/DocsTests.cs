using System.Text.RegularExpressions;
using Stackhaul.Cli.Tests.Support;

namespace Stackhaul.Cli.Tests;

/// <summary>
/// Runs the manual. In a console block, each "$ " line is followed by its standard output, where a line "..." stands for any lines.
/// A page's commands run in order, in one folder that holds a copy of examples/.
/// </summary>
public sealed partial class DocsTests
{
    // How the README runs the command without installing it.
    private const string FromSource = "dotnet run --project src/Stackhaul.Cli -- ";

    public static TheoryData<string> Pages => [.. PageNames];

    public static TheoryData<string> PagesWithCommands => [.. PageNames.Where(page => Read(page).Contains("```console"))];

    private static IEnumerable<string> PageNames =>
        Directory.GetFiles(Path.Combine(Workspace.Repository, "docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path)).Prepend("README.md");

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Commands_PrintWhatThePageShows(string page)
    {
        using var workspace = new Workspace();
        foreach (Match block in ConsoleBlock().Matches(Read(page)))
        {
            Assert.StartsWith("$ ", block.Groups[1].Value, StringComparison.Ordinal);
            foreach (string session in ("\n" + block.Groups[1].Value).Split("\n$ ")[1..])
            {
                string[] lines = session.TrimEnd('\n').Split('\n');
                Outcome outcome = Run(workspace, lines[0]);
                bool shown = lines.Length > 1;
                Assert.True(shown ? outcome.ExitCode is 0 or 1 or 3 : outcome.ExitCode == 0, $"{page}: {lines[0]}\nExit {outcome.ExitCode}: {outcome.Errors}");
                Assert.True(Matches(lines[1..], outcome.Output), $"{page}: {lines[0]}\nprints\n{outcome.Output}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_LeadToFiles(string page)
    {
        string folder = Path.GetDirectoryName(Path.Combine(Workspace.Repository, page));
        Assert.All(
            LocalLink().Matches(Read(page)), link => Assert.True(Path.Exists(Path.Combine(folder, link.Groups[1].Value)), link.Value));
    }

    [Fact]
    public void Readme_ListsEveryPage() => Assert.All(PageNames.Skip(1), page => Assert.Contains($"]({page})", Read("README.md")));

    [Fact]
    public void CommandsPage_NamesEveryCommandAndOption()
    {
        using var workspace = new Workspace();
        string page = Read("docs/commands.md");
        string[] commands = workspace.Run("__suggest", "--", ":").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains("solve", commands);
        foreach (string command in commands)
        {
            Assert.Contains($"## {command}\n", page);
            string[] options = workspace.Run("__suggest", "--", command, ":--").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            Assert.All(options, option => Assert.Matches($"`{option}[` ]", page));
        }
    }

    [Theory]
    [InlineData("a\nb\n", true, "a", "b")]
    [InlineData("a\nb\n", true, "a", "...", "b", "...")]
    [InlineData("a\nb\nc\n", true, "...", "c")]
    [InlineData("a\nb\n", false, "a")]
    [InlineData("a\nab\n", false, "...", "b")]
    [InlineData("a\n", false)]
    public void ShownOutput_MustMatchLineForLine(string output, bool matches, params string[] shown) =>
        Assert.Equal(matches, Matches(shown, output));

    private static string Read(string page) => File.ReadAllText(Path.Combine(Workspace.Repository, page)).ReplaceLineEndings("\n");

    private static bool Matches(string[] shown, string output) => Regex.IsMatch(
        output,
        $@"\A{string.Concat(shown.Select(line => line.Trim() == "..." ? @"(?:.*\n)*?" : Regex.Escape(line) + @"\n"))}\z");

    /// <summary>Runs a line as a shell would: stackhaul and cat, quotes, pipes and a final "> FILE".</summary>
    private static Outcome Run(Workspace workspace, string line)
    {
        string[] redirected = line.Replace(FromSource, "stackhaul ").Split(" > ");
        var outcome = new Outcome(0, "", "");
        foreach (string command in redirected[0].Split(" | "))
        {
            string input = outcome.Succeeded().Output;
            outcome = Word().Matches(command).Select(word => word.Value.Trim('"', '\'')).ToArray() switch
            {
                ["stackhaul", .. var arguments] => workspace.Pipe(input, arguments),
                ["cat", var file] => new Outcome(0, workspace.Read(file).ReplaceLineEndings("\n"), ""),
                _ => throw new NotSupportedException($"A console block runs only stackhaul and cat. Put this in an sh block: {line}"),
            };
        }

        if (redirected is [_, var target])
        {
            workspace.Write(target, outcome.Output);
            return outcome with { Output = "" };
        }

        return outcome;
    }

    [GeneratedRegex(@"^```console\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex(@"\]\(([^):#]+)(?:#[^)]*)?\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex("\"[^\"]*\"|'[^']*'|\\S+")]
    private static partial Regex Word();
}

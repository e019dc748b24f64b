using System.Text.RegularExpressions;
using Stackhaul.Cli.Tests.Support;

namespace Stackhaul.Cli.Tests;

/// <summary>
/// Folders that lie side by side depend on each other one way only. The files just above them are free to use them and be used.
/// A folder is a namespace, so code reaches another only through a using directive or a qualified name. The source is read rather
/// than the compiled code, where constants leave no trace.
/// </summary>
public sealed partial class FolderTests
{
    private static readonly string Source = Path.Combine(Workspace.Repository, "src");

    public static TheoryData<string> Projects => [.. Directory.GetDirectories(Source).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Dependencies_point_one_way(string project)
    {
        string root = Path.Combine(Source, project);
        SourceFile[] files = [.. Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => new SourceFile(Path.GetRelativePath(root, path).Replace('\\', '/'), File.ReadAllText(path)))
            .Where(file => file.Folder is not ["bin" or "obj", ..])];
        Assert.All(files.Where(file => file.Folder.Length > 0),
            file => Assert.Contains($"namespace {NamespaceOf(project, file.Folder)};", file.Code));
        string[] cycles = UsesInCycles(project, files);
        Assert.True(cycles.Length == 0, string.Join('\n', cycles));
    }

    [Theory]
    [InlineData("using P.A;", true)]
    [InlineData("using static P.A.Deep.One;", true)]
    [InlineData("int most = A.Deep.One.Most;", true)]
    [InlineData("int most = global::P.A.Deep.One.Most;", true)]
    [InlineData("/// <see cref=\"A.Deep.One\"/>", false)]
    [InlineData("int most = other.A.Deep.One;", false)]
    public void A_cycle_through_three_folders_is_seen(string code, bool isCycle)
    {
        SourceFile[] files = [new("A/Deep/One.cs", "using P.B; class One;"), new("A/Top.cs", ""),
            new("B/Two.cs", "using P.C;"), new("C/Three.cs", code)];
        Assert.Equal(isCycle ? 3 : 0, UsesInCycles("P", files).Length);
    }

    private static string[] UsesInCycles(string project, SourceFile[] files)
    {
        var folders = files.Where(file => file.Folder.Length > 0).GroupBy(file => NamespaceOf(project, file.Folder))
            .Select(folder => (folder.First().Folder, Mention: MentionOf(folder.Key, folder))).ToList();
        List<Use> uses = [.. files.SelectMany(file => folders.Where(other => other.Mention.IsMatch(file.Code))
            .Select(other => UseOf(file, other.Folder)))
            .OfType<Use>()];
        return [.. uses.Where(use => Reach(use.To, uses).Contains(use.From)).Select(use => $"{use.File} uses {use.To}").Distinct()];
    }

    private static string NamespaceOf(string project, string[] folder) => string.Join('.', [project, .. folder]);

    /// <summary>Matches a using directive for a namespace, or one of its types after any tail of its name.</summary>
    private static Regex MentionOf(string space, IEnumerable<SourceFile> files)
    {
        string[] parts = space.Split('.');
        string tails = string.Join('|', parts.Select((_, at) => string.Join(@"\.", parts[at..])));
        string types = string.Join('|', files.SelectMany(file => Declaration().Matches(file.Code))
            .Select(match => match.Groups[1].Value).Append("_"));
        return new Regex($@"using {Regex.Escape(space)};|(?<![\w.])({tails})\.({types})\b");
    }

    /// <summary>The use between the two folders where their paths part; null if one folder holds the other.</summary>
    private static Use UseOf(SourceFile file, string[] used)
    {
        int shared = file.Folder.AsSpan().CommonPrefixLength(used);
        return shared == file.Folder.Length || shared == used.Length
            ? null
            : new Use(file.Path, string.Join('/', file.Folder[..(shared + 1)]), string.Join('/', used[..(shared + 1)]));
    }

    private static HashSet<string> Reach(string folder, List<Use> uses)
    {
        HashSet<string> reached = [folder];
        while (uses.Exists(use => reached.Contains(use.From) && reached.Add(use.To)))
        {
        }

        return reached;
    }

    [GeneratedRegex(@"\b(?:class|struct|record|enum|interface) ([A-Z]\w*)")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^\s*//.*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    private sealed record Use(string File, string From, string To);

    private sealed record SourceFile(string Path, string Text)
    {
        public string[] Folder { get; } = Path.Split('/')[..^1];

        public string Code { get; } = Comment().Replace(Text, "");
    }
}

using Stackhaul.Cli.Tests.Support;

namespace Stackhaul.Cli.Tests.Promises;

/// <summary>
/// Each release has a folder here, named by its version. What is in it never changes:
///   problems/, plans/   what its <c>convert</c> and <c>solve</c> wrote, under one name in each format
///   commands.txt        command lines, each after its exit code; printed/N.json is what line N printed
///   options.txt         each command, and the options that its help listed
///   api/                each library's PublicAPI.Shipped.txt
/// </summary>
internal static class Release
{
    private static readonly string Root = Path.Combine(Workspace.Repository, "tests", "Stackhaul.Cli.Tests", "Promises");

    /// <summary>The files of every release that match a pattern, as paths that start with the version.</summary>
    public static IEnumerable<string> Files(string folder, string pattern = "*") => Directory.GetDirectories(Root)
        .SelectMany(release => Directory.GetFiles(Path.Combine(release, folder), pattern))
        .Select(file => Path.GetRelativePath(Root, file))
        .Order(StringComparer.Ordinal);

    public static string PathOf(params string[] parts) => Path.GetFullPath(Path.Combine([Root, .. parts]));
}

namespace Stackhaul.Files.Output;

/// <summary>The one name of a file, however many symbolic links lead to it.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>Follows the links in every part of a path. The file need not exist.</summary>
    public static string Of(string path)
    {
        int links = 0;
        return Follow(Path.GetFullPath(path), ref links);
    }

    /// <summary>Whether two real paths name one file, on this system's usual file systems.</summary>
    public static bool Same(string first, string second) =>
        first.Equals(second, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Follow(string path, ref int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        // A ".." in a link's target climbs from the real folder, so the folder is resolved first.
        string folder = Follow(parent, ref links);
        string here = Path.GetFullPath(Path.Join(folder, Path.GetFileName(path)));
        if (new FileInfo(here).LinkTarget is not { } target)
        {
            return here;
        }

        return ++links <= MostLinks
            ? Follow(Path.Combine(folder, target), ref links)
            : throw new IOException("Its links lead round in a circle.");
    }
}

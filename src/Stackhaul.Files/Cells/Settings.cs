namespace Stackhaul.Files.Cells;

/// <summary>The keys of a problem's options in a sheet, where each has its value in the cell to its right.</summary>
internal static class Settings
{
    public const string Name = "Problem name";
    public const string Surplus = "Surplus";
    public const string Unit = "Unit";

    private static readonly string[] Keys = [Name, Surplus, Unit];

    public static string? KeyOf(string text) => Array.Find(Keys, key => text.AsSpan().TrimEnd(": ").Equals(key, StringComparison.OrdinalIgnoreCase));
}

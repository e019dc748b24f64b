namespace Stackhaul.Files.Exchange;

/// <summary>The comments in which a DIMACS file keeps what the format has no place for: <c>c stackhaul KEY VALUE</c>.</summary>
internal static class DimacsNotes
{
    public const string Prefix = "c stackhaul ";

    /// <summary>What one unit of flow stands for.</summary>
    public const string Unit = "unit";

    /// <summary>What one unit of an arc's cost stands for.</summary>
    public const string CostUnit = "cost-unit";

    /// <summary>Each arc's cost is minus a profit.</summary>
    public const string Profit = "profit";

    /// <summary>Each arc's cost is a distance.</summary>
    public const string Distance = "distance";

    /// <summary>The node that takes the surplus.</summary>
    public const string Spare = "spare";

    /// <summary>A node and its name, as a JSON string.</summary>
    public const string Source = "source";

    /// <inheritdoc cref="Source"/>
    public const string Hub = "hub";

    /// <inheritdoc cref="Source"/>
    public const string Destination = "destination";
}

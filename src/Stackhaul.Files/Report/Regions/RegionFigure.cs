namespace Stackhaul.Files.Report.Regions;

/// <summary>What the two pictures of regions share: their symbols, their key and their frame.</summary>
internal static class RegionFigure
{
    /// <summary>With no more regions than this, there is room to number even those that have no width.</summary>
    public const int Few = 12;

    public static Html Star => $"""<path class="star" d="M0-10 2.9-4 9.5-3.1 4.8 1.5 5.9 8.1 0 5-5.9 8.1-4.8 1.5-9.5-3.1-2.9-4z"/>""";

    public static Html Dot => $"""<circle class="dot" r="3.5"/>""";

    public static Html Axis(RegionMap map, int source) => $"Left at {Words.Name(map.Problem.Sources[source].Name)}";

    /// <summary>Says where the leftover of the source without an axis has gone.</summary>
    public static Html Rest(RegionMap map) => map.Bounds.FixedSource is { } source
        ? $"The leftovers add up to {map.Bounds.MostTotal}, so {Words.Name(map.Problem.Sources[source].Name)} keeps the rest."
        : Html.Empty;

    public static Html Frame(RegionMap map, Html chart) => $"""
        <figure class="pickable" data-hint="Point at a region, or tap it, to see what the carrier does there.">
        <div class="panel">
        <p class="key">{Html.If(map.IsComplete, Bars.Key(Star, "The best of all"))}
        {Html.If(map.Regions.Count > 1 || !map.IsComplete, Bars.Key(Dot, "The best of a region"))}</p>
        {chart}
        </div>
        </figure>
        """;
}

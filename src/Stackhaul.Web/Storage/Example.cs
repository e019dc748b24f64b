namespace Stackhaul.Web.Storage;

/// <summary>A problem of the folder "examples", as the first screen offers it.</summary>
internal sealed record Example(string Name, string Title, string Description)
{
    public static readonly Example Flour =
        new("flour", "Flour", "Three mills and seven bakeries. A haulier serves four, and minds its own cost.");

    public static readonly Example PaperCost =
        new("paper-cost", "The paper, by cost", "Two sources, small enough to follow by hand under Learn.");

    public static readonly Example[] All =
    [
        Flour,
        new("relief", "Flood relief", "Pallets of water for shelters. A convoy keeps its longest trip short."),
        new("cement", "Cement", "Two hauliers, weak bridges and a contract: carriers and lane limits."),
        new("apples", "Apples", "From orchards through packing houses to markets: a network with hubs."),
        PaperCost,
        new("paper-time", "The paper, by time", "Duca and Lupşa’s example with a carrier that minds its longest trip."),
    ];

    public Upload File => new($"{Name}.json", Embedded.Find($"examples/{Name}")!);
}

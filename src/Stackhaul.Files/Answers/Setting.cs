namespace Stackhaul.Files.Answers;

/// <summary>
/// Something that an answer advises the user to switch on or to run. A medium with other controls puts its own in their place.
/// </summary>
/// <param name="Spelling">How the command spells it.</param>
internal sealed record Setting(string Spelling)
{
    public static readonly Setting Pessimistic = new("--pessimistic");
    public static readonly Setting AllowShortage = new("--allow-shortage");
    public static readonly Setting Bonus = new("--bonus");
    public static readonly Setting MaxRegions = new("--max-regions");
    public static readonly Setting MaxPieces = new("--max-pieces");
    public static readonly Setting OneLeftover = new("--at");
    public static readonly Setting Solve = new("stackhaul solve");
    public static readonly Setting Respond = new("stackhaul respond");

    public override string ToString() => Spelling;
}

namespace Stackhaul.Regions;

/// <summary>What a lane weighs with a party: its own figure, then the tie rule, then a lot that settles what ties remain.</summary>
internal readonly record struct Weight(Int128 Own, Int128 Tie, long Lot)
{
    public static Weight operator +(Weight left, Weight right) => new(left.Own + right.Own, left.Tie + right.Tie, left.Lot + right.Lot);

    public static Weight operator -(Weight left, Weight right) => new(left.Own - right.Own, left.Tie - right.Tie, left.Lot - right.Lot);

    /// <summary>
    /// A lane's lot: 40 well-mixed bits, so that no two routes weigh the same and the regions tile the leftovers. Should two ever
    /// tie, regions overlap, and are no less right.
    /// </summary>
    public static long LotOf(int source, int destination)
    {
        ulong bits = (((ulong)source << 32) + (uint)destination + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (long)(bits >> 24);
    }

    public bool IsBelow(Weight other) => Own != other.Own ? Own < other.Own : Tie != other.Tie ? Tie < other.Tie : Lot < other.Lot;
}

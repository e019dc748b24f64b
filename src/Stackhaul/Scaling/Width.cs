using System.Numerics;

namespace Stackhaul.Scaling;

/// <summary>The integer types that the engines run on, narrowest and fastest first.</summary>
internal enum Width
{
    Int32,
    Int64,
    Int128,

    /// <summary>Only for the follower's weights under pessimistic ties, which have the digits of two tables.</summary>
    Unbounded,
}

internal static class Widths
{
    private const int PathsInReach = 4;
    private const int BitsAboveReach = 4;

    /// <summary>
    /// The narrowest type in which the prices of a transportation problem cannot overflow. A path has at most two lanes for each
    /// place on the smaller side, and a few such paths must fit in <see cref="Limits{T}.Reach"/>.
    /// </summary>
    public static Width For(BigInteger largestFigure, int smallerSide, Width least = Width.Int32)
    {
        long bits = ((largestFigure + 1) * PathsInReach * 2 * (smallerSide + 1)).GetBitLength() + BitsAboveReach;
        Width width = bits switch
        {
            < 32 => Width.Int32,
            < 64 => Width.Int64,
            < 128 => Width.Int128,
            _ => Width.Unbounded,
        };
        return width > least ? width : least;
    }

    /// <summary>As <see cref="For"/>, for costs: these never go past 128 bits.</summary>
    /// <exception cref="ProblemException">They would have to.</exception>
    public static Width ForCosts(BigInteger largestCost, int smallerSide, Width least = Width.Int32) =>
        For(largestCost, smallerSide) == Width.Unbounded
            ? throw TooManyDigits()
            : For(largestCost, smallerSide, least == Width.Unbounded ? Width.Int128 : least);

    public static ProblemException TooManyDigits() => new(
        $"The costs and amounts span too many digits to be solved exactly",
        $"Round them to fewer decimal places, or close the dearest lanes instead of pricing them out");
}

/// <summary>How an integer type's range is shared out, so that no sum in an engine overflows.</summary>
internal static class Limits<T>
    where T : struct, IBinaryInteger<T>
{
    /// <summary>No price is further from zero than this: a sixteenth of the type's range.</summary>
    public static readonly T Reach = T.One << (
        typeof(T) == typeof(int) ? 27 : typeof(T) == typeof(long) ? 59 : typeof(T) == typeof(Int128) ? 123 : 400);

    /// <summary>Every sum of open lanes and prices is below this, and every sum with a closed lane is above it.</summary>
    public static readonly T Far = Reach << 2;

    /// <summary>The cost of a closed lane. A huge cost instead of a flag spares the vector loops a mask.</summary>
    public static readonly T Closed = Reach << 3;
}

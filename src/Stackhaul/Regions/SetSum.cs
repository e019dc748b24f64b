namespace Stackhaul.Regions;

/// <summary>
/// A constant, plus or minus the leftovers of some sources, in units. Every shipment of a basis is one. As a condition, it says
/// that the sum is 0 or more.
/// </summary>
/// <param name="Constant">The value where every leftover is 0.</param>
/// <param name="Signs">For each source, −1, 0 or 1. Never changed.</param>
internal sealed record SetSum(Int128 Constant, sbyte[] Signs)
{
    public bool IsConstant => !Signs.AsSpan().ContainsAnyExcept((sbyte)0);

    public Int128 At(Int128[] leftover)
    {
        Int128 value = Constant;
        for (int source = 0; source < Signs.Length; source++)
        {
            value += Signs[source] == 0 ? 0 : Signs[source] > 0 ? leftover[source] : -leftover[source];
        }

        return value;
    }

    public SetSum Negated() => new(-Constant, Array.ConvertAll(Signs, sign => (sbyte)-sign));

    /// <summary>The difference of two sums with signs of one kind.</summary>
    public SetSum Less(SetSum other) =>
        new(Constant - other.Constant, [.. Signs.Select((sign, source) => (sbyte)(sign - other.Signs[source]))]);

    /// <summary>The condition that a whole leftover keeps exactly when it breaks this one.</summary>
    public SetSum Broken() => Negated() with { Constant = -Constant - 1 };

    /// <summary>The same sum without one source's leftover, wherever <paramref name="zero"/>, which holds that leftover, is 0.</summary>
    public SetSum Without(int source, SetSum zero)
    {
        int factor = Signs[source] * zero.Signs[source];
        if (factor == 0)
        {
            return this;
        }

        var signs = new sbyte[Signs.Length];
        for (int other = 0; other < signs.Length; other++)
        {
            signs[other] = (sbyte)(Signs[other] - (factor * zero.Signs[other]));
        }

        return new SetSum(Constant - (factor * zero.Constant), signs);
    }
}

using System.Numerics;

namespace Stackhaul.Regions;

/// <summary>A total in whole costs × units: a constant, plus each source's leftover times its rate.</summary>
internal sealed record Affine(BigInteger Constant, Int128[] Rates)
{
    public static Affine operator +(Affine left, Affine right) =>
        new(left.Constant + right.Constant, [.. left.Rates.Select((rate, source) => rate + right.Rates[source])]);

    /// <summary>The goods on each lane times the lane's figure, added up.</summary>
    public static Affine Total(int sources, (int Source, int Destination, SetSum Goods)[] lanes, Func<int, int, Int128> figureOf)
    {
        BigInteger constant = 0;
        var rates = new Int128[sources];
        foreach ((int source, int destination, SetSum goods) in lanes)
        {
            Int128 figure = figureOf(source, destination);
            constant += (BigInteger)figure * goods.Constant;
            for (int other = goods.IsConstant ? sources : 0; other < sources; other++)
            {
                rates[other] += figure * goods.Signs[other];
            }
        }

        return new Affine(constant, rates);
    }

    /// <summary>The total at a possible leftover. It fits 128 bits, so it is right even if a term wraps round on the way.</summary>
    public Int128 At(Int128[] leftover)
    {
        Int128 total = Int128.CreateTruncating(Constant);
        for (int source = 0; source < Rates.Length; source++)
        {
            total += Rates[source] * leftover[source];
        }

        return total;
    }
}

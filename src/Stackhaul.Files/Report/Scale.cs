using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>
/// Places figures along an axis, from 0 to 100. It measures from its low end, so close figures stay apart however large they are.
/// </summary>
internal sealed class Scale
{
    private readonly Exact low;
    private readonly double span;
    private readonly double margin;

    /// <param name="figures">What must fit; at least one.</param>
    /// <param name="margin">The room to keep free at each end, of 100.</param>
    public Scale(IEnumerable<Exact> figures, double margin = 0)
    {
        Exact[] all = [.. figures];
        (low, this.margin) = (all.Min(), margin);
        span = (all.Max() - low).Rough;
    }

    /// <summary>The figures at 0 and at 100, by which a script turns a position back into a figure.</summary>
    public string Ends
    {
        get
        {
            double beyond = span * margin / (100 - (2 * margin));
            return FormattableString.Invariant($"{low.Rough - beyond:G9} {low.Rough + span + beyond:G9}");
        }
    }

    public double At(Exact figure) => span == 0 ? margin == 0 ? 0 : 50 : margin + ((100 - (2 * margin)) * (figure - low).Rough / span);

    /// <summary>Round figures to mark, about <paramref name="count"/> of them at most.</summary>
    public IEnumerable<Exact> Ticks(int count)
    {
        if (span == 0)
        {
            return [low];
        }

        Exact step = RoundStep(span / count);
        Exact first = low.Truncated(step);
        return Enumerable.Range(-1, count + 4).Select(index => first + (step * index)).Where(tick => At(tick) is >= 0 and <= 100.001);
    }

    /// <summary>The least of 1, 2 and 5 times a power of ten that is no less than a size.</summary>
    public static Exact RoundStep(double size)
    {
        int exponent = (int)Math.Floor(Math.Log10(size));
        double leading = size / Math.Pow(10, exponent);
        Exact step = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        return Enumerable.Range(0, Math.Abs(exponent)).Aggregate(step, (scaled, _) => scaled * (exponent < 0 ? 0.1m : 10));
    }
}

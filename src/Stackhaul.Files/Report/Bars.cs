using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>Small bars that stand beside a figure. Each repeats that figure, so a screen reader skips it.</summary>
internal static class Bars
{
    private const double Thinnest = 0.6;

    /// <summary>A pale bar of the full width, to draw others on.</summary>
    public static Html Track => $"""<rect class="track" y="3" width="100%" height="12" rx="2"/>""";

    /// <summary>A bar from zero to a figure, on either side.</summary>
    public static Html FromZero(Scale scale, Exact figure, string kind) =>
        Frame($"""{Between(scale, 0, figure, kind)}<line class="base" x1="{scale.At(0)}%" x2="{scale.At(0)}%" y2="100%"/>""");

    /// <summary>A bar for a part, on a pale one for the whole.</summary>
    public static Html Part(Scale scale, Exact part, Exact whole, string kind) =>
        Frame($"{Between(scale, 0, whole, "track")}{Between(scale, 0, part, kind)}");

    /// <summary>A bar's rectangle, which is visible however little its ends differ.</summary>
    public static Html Between(Scale scale, Exact from, Exact to, string kind)
    {
        double start = scale.At(from), end = scale.At(to);
        return Html.If(
            (to - from).Sign != 0,
            $"""<rect class="{kind}" x="{Math.Min(start, end)}%" y="3" width="{Math.Max(Thinnest, Math.Abs(end - start))}%" height="12" rx="2"/>""");
    }

    public static Html Frame(Html content) => $"""<svg class="bar" aria-hidden="true">{content}</svg>""";

    /// <summary>An entry of a picture's key: a symbol, drawn around its centre, and its meaning.</summary>
    public static Html Key(Html symbol, string meaning) =>
        $"""<span><svg viewBox="-13 -9 26 18" aria-hidden="true">{symbol}</svg>{meaning}</span>""";
}

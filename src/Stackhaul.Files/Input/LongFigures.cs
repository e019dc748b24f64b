using System.Globalization;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>
/// Keeps count of the figures that were too long for a decimal, such as 1.2345678901234567e-20, and were rounded to fit one.
/// </summary>
internal sealed class LongFigures
{
    private long count;
    private int fewestPlaces = Limits.Digits;
    private string? example;

    public bool IsEmpty => count == 0;

    /// <summary>Notes one figure.</summary>
    /// <param name="rounded">What <see cref="ExactNumber.TryRound"/> made of it.</param>
    /// <param name="describe">Its spelling and its place: <c>1e-40 (a.csv, B2)</c>. Only the first figure's is asked for.</param>
    public void Add(decimal rounded, Func<string> describe)
    {
        count++;
        example ??= describe();
        fewestPlaces = Math.Min(fewestPlaces, rounded == 0 ? Limits.Digits : rounded.Scale);
    }

    public IEnumerable<string> Warnings(ProblemDraft draft)
    {
        if (IsEmpty)
        {
            return [];
        }

        // In a network an item may travel many lanes, so the bound is per item and lane.
        double step = Math.Pow(10, -fewestPlaces);
        double items = draft.Sources.Sum(source => (double)source.Supply);
        string effect = draft.IsNetwork ? $"{Rough(step)} for each item on each lane" : Rough(step * items);
        return
        [
            $"Rounded {Count(count, "figure")} to {Limits.Digits} digits or decimal places, such as {example}. "
                + $"None moved by more than {Rough(step)}, so rounded costs change a plan's total by at most {effect}.",
        ];
    }

    private static string Rough(double size) => size.ToString("0.#e0", CultureInfo.InvariantCulture);
}

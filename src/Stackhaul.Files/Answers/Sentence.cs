using System.Globalization;
using System.Runtime.CompilerServices;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>
/// A sentence or a few, written as an interpolated string. It keeps its figures, names and settings apart from its words, so that each
/// medium can show them in its own way. Nothing in it is escaped.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Sentence(int literalLength, int formattedCount)
{
    private readonly List<object> parts = new((2 * formattedCount) + Math.Sign(literalLength));

    /// <summary>
    /// Each is a string of words, an <see cref="Amount"/>, a <see cref="UserName"/>, a <see cref="UserText"/> or a
    /// <see cref="Setting"/>.
    /// </summary>
    public IReadOnlyList<object> Parts => parts;

    /// <summary>Gives an interpolated string this type, where nothing else would.</summary>
    public static Sentence Of(Sentence sentence) => sentence;

    public static Sentence? If(bool condition, Sentence sentence) => condition ? sentence : null;

    /// <summary>One paragraph of those that are there.</summary>
    public static Sentence Join(params IEnumerable<Sentence?> sentences)
    {
        var paragraph = new Sentence(0, 0);
        foreach (Sentence sentence in sentences.OfType<Sentence>())
        {
            paragraph.AppendLiteral(paragraph.parts.Count > 0 ? " " : "");
            paragraph.AppendFormatted(sentence);
        }

        return paragraph;
    }

    public void AppendLiteral(string literal) => parts.Add(literal);

    public void AppendFormatted(string? words) => parts.Add(words ?? "");

    public void AppendFormatted(Exact figure) => parts.Add(new Amount(figure));

    public void AppendFormatted(Amount amount) => parts.Add(amount);

    public void AppendFormatted(UserName name) => parts.Add(name);

    public void AppendFormatted(UserText text) => parts.Add(text);

    public void AppendFormatted(Setting setting) => parts.Add(setting);

    public void AppendFormatted(Sentence? sentence) => parts.AddRange(sentence?.parts ?? []);

    /// <summary>As plain text, with each setting as the command spells it.</summary>
    public override string ToString() => string.Concat(parts);
}

/// <summary>A name from the user's file.</summary>
internal sealed record UserName(string Text)
{
    public override string ToString() => Text;
}

/// <summary>A message that has the user's names in it, and so must be shown just as it is.</summary>
internal sealed record UserText(string Text)
{
    public override string ToString() => Text;
}

/// <summary>A figure, with its currency or other unit if it has one.</summary>
internal sealed record Amount(Exact Figure, string? Unit = null)
{
    public override string ToString() => ToString(forPrint: false);

    /// <summary>A symbol such as $ or R$ goes before the figure, and a word such as EUR after it.</summary>
    /// <param name="forPrint">Whether to use a true minus sign, and a space at which no line breaks.</param>
    public string ToString(bool forPrint)
    {
        string sign = Figure.Sign >= 0 ? "" : forPrint ? "−" : "-";
        return string.IsNullOrEmpty(Unit) ? $"{sign}{Figure.Size}"
            : char.GetUnicodeCategory(Unit[^1]) == UnicodeCategory.CurrencySymbol ? $"{sign}{Unit}{Figure.Size}"
            : $"{sign}{Figure.Size}{(forPrint ? '\u00a0' : ' ')}{Unit}";
    }
}

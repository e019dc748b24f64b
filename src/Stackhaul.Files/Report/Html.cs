using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report;

/// <summary>
/// A piece of a page, written as an interpolated string. The literal parts are markup, and a string in a hole is always escaped.
/// No string converts to <see cref="Html"/>, so a user's text cannot become markup by an oversight.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder markup = new(literalLength + (8 * formattedCount));

    public static Html Empty => new(0, 0);

    /// <summary>Gives an interpolated string this type, where nothing else would.</summary>
    public static Html Of(Html html) => html;

    public static Html If(bool condition, Html html) => condition ? html : Empty;

    /// <summary>Users' text, escaped.</summary>
    public static Html Text(string? text) => $"{text}";

    public void Add(Html html) => markup.Append(html.markup);

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(Html? html) => markup.Append(html?.markup);

    public void AppendFormatted(IEnumerable<Html> parts)
    {
        foreach (Html part in parts)
        {
            Add(part);
        }
    }

    public void AppendFormatted(string? text)
    {
        foreach (char letter in text ?? "")
        {
            _ = letter switch
            {
                '<' => markup.Append("&lt;"),
                '>' => markup.Append("&gt;"),
                '&' => markup.Append("&amp;"),
                '"' => markup.Append("&quot;"),
                '\'' => markup.Append("&#39;"),
                '\t' or '\r' or '\n' => markup.Append(' '),
                _ => markup.Append(char.IsControl(letter) ? '\uFFFD' : letter),
            };
        }
    }

    /// <summary>A figure for the reader.</summary>
    public void AppendFormatted(Exact figure) => markup.Append(Format.WithTrueMinus(figure.ToString()));

    public void AppendFormatted(Amount amount) => AppendFormatted(amount.ToString(forPrint: true));

    public void AppendFormatted(Sentence? sentence) => Add(Words.Of(sentence));

    /// <summary>An index or a size for the browser.</summary>
    public void AppendFormatted(int number) => markup.Append(number.ToString(CultureInfo.InvariantCulture));

    /// <summary>A coordinate for the browser.</summary>
    public void AppendFormatted(double coordinate) => markup.Append(coordinate.ToString("0.##", CultureInfo.InvariantCulture));

    public override string ToString() => markup.ToString();
}

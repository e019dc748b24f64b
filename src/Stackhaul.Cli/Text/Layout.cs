using System.Globalization;

namespace Stackhaul.Cli.Text;

/// <summary>How text fills the columns and lines of a terminal.</summary>
internal static class Layout
{
    private const int LineWidth = 80;

    /// <summary>The columns that a text takes: none for an accent, two for an East Asian character or an emoji.</summary>
    public static int Width(string text)
    {
        int width = 0;
        foreach (char letter in text)
        {
            width += letter switch
            {
                < '\u0300' => 1,
                (>= '\u1100' and <= '\u115f') or (>= '\u2e80' and <= '\ua4cf') or (>= '\uac00' and <= '\ud7a3') => 2,
                (>= '\uf900' and <= '\ufaff') or (>= '\uff00' and <= '\uff60') => 2,
                _ => char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1,
            };
        }

        return width;
    }

    /// <summary>
    /// Breaks sentences between words. The width is fixed, so that the output is the same in a window, a pipe and a file.
    /// </summary>
    public static List<string> Wrap(string text, int indent = 0)
    {
        var lines = new List<string>();
        (int start, int width) = (0, LineWidth - indent);
        while (text.Length - start > width)
        {
            int space = text.LastIndexOf(' ', start + width, width);
            space = space < 0 ? text.IndexOf(' ', start + width) : space;
            if (space < 0)
            {
                break;
            }

            lines.Add(text[start..space]);
            start = space + 1;
        }

        lines.Add(text[start..]);
        return lines;
    }
}

using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>Splits text whose cells are set apart by spaces, or by a mix of spaces and tabs.</summary>
internal static class SpacedText
{
    /// <summary>The cells of each line, with an empty string for a gap. A line that starts with # is a comment.</summary>
    /// <param name="text">The text.</param>
    /// <param name="comments">Takes the comments, by their rows.</param>
    public static IEnumerable<string[]> Rows(TextReader text, Dictionary<int, string> comments)
    {
        List<string> paragraph = [];
        string? line = "";
        for (int number = 0; line is not null; number++)
        {
            line = text.ReadLine();
            if (line is not null && line.TrimStart() is not ("" or ['#', ' ' or '#', ..]))
            {
                paragraph.Add(line);
                continue;
            }

            if (!string.IsNullOrWhiteSpace(line))
            {
                comments[number] = line;
            }

            foreach (string[] row in Split(paragraph).Concat(line is null ? [] : [[]]))
            {
                yield return row;
            }

            paragraph.Clear();
        }
    }

    private static IEnumerable<string[]> Split(List<string> lines)
    {
        // Where single spaces never part two figures and wider gaps are common, single spaces lie inside names: "Plant 1   4   6".
        bool byWideGaps = 2 * lines.Count(HasWideGap) > lines.Count
            && !lines.Exists(PartsFiguresBySingleSpace) && !NameTouchesFigure(lines);
        List<Span>? columns = byWideGaps || lines.Exists(HasWideGap) ? AlignedColumns(lines, byWideGaps) : null;
        int headings = int.MaxValue;
        foreach ((int at, string line) in lines.Index())
        {
            List<Span> spans = Spans(line, byWideGaps);
            string[] cells = [.. spans.Select(span => Clean(line[span.Start..span.End]))];
            if (columns is not null && InColumns(cells, spans, columns) is { } placed)
            {
                cells = placed;
            }
            else if (!cells.Any(IsFigure) && at + 1 < lines.Count && HasNoCorner(cells, lines[at + 1], byWideGaps))
            {
                cells = ["", .. cells];
            }
            else if (!byWideGaps)
            {
                cells = WithNameJoined(cells, headings);
            }

            headings = cells.Length > 2 && !cells.Any(IsFigure) ? cells.Length : headings;
            yield return cells;
        }
    }

    private static bool IsFigure(string word) => NumberText.Classify(word) != Spelling.NotANumber;

    private static bool HasWideGap(string line) => line.AsSpan().Trim() is var inner && (inner.Contains('\t') || inner.IndexOf("  ") >= 0);

    private static bool PartsFiguresBySingleSpace(string line)
    {
        List<Span> words = Spans(line, byWideGaps: false);
        return words.Zip(words.Skip(1)).Any(pair => pair.Second.Start == pair.First.End + 1 && line[pair.First.End] == ' '
            && IsFigure(line[pair.First.Start..pair.First.End]) && IsFigure(line[pair.Second.Start..pair.Second.End]));
    }

    /// <summary>
    /// Whether a long name comes within a space of its first figure, which stands under the first figures of other lines.
    /// </summary>
    private static bool NameTouchesFigure(List<string> lines)
    {
        List<(string Line, List<Span> Cells)> rows = [.. lines.Select(line => (line, Spans(line, byWideGaps: true)))];
        int margin = rows.Min(row => row.Cells[0].Start);
        int firstFigure = rows.Where(row => row.Cells is [_, var second, ..] && IsFigure(row.Line[second.Start..second.End]))
            .Select(row => row.Cells[1].Start).DefaultIfEmpty(int.MaxValue).Min();
        return rows.Exists(row => row.Cells is [var name, _, ..] && name.Start == margin && name.End > firstFigure
            && !row.Line.Contains('\t') && IsFigure(row.Line[name.Start..name.End].Split(' ')[^1]));
    }

    private static List<Span> Spans(string line, bool byWideGaps)
    {
        List<Span> spans = [];
        for (int start = 0, end; start < line.Length; start = end + 1)
        {
            for (end = start; end < line.Length && !char.IsWhiteSpace(line[end]);)
            {
                end++;
            }

            if (end > start && byWideGaps && spans is [.., var last] && last.End == start - 1 && line[last.End] != '\t')
            {
                spans[^1] = last with { End = end };
            }
            else if (end > start)
            {
                spans.Add(new Span(start, end));
            }
        }

        return spans;
    }

    /// <summary>The stretches that the lines with figures cover between them; null unless each cell has one to itself.</summary>
    private static List<Span>? AlignedColumns(List<string> lines, bool byWideGaps)
    {
        List<List<Span>> rows = [.. lines.Select(line => (Line: line, Spans: Spans(line, byWideGaps)))
            .Where(row => row.Spans.Count > 1 && IsFigure(row.Line[row.Spans[^1].Start..row.Spans[^1].End])).Select(row => row.Spans)];
        List<Span> columns = [];
        foreach (Span span in rows.SelectMany(row => row).Distinct().OrderBy(span => span.Start))
        {
            if (columns is [.., var last] && span.Overlaps(last))
            {
                columns[^1] = last with { End = Math.Max(last.End, span.End) };
            }
            else
            {
                columns.Add(span);
            }
        }

        bool isAligned = rows.Count > 1 && columns.Count == rows.Max(row => row.Count) && !lines.Exists(line => line.Trim().Contains('\t'));
        return isAligned ? columns : null;
    }

    /// <summary>
    /// Puts each cell under the column that it stands in, so that a gap closes a lane and shifts nothing; null if they do not fit.
    /// </summary>
    private static string[]? InColumns(string[] cells, List<Span> spans, List<Span> columns)
    {
        if (cells.Length >= columns.Count)
        {
            return cells.Length == columns.Count ? cells : null;
        }

        string[] placed = [.. columns.Select(_ => "")];
        int column = -1;
        foreach ((string cell, Span span) in cells.Zip(spans))
        {
            if ((column = columns.FindIndex(column + 1, span.Overlaps)) < 0)
            {
                return null;
            }

            placed[column] = cell;
        }

        return placed;
    }

    /// <summary>Headings that are one fewer than the cells of the row under them, which starts with a name.</summary>
    private static bool HasNoCorner(string[] headings, string next, bool byWideGaps) =>
        headings.Length > 1 && !Vocabulary.Of(headings[0]).IsCaption()
        && Spans(next, byWideGaps) is [var name, .. var rest] && !IsFigure(next[name.Start..name.End])
        && rest.Count(span => IsFigure(next[span.Start..span.End])) == headings.Length;

    /// <summary>"New York 4 6 9" has a figure for each heading after the corner, so its first two words are one name.</summary>
    private static string[] WithNameJoined(string[] cells, int headings)
    {
        int words = cells.TakeWhile(cell => !IsFigure(cell) && !CellText.ClosesLane(cell)).Count();
        return words > 1 && cells.Length - words >= headings - 1 ? [string.Join(' ', cells[..words]), .. cells[words..]] : cells;
    }

    private static string Clean(string cell) => cell switch
    {
        { Length: > Limits.CellLength } => throw new IOException($"It has a word longer than {Limits.CellLength} characters."),
        [_, .., ':'] => cell[..^1],
        ['"', .. var quoted, '"'] => quoted,
        _ => cell,
    };

    private readonly record struct Span(int Start, int End)
    {
        public bool Overlaps(Span other) => Start < other.End && other.Start < End;
    }
}

using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>A run of figures, with the words around it. Its cells are fetched on demand, as there may be millions.</summary>
internal sealed record FigureLine(int Length, IEnumerable<Cell> Cells)
{
    /// <summary>The words before its first figure.</summary>
    public string Label { get; init; } = "";

    /// <summary>The cells of a line of words just above it.</summary>
    public string[] Above { get; init; } = [];

    /// <summary>Its comment, or else the name of the file or the sheet that it opens.</summary>
    public string Aside { get; init; } = "";

    /// <summary>The labels of figures that stood on a line each.</summary>
    public string[]? Names { get; init; }

    /// <summary>Whether an empty cell stands before its first figure.</summary>
    public bool IsIndented { get; init; }

    /// <summary>Its last figure, if that can be had without a walk along the line.</summary>
    public Cell? End { private get; init; }

    public Cell Last => End ?? Cells.Last();

    public bool IsTitled => Above.Length > 0 || Aside.Length > 0 || Says != Word.None;

    /// <summary>Whether it counts 1, 2, …, as names do and amounts do not.</summary>
    public bool CountsUp => Length > 1 && Cells.Index().All(cell => cell.Item.Text == $"{cell.Index + 1}");

    /// <summary>Supply, Demand or Cost, if its nearest words say so.</summary>
    public Word Says => ((string[])[Label, string.Join(' ', Above), Aside]).Select(Meaning).FirstOrDefault(word => word != Word.None);

    public static Word Meaning(string words) =>
        Vocabulary.Suggested(words) is var word && word is Word.Supply or Word.Demand or Word.Cost ? word : Vocabulary.Loosely(words);
}

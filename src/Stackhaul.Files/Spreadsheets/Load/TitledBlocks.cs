using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>
/// Text in three blocks, in any order, of which the costs have no names:
///   Supply nodes:     Demand: 45 35     Cost matrix:
///   North: 70                           7 12
/// </summary>
internal static class TitledBlocks
{
    /// <summary>The one reading of the lines, or none.</summary>
    public static IEnumerable<LooseFigures> Read(IEnumerable<Cell[]> lines)
    {
        if (BlocksOf(lines) is not { Count: 3 } blocks || !blocks.TryGetValue(Word.Supply, out List<Cell[]>? supplies)
            || !blocks.TryGetValue(Word.Demand, out List<Cell[]>? demands) || !blocks.TryGetValue(Word.Cost, out List<Cell[]>? costs))
        {
            return [];
        }

        var figures = new LooseFigures(Amounts(supplies), Amounts(demands), row => costs[row])
        {
            Sources = Names(supplies),
            Destinations = Names(demands),
        };
        bool IsRowOfCosts(Cell[] line) => line.Length == figures.Demands.Length && LooseFigures.IsFigures(line);
        return costs.Count > 0 && costs.Count == figures.Supplies.Length && costs.TrueForAll(IsRowOfCosts) ? [figures] : [];
    }

    /// <summary>The lines under each title, and any figures beside it; null if two titles say the same.</summary>
    private static Dictionary<Word, List<Cell[]>>? BlocksOf(IEnumerable<Cell[]> lines)
    {
        Dictionary<Word, List<Cell[]>> blocks = [];
        List<Cell[]>? open = null;
        foreach (Cell[] line in lines)
        {
            Cell[] words = [.. line.TakeWhile(cell => cell.IsText)];
            bool isNamedAmount = words.Length == line.Length - 1 && !line[0].Word.IsAmount();
            if (open is not null && (words.Length == 0 || isNamedAmount))
            {
                open.Add(line);
                continue;
            }

            open = words.Length < line.Length ? [line[words.Length..]] : [];
            if (!blocks.TryAdd(Vocabulary.Suggested(TextOf(words)), open))
            {
                return null;
            }
        }

        return blocks;
    }

    private static string TextOf(Cell[] words) => string.Join(' ', words.Select(word => word.Text));

    private static bool AreNamed(List<Cell[]> lines) => lines.TrueForAll(line => line.Length > 1 && line[0].Kind != CellKind.Number);

    private static Cell[] Amounts(List<Cell[]> lines) =>
        AreNamed(lines) ? [.. lines.Select(line => line[^1])] : [.. lines.SelectMany(line => line)];

    private static string[]? Names(List<Cell[]> lines) => AreNamed(lines) ? [.. lines.Select(line => TextOf(line[..^1]))] : null;
}

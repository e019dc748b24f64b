using Stackhaul.Files;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>Conditions and shipments as lines of formulas, in the user's names.</summary>
internal sealed class FormulaLines(Terminal terminal, Problem problem, LeftoverBounds bounds)
{
    // Beyond this many sources, a line about all of them is too long to read.
    private const int MostSourcesListed = 12;

    public string Of(Formula formula) => FormulaText.Of(formula, problem);

    /// <summary>"Your cost: 360 + North".</summary>
    public string Total(Piece piece) => $"Your {Terms.Of(problem).Noun}: {FormulaText.Total(piece, problem)}";

    /// <summary>"North = 50,  South = 70".</summary>
    public string Leftover(IReadOnlyList<decimal> leftover) =>
        string.Join(",  ", leftover.Select((amount, source) => $"{FormulaText.NameOf(problem.Sources[source])} = {Format.Number(amount)}"));

    /// <summary>Conditions that all hold, on one line.</summary>
    public string All(IReadOnlyList<Formula> where) => FormulaText.Conditions(where, problem, bounds) is [_, ..] all
        ? string.Join(",  ", all)
        : "any leftover";

    /// <summary>"The carrier's own cost: 150 + North".</summary>
    public string Objective(Formula objective) =>
        (problem.Follower?.Goal == FollowerGoal.Time ? "The carrier's longest time: " : "The carrier's own cost: ") + Of(objective);

    /// <summary>Says what the names stand for, and what goes without saying.</summary>
    public void WriteKey()
    {
        string meaning = $"what you {Situation.StockVerb(problem)} there";
        string total = Format.Number(bounds.MostTotal);
        string sum = bounds.LeastTotal == bounds.MostTotal
            ? total
            : $"between {Format.Number(bounds.LeastTotal)} and {total}, as you allot the shortage";
        terminal.Paragraph($"In the formulas, a source's name stands for {meaning}. These leftovers add up to {sum}. Throughout:");
        string Name(int source) => FormulaText.NameOf(problem.Sources[source]);
        int[] others =
        [
            .. Enumerable.Range(0, problem.Sources.Count).Where(source => source != bounds.FixedSource && bounds.Most[source] > 0),
        ];
        bool listed = problem.Sources.Count <= MostSourcesListed;
        if (bounds.FixedSource is { } last && others.Length > 0)
        {
            terminal.Line($"  {Name(last)} = {string.Join(" − ", [total, .. listed ? others.Select(Name) : ["all the others"]])}");
        }

        string Range(int source) => bounds.Least[source] == bounds.Most[source]
            ? $"{Name(source)} = {Format.Number(bounds.Most[source])}"
            : $"{Format.Number(bounds.Least[source])} ≤ {Name(source)} ≤ {Format.Number(bounds.Most[source])}";
        IEnumerable<string> ranges = Enumerable.Range(0, problem.Sources.Count).Select(Range);
        terminal.Line("  " + (listed ? string.Join(",  ", ranges) : "0 ≤ each leftover ≤ its source's supply"));
    }

    public void WriteShipments(string indent, Piece piece, Party party)
    {
        if (Shipments(piece, party) is [_, ..] lines)
        {
            terminal.Line(indent + (party == Party.Leader ? "Your shipments" : "The carrier's reply"));
            lines.ForEach(line => terminal.Line($"{indent}  {line}"));
        }
    }

    /// <summary>One party's shipments in a piece, and what its destinations lack.</summary>
    private List<string> Shipments(Piece piece, Party party) =>
    [
        .. piece.Shipments.Where(lane => problem.Destinations[lane.Destination].ServedBy == party)
            .Select(lane => $"{problem.Sources[lane.Source].Name} → {problem.Destinations[lane.Destination].Name}: {Of(lane.Quantity)}"),
        .. piece.Unmet.Where(lack => problem.Destinations[lack.Destination].ServedBy == party)
            .Select(lack => $"Unmet at {problem.Destinations[lack.Destination].Name}: {Of(lack.Quantity)}"),
    ];
}

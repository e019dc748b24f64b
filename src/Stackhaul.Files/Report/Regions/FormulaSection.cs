using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Regions;

/// <summary>Each region's pieces with their conditions and formulas, for a problem small enough that they can be read.</summary>
internal static class FormulaSection
{
    private const int MostPlaces = 20;
    private const int MostRegions = 30;
    private const int MostPieces = 8;
    private const int LongestFormula = 200;

    public static Section? Of(RegionMap map, ListedRegion[] regions)
    {
        if (map.Problem.Sources.Count + map.Problem.Destinations.Count > MostPlaces)
        {
            return null;
        }

        ListedRegion[] shown = Shortlist.Of(regions, MostRegions, region => -region.Cost);
        return new Section("formulas", "Formulas", "Region by region", $"""
            <p>In a formula, a source’s name stands for the stock left there. A region has a piece for each way in which the shipments are made.
            {Html.If(shown.Length < regions.Length, $"These are the {shown.Length} best regions; <code>stackhaul regions</code> prints the rest.")}</p>
            {shown.Select(region => Describe(map, region))}
            """);
    }

    private static Html Describe(RegionMap map, ListedRegion region)
    {
        IReadOnlyList<Piece> pieces = region.Region.Pieces;
        return $"""
            <details class="panel"{Html.If(region.IsBest && pieces.Count <= 3, $" open")}>
            <summary>{region.Badge} <b>{region.Total}</b> at best, in {Wording.Count(pieces.Count, "piece")}</summary>
            <div class="pieces">{pieces.Take(MostPieces).Select(piece => Describe(map, piece))}</div>
            {Html.If(pieces.Count > MostPieces, $"""<p class="note">These are the first {MostPieces} pieces.</p>""")}
            </details>
            """;
    }

    public static Html Describe(RegionMap map, Piece piece)
    {
        Problem problem = map.Problem;
        Html Text(string text) => $"{Wording.Shortened(text, LongestFormula)}";
        Html Entry(string term, Html[] lines) =>
            Html.If(lines.Length > 0, $"<div><dt>{term}</dt>{lines.Select(line => Html.Of($"<dd>{line}</dd>"))}</div>");
        Html Amount(int destination, Formula quantity) =>
            $"{Words.Name(problem.Destinations[destination].Name)}: <b>{Text(FormulaText.Of(quantity, problem))}</b>";
        Html[] Shipments(Party party) =>
        [
            .. piece.Shipments.Where(shipment => problem.Destinations[shipment.Destination].ServedBy == party)
                .Select(shipment => Html.Of($"{Words.Name(problem.Sources[shipment.Source].Name)} → {Amount(shipment.Destination, shipment.Quantity)}")),
        ];
        return $"""
            <dl>
            {Entry("Where", [.. FormulaText.Conditions(piece.Where, problem, map.Bounds).DefaultIfEmpty("any leftover").Select(Text)])}
            {Entry($"Your {Terms.Of(problem).Noun}", [$"<b>{Text(FormulaText.Total(piece, problem))}</b>"])}
            {Entry("You ship", Shipments(Party.Leader))}
            {Entry("The carrier ships", Shipments(Party.Follower))}
            {Entry("Unmet", [.. piece.Unmet.Select(shortfall => Amount(shortfall.Destination, shortfall.Quantity))])}
            </dl>
            """;
    }
}

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The report on a solution: which sections it has, and in what order.</summary>
internal static class SolutionPage
{
    public const string Kind = "Shipping plan";

    public static Page Of(Solution solution)
    {
        if (solution.Plan is null)
        {
            return InfeasiblePage.Of(Kind, solution.Problem, solution.Infeasibility!);
        }

        var ledger = new Ledger(solution.Problem, solution.Plan);
        Ledger? dictated = solution.Problem.Follower is null ? null : new Ledger(solution.Problem, solution.CentralizedPlan!);
        TieRisk? risk = TieRisk.Of(solution, ledger);
        Section?[] sections =
        [
            PlaceSections.Unmet(ledger),
            FlowSection.Of(ledger),
            MapSection.Of(ledger),
            dictated is null ? PlaceSections.Stock(ledger) : PlaceSections.Leftovers(ledger, dictated),
            dictated is null ? null : PlaceSections.Premium(ledger, dictated),
            dictated is null ? null : TieRisk.SectionOf(risk),
            solution.Prices is null ? null : PriceSection.Of(ledger, solution.Prices),
            SearchSection.Of(solution),
            ShipmentSection.Of(ledger),
        ];
        return new Page(Kind, solution.Problem, $"{Answer.Of(solution, ledger)}{risk?.Warning}", sections)
        {
            Status = solution.Status == SolveStatus.Optimal ? ("Proved cheapest", true) : ("Stopped early", false),
        };
    }
}

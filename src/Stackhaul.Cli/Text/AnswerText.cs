using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Text;

/// <summary>
/// An answer in a terminal. The tables come first, so that the conclusion is still in view when a small window has scrolled.
/// </summary>
/// <param name="terminal">Takes the lines.</param>
/// <param name="all">Whether to print every row of a long list.</param>
internal sealed class AnswerText(Terminal terminal, bool all)
{
    private const int MostFaults = 20;

    private readonly Listings listings = new(terminal, all);

    /// <summary>Says what a problem holds and who does what, before the work on it begins.</summary>
    public static void WriteSituation(Terminal terminal, Problem problem)
    {
        var situation = new Situation(problem);
        if (situation.Name is { } name)
        {
            terminal.Paragraph(name);
        }

        terminal.Paragraph(situation.Paragraph);
    }

    public void Write(Answer answer)
    {
        switch (answer)
        {
            case { Obstacle: { } obstacle }:
                WriteObstacle(obstacle, answer.Assurance);
                break;
            case VerifyAnswer verdict:
                WriteVerdict(verdict);
                break;
            case RegionsAnswer regions:
                new RegionMapText(terminal, regions).Write(all);
                WriteConclusion(regions);
                break;
            default:
                WritePlan(answer);
                break;
        }
    }

    private void WriteObstacle(Obstacle obstacle, Remark? doubt)
    {
        terminal.Line();
        terminal.Paragraph(Sentence.Join(obstacle.Headline, obstacle.Reason, doubt?.Text));
        foreach (Sentence cure in obstacle.Cures)
        {
            terminal.Bullet(cure.ToString());
        }
    }

    private void WritePlan(Answer answer)
    {
        var text = new PlanText(listings, answer);
        text.WritePlan();
        text.WriteOffer();
        text.WriteChanges();
        if (answer is LeftoverAnswer leftover)
        {
            RegionPointText.Write(terminal, leftover, all);
        }

        WriteWayToTheRest(listings.Shortened, answer is LeftoverAnswer ? "--json" : "--out plan.xlsx (or .csv, .json, .html)");
        WriteConclusion(answer);
    }

    private void WriteVerdict(VerifyAnswer answer)
    {
        IReadOnlyList<Fault> faults = answer.Verdict.Faults;
        WriteHeadline(answer);
        foreach (Fault fault in faults.Take(all ? int.MaxValue : MostFaults))
        {
            terminal.Bullet(fault.Message);
        }

        var text = new PlanText(listings, answer);
        text.WriteBetterReply();
        text.WriteOffer();
        WriteWayToTheRest(listings.Shortened || (!all && faults.Count > MostFaults), "--json");
        if (answer.Finding is not null || answer.Remarks.Any())
        {
            terminal.Line();
            WriteRemarks(answer);
        }
    }

    private void WriteWayToTheRest(bool shortened, string otherWay)
    {
        if (shortened)
        {
            terminal.Line();
            terminal.Line($"For every row, add --all or {otherWay}.");
        }
    }

    private void WriteConclusion(Answer answer)
    {
        WriteHeadline(answer);
        var figures = new TextTable("lr");
        foreach (KeyFigure figure in answer.Figures)
        {
            figures.Row(figure.Label, answer.Terms.Total(figure.Cost).ToString());
        }

        figures.Write(terminal);
        WriteRemarks(answer);
    }

    private void WriteHeadline(Answer answer)
    {
        terminal.Line();
        terminal.Paragraph(Sentence.Join(answer.Headline, answer.Assurance?.Text));
    }

    private void WriteRemarks(Answer answer)
    {
        if (answer.Finding is { } finding)
        {
            terminal.Paragraph(finding);
        }

        foreach (Remark remark in answer.Remarks)
        {
            terminal.Paragraph(remark.Text);
        }
    }
}

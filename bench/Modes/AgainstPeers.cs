using System.Text;
using Stackhaul.Bench.Results;
using Stackhaul.Bench.Solvers;
using Stackhaul.Files;
using static Stackhaul.Bench.Results.Table;

namespace Stackhaul.Bench.Modes;

/// <summary>The modes that set Stackhaul beside other solvers.</summary>
internal static class AgainstPeers
{
    private const string RaceTitle = "Bilevel, against MILP solvers";
    private const string FrontierTitle = "Bilevel, larger";
    private const string ClassicTitle = "No follower";

    public static void Race(Session session, string[] cases, double limit) => AgainstMilp(session, cases, limit, RaceTitle);

    public static void Frontier(Session session, string[] cases, double limit) => AgainstMilp(session, cases, limit, FrontierTitle);

    public static void Classic(Session session, string[] cases, double limit)
    {
        Head("Case", "Stackhaul", "LEMON", "Ratio", "OR-Tools", "Ratio", "Memory", "LEMON's", "OR-Tools'");
        List<Comparison> rows = [];
        foreach (string name in cases)
        {
            Measurement By(Contender solver) => session.Measure(new Job(name, solver, limit));
            (Measurement ours, Measurement lemon, Measurement flow) = (By(Contender.Stackhaul), By(Contender.Lemon), By(Contender.OrToolsFlow));
            Row(Cases.Title(name), Time(ours), Time(lemon), Ratio(lemon, ours), Time(flow), Ratio(flow, ours), Memory(ours.PeakBytes), Memory(lemon.PeakBytes), Memory(flow.PeakBytes));
            rows.Add(new Comparison(ours, lemon.Seconds < flow.Seconds ? lemon : flow));
        }

        Conclude(session, ClassicTitle, rows);
    }

    public static void Pessimistic(Session session, string[] cases, double limit)
    {
        Head("Case", "Optimistic", "Pessimistic", "Ratio", "Best MILP, optimistic", "MILP ÷ pessimistic");
        List<(string, double)> ratios = [];
        foreach (string name in cases)
        {
            var job = new Job(name, Contender.Stackhaul, limit);
            (Measurement optimistic, Measurement pessimistic) = (session.Measure(job), session.Measure(job with { Ties = TieRule.Pessimistic }));
            Measurement peer = session.BestMilp(optimistic);
            Row(Cases.Title(name), Time(optimistic), Time(pessimistic), Ratio(pessimistic, optimistic), Time(peer), Ratio(peer, pessimistic));
            ratios.Add((name, pessimistic.CountedSeconds / optimistic.CountedSeconds));
        }

        Means(ratios);
    }

    public static void DrawChart(Session session)
    {
        Dictionary<string, List<Comparison>> saved = session.Notebook.Comparisons;
        string[] titles = [.. new[] { RaceTitle, FrontierTitle, ClassicTitle }.Where(saved.ContainsKey)];
        if (titles.Length == 0)
        {
            throw new BenchException("There are no results to draw. Run race, frontier or classic first.");
        }

        string svg = Chart.Draw([.. titles.Select(title => (title, saved[title]))]) + "\n";
        OutputFile.Prepare(session.ChartPath).Write(stream => stream.Write(Encoding.UTF8.GetBytes(svg)));
        Console.WriteLine($"Saved {session.ChartPath}.");
    }

    private static void AgainstMilp(Session session, string[] cases, double limit, string title)
    {
        Head("Case", "Stackhaul", "Nodes", "Best MILP", "Solver", "Ratio", "Memory", "Its memory");
        List<Comparison> rows = [];
        foreach (string name in cases)
        {
            Measurement ours = session.Measure(new Job(name, Contender.Stackhaul, limit));
            Measurement peer = session.BestMilp(ours);
            Row(Cases.Title(name), Time(ours), $"{ours.Nodes:N0}", Time(peer), peer.Proved ? Name(peer.Job.Solver) : "none", Ratio(peer, ours), Memory(ours.PeakBytes), Memory(peer.PeakBytes));
            rows.Add(new Comparison(ours, peer));
        }

        Conclude(session, title, rows);
    }

    private static void Conclude(Session session, string title, List<Comparison> rows)
    {
        Means(rows.Select(row => (row.Ours.Job.Case, row.Ratio)));
        session.Notebook.Keep(title, rows);
    }
}

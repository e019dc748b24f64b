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

    public static void Limits(Session session, string[] cases, double limit) => AgainstMilp(session, cases, limit, "Lane limits");

    public static void Carriers(Session session, string[] cases, double limit) => AgainstMilp(session, cases, limit, "Several carriers");

    public static void Bonus(Session session, string[] cases, double limit) =>
        AgainstMilp(session, cases, limit, "Bonuses", oursWithBonus: true, theirsWithBonus: true);

    public static void BonusRace(Session session, string[] cases, double limit) =>
        AgainstMilp(session, cases, limit, "Bonuses, against MILP solvers without them", oursWithBonus: true);

    public static void Classic(Session session, string[] cases, double limit)
    {
        Head("Case", "Stackhaul", "LEMON", "Ratio", "OR-Tools", "Ratio", "Memory", "LEMON's", "OR-Tools'");
        List<Comparison> rows = [];
        foreach (string name in cases)
        {
            var job = new Job(name, Contender.Stackhaul, limit);
            (Measurement ours, Measurement[] peers) =
                session.Compare(job, job, [Contender.Lemon, Contender.OrToolsFlow], double.PositiveInfinity);
            (Measurement lemon, Measurement flow) = (peers[0], peers[1]);
            Row([
                Cases.Title(name), Time(ours), Time(lemon), Ratio(lemon, ours), Time(flow), Ratio(flow, ours),
                Memory(ours.PeakBytes), Memory(lemon.PeakBytes), Memory(flow.PeakBytes)]);
            rows.Add(new Comparison(ours, Session.Fastest(peers)));
        }

        Conclude(session, ClassicTitle, rows);
    }

    public static void Networks(Session session, string[] cases, double limit)
    {
        Contender[] algorithms = [Contender.CostScaling, Contender.Lemon, Contender.CapacityScaling, Contender.CycleCanceling];
        Head([
            "Case", "Stackhaul", .. algorithms.Select(algorithm => algorithm == Contender.Lemon ? "Network simplex" : Name(algorithm)),
            "Ratio to the best", "The solve's memory", "The best's", "The process's memory", "The best's"]);
        List<Comparison> rows = [];
        foreach (string name in cases)
        {
            var job = new Job(name, Contender.Stackhaul, limit);
            (Measurement ours, Measurement[] peers) = session.Compare(job, job, algorithms, lead: 1.25);
            Measurement best = Session.Fastest(peers);
            Row([
                Cases.Title(name), Time(ours), .. peers.Select(Time), Ratio(best, ours),
                Memory(ours.SolveBytes), Memory(best.SolveBytes), Memory(ours.PeakBytes), Memory(best.PeakBytes)]);
            rows.Add(new Comparison(ours, best));
        }

        Conclude(session, "Networks", rows);
    }

    public static void Pessimistic(Session session, string[] cases, double limit)
    {
        Head("Case", "Optimistic", "Pessimistic", "Ratio", "Best MILP, optimistic", "MILP ÷ pessimistic");
        List<(Measurement, Measurement)> ratios = [];
        foreach (string name in cases)
        {
            var job = new Job(name, Contender.Stackhaul, limit);
            (Measurement optimistic, Measurement pessimistic) = session.InTurns(job, job with { Ties = TieRule.Pessimistic });
            Measurement peer = Session.Fastest(session.AgainstMilp(job with { Ties = TieRule.Pessimistic }, job).Peers);
            Row(Cases.Title(name), Time(optimistic), Time(pessimistic), Ratio(pessimistic, optimistic), Time(peer), Ratio(peer, pessimistic));
            ratios.Add((pessimistic, optimistic));
        }

        Means(ratios);
    }

    /// <summary>Where nobody may reach a proof, plans and bounds are compared in place of times.</summary>
    public static void AtLimit(Session session, string[] cases, double limit)
    {
        Head("Case", "Dictated", "Time", "Verified plan", "Bound", "Closed", "Best MILP plan", "Best MILP bound", "Closed");
        foreach (string name in cases)
        {
            var job = new Job(name, Contender.Stackhaul, limit) { Threads = null };
            (Measurement ours, Measurement[] peers) = session.AgainstMilp(job, job);
            Measurement? plan = peers.Where(peer => peer.Cost is not null).MinBy(peer => peer.Cost);
            Measurement? bound = peers.Where(peer => peer.Bound is not null).MaxBy(peer => peer.Bound);

            // The share of the way from the dictated cost to the best plan of all.
            decimal? way = Math.Min(ours.Cost.GetValueOrDefault(), plan?.Cost ?? decimal.MaxValue) - ours.Dictated;
            string Closed(decimal? reached) =>
                reached is null ? "" : $"{(way == 0 ? 1 : Math.Max(0, ((reached - ours.Dictated) / way).GetValueOrDefault())):0%}";
            static string By(Measurement? run, decimal? figure) => run is null ? "none" : $"{figure:#,0} ({Name(run.Job.Solver)})";
            Row([
                Cases.Title(name), Money(ours.Dictated), Time(ours.Seconds), Money(ours.Cost), Money(ours.Bound), Closed(ours.Bound),
                By(plan, plan?.Cost), By(bound, bound?.Bound), Closed(bound?.Bound)]);
        }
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

    private static void AgainstMilp(
        Session session, string[] cases, double limit, string title, bool oursWithBonus = false, bool theirsWithBonus = false)
    {
        Head("Case", "Stackhaul", "Nodes", "Best MILP", "Solver", "Ratio", "Memory", "Its memory");
        List<Comparison> rows = [];
        foreach (string name in cases)
        {
            var job = new Job(name, Contender.Stackhaul, limit);
            (Measurement ours, Measurement[] peers) =
                session.AgainstMilp(job with { Bonus = oursWithBonus }, job with { Bonus = theirsWithBonus });
            Measurement peer = Session.Fastest(peers);
            Row([
                Cases.Title(name), Time(ours), $"{ours.Nodes:N0}", Time(peer), peer.Proved ? Name(peer.Job.Solver) : "none",
                Ratio(peer, ours), Memory(ours.PeakBytes), Memory(peer.PeakBytes)]);
            rows.Add(new Comparison(ours, peer));
        }

        Conclude(session, title, rows);
    }

    private static void Conclude(Session session, string title, List<Comparison> rows)
    {
        Means(rows.Select(row => (row.Peer, row.Ours)));
        session.Notebook.Keep(title, rows);
    }
}

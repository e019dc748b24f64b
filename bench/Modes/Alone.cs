using Stackhaul.Bench.Solvers;
using static Stackhaul.Bench.Results.Table;

namespace Stackhaul.Bench.Modes;

/// <summary>The modes that set Stackhaul beside itself.</summary>
internal static class Alone
{
    // Each has about twice the lanes of the one before.
    private static readonly int[] SweepSizes = [20, 28, 40, 56, 80, 112, 160, 224, 320, 448, 640, 896];

    public static void Threads(Session session, string[] cases, double limit) =>
        Pairs(session, cases, limit, ["One thread", "Two threads"], job => (job, job with { Threads = 2 }));

    public static void HugeAmounts(Session session, string[] cases, double limit) =>
        Pairs(session, cases, limit, ["Huge amounts", "As given"], job => (job with { HugeAmounts = true }, job));

    public static void Scaling(Session session, string[] cases, double limit)
    {
        Head("Case", "Lanes", "Time", "Lanes ÷ previous", "Time ÷ previous", "Memory");
        (long Lanes, double Seconds)? previous = null;
        foreach (string name in cases)
        {
            long lanes = Cases.Lanes(name);
            Measurement run = session.Measure(new Job(name, Contender.Stackhaul, limit));
            string[] growth = previous is { } last && last.Lanes < lanes
                ? [Times((double)lanes / last.Lanes), Times(run.Seconds / last.Seconds)]
                : ["", ""];
            Row([Cases.Title(name), $"{lanes:N0}", Time(run), .. growth, Memory(run.PeakBytes)]);
            previous = (lanes, run.Seconds);
        }
    }

    public static void Gaps(Session session, string[] cases, double limit)
    {
        Head("Case", "Time", "Verified plan", "Bound", "Gap", "Nodes", "Memory");
        foreach (string name in cases)
        {
            Measurement run = session.Measure(new Job(name, Contender.Stackhaul, limit) { Threads = null });
            Row(Cases.Title(name), Time(run.Seconds), Money(run.Cost), Money(run.Bound), Gap(run), $"{run.Nodes:N0}", Memory(run.PeakBytes));
        }
    }

    public static void Sweep(Session session, string[] kinds, double limit)
    {
        Head("Kind", "Largest proved", "Time", "First not proved", "Its gap");
        foreach (string kind in kinds)
        {
            (string[] proved, string[] stopped) = (["none", ""], ["none", ""]);
            foreach (string shape in SweepSizes.Select(size => $"{size}x{size / 2}+{size / 2}"))
            {
                Measurement run = session.Measure(new Job($"{kind}-{shape}-1", Contender.Stackhaul, limit));
                if (!run.Proved)
                {
                    stopped = [shape, Gap(run)];
                    break;
                }

                proved = [shape, Time(run)];
            }

            Row([kind, .. proved, .. stopped]);
        }
    }

    private static string Gap(Measurement run) =>
        run.Proved ? "proved" : run.Cost == 0 ? "unknown" : $"{100 * (run.Cost - run.Bound) / Math.Abs(run.Cost.GetValueOrDefault()):0.00}%";

    private static void Pairs(Session session, string[] cases, double limit, string[] headings, Func<Job, (Job Over, Job Under)> vary)
    {
        Head(["Case", .. headings, "Ratio"]);
        List<(Measurement, Measurement)> ratios = [];
        foreach (string name in cases)
        {
            (Job first, Job second) = vary(new Job(name, Contender.Stackhaul, limit));
            (Measurement over, Measurement under) = session.InTurns(first, second);
            Row(Cases.Title(name), Time(over), Time(under), Ratio(over, under));
            ratios.Add((over, under));
        }

        Means(ratios);
    }
}

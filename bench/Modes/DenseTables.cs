using Stackhaul.Bench.Solvers;
using static Stackhaul.Bench.Results.Table;

namespace Stackhaul.Bench.Modes;

/// <summary>The modes for the tables of optimal transport: images, and floats.</summary>
internal static class DenseTables
{
    public static void AgainstPot(Session session, string[] cases, double limit)
    {
        Head("Case", "Stackhaul", "POT", "Ratio");
        foreach (string name in cases)
        {
            var job = new Job(name, Contender.Stackhaul, limit);
            (Measurement ours, Measurement pot) = session.InTurns(job, job with { Solver = Contender.Pot });
            Row(Cases.Title(name), Time(ours), Time(pot), Ratio(pot, ours));
        }
    }

    public static void Floats(Session session, string[] cases, double limit)
    {
        Head("Case", "Whole numbers", "Floats", "Ratio");
        foreach (string name in cases)
        {
            var job = new Job(name, Contender.Stackhaul, limit);
            (Measurement whole, Measurement floats) = session.InTurns(job, job with { Case = DenseCases.FloatsPrefix + name });
            Row(Cases.Title(name), Time(whole), Time(floats), Ratio(floats, whole));
        }
    }
}

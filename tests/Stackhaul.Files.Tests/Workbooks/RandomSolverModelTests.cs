using Stackhaul.Files.Tests.Reading;

namespace Stackhaul.Files.Tests.Workbooks;

/// <summary>
/// Small integer programs with signs for coefficients: networks in every guise, and others. Whatever is read as a problem must have
/// the optimum that trying every plan finds.
/// </summary>
public sealed class RandomSolverModelTests
{
    private const int Variables = 5;

    /// <summary>More than any limits below can force through one cell.</summary>
    private const int Largest = 9;

    [Fact]
    public void A_model_is_refused_or_has_the_optimum_of_brute_force()
    {
        Dictionary<string, int> outcomes = [];
        for (int seed = 0; seed < 300; seed++)
        {
            var program = Program.Invent(new Random(seed));
            string outcome = Judge(program, $"seed {seed}");
            outcomes[outcome] = outcomes.GetValueOrDefault(outcome) + 1;
        }

        Assert.All(["table", "network", "infeasible", "endless", "no network"],
            outcome => Assert.InRange(outcomes.GetValueOrDefault(outcome), 8, 300));
    }

    private static string Judge(Program program, string seed)
    {
        int? best = program.Best(Largest);
        try
        {
            Problem problem = program.Workbook().Read().Problem;
            decimal? cost = Solver.Solve(problem, new SolveOptions { Threads = 1 }).Plan?.LeaderCost;
            Assert.True(cost == best, $"{seed}: {cost}, but brute force gives {best}");
            return best is null ? "infeasible" : problem.IsNetwork ? "network" : "table";
        }
        catch (InputException refusal) when (refusal.Fault.Contains("no plan can keep"))
        {
            Assert.True(best is null, $"{seed}: {refusal.Message}");
            return "infeasible";
        }
        catch (Exception refusal) when (refusal is ProblemException || refusal.Message.Contains("no best plan"))
        {
            Assert.True(best is null || program.Best(Largest + 1) < best, $"{seed}: {refusal.Message}");
            return "endless";
        }
        catch (InputException refusal) when (refusal.Fault.Contains("no transportation problem"))
        {
            return "no network";
        }
    }

    private sealed record Row(int[] Signs, string Relation, int Amount);

    private sealed record Program(int[] Costs, int Fixed, bool IsMax, List<Row> Rows, int?[] Capacities)
    {
        public static Program Invent(Random random)
        {
            int nodes = random.Next(2, 5);
            bool twoSided = random.Chance(40);
            (int From, int To)[] arcs = [.. Enumerable.Range(0, Variables).Select(_ =>
                twoSided ? (random.Next(2), 2 + random.Next(2)) : (random.Next(nodes + 1), random.Next(nodes + 1)))];
            List<int[]> sums = [.. Enumerable.Range(0, twoSided ? 4 : nodes)
                .Select(node => Array.ConvertAll(arcs, arc => (arc.From == node ? 1 : 0) - (arc.To == node ? 1 : 0)))];

            // Parts of those sums, a grand total, or any sum at all.
            while (random.Chance(45))
            {
                int[] whole = random.Pick([.. sums, [.. arcs.Select(_ => 1)], [.. arcs.Select(_ => random.Next(-1, 2))]]);
                int side = random.Pick(1, -1, 0);
                sums.Add(Array.ConvertAll(whole, sign => sign == side || (side == 0 && random.Chance(70)) ? sign : 0));
            }

            // Amounts near those of some plan make most models feasible.
            int[] plan = [.. arcs.Select(_ => random.Next(2))];
            Row RowOf(int[] sum)
            {
                int turn = random.Pick(1, -1);
                int[] signs = Array.ConvertAll(sum, sign => sign * turn);
                return new Row(signs, random.Pick("<=", "=", ">="), signs.Zip(plan, (sign, amount) => sign * amount)
                    .Sum() + random.Pick(0, 0, 0, 1, -1));
            }

            int least = random.Pick(0, -3);
            return new Program(
                [.. arcs.Select((_, at) => at == 0 ? 2 : random.Next(least, 6))],
                random.Pick(0, 0, 7),
                random.Chance(25),
                [.. random.Shuffled(sums).Select(RowOf)],
                [.. arcs.Select(_ => random.Chance(35) ? random.Next(3) : (int?)null)]);
        }

        public Book Workbook()
        {
            string Line(int[] figures, int row) => $"Row {row}|{string.Join('|', figures)}|=SUMPRODUCT(B1:F1,B{row}:F{row})";
            string cells = string.Join('\n', Rows.Select((row, at) => Line(row.Signs, at + 3)).Prepend($"Loads\n{Line(Costs, 2)}+{Fixed}"));
            IEnumerable<string> limits =
                Capacities.Select((most, at) => most is null ? null : $"{Sheet.Address(0, at + 1)} <= {most}").OfType<string>();
            return new Book().Sheet("Model", cells).Solver(
                IsMax ? "max G2" : "min G2", "B1:F1", [.. Rows.Select((row, at) => $"G{at + 3} {row.Relation} {row.Amount}"),
                    .. limits, "B1:F1 int"]);
        }

        /// <summary>The least cost, or minus the most profit, of the plans with no cell above a size.</summary>
        public int? Best(int largest) => Best(largest, 0, new int[Rows.Count]) + (IsMax ? -Fixed : Fixed);

        private int? Best(int largest, int variable, int[] sums)
        {
            if (variable == Variables)
            {
                return Keeps(sums) ? 0 : null;
            }

            (int? best, int most) = (null, Capacities[variable] ?? largest);
            for (int amount = 0; amount <= most; amount++)
            {
                int? cost = Best(largest, variable + 1, sums) + (amount * Costs[variable] * (IsMax ? -1 : 1));
                best = best is null || cost < best ? cost : best;
                Shift(sums, variable, amount < most ? 1 : -most);
            }

            return best;
        }

        private void Shift(int[] sums, int variable, int by)
        {
            for (int row = 0; row < sums.Length; row++)
            {
                sums[row] += by * Rows[row].Signs[variable];
            }
        }

        private bool Keeps(int[] sums)
        {
            for (int row = 0; row < sums.Length; row++)
            {
                if ((sums[row] > Rows[row].Amount && Rows[row].Relation != ">=")
                    || (sums[row] < Rows[row].Amount && Rows[row].Relation != "<="))
                {
                    return false;
                }
            }

            return true;
        }
    }
}

using System.Text;
using Stackhaul.Files.Exchange;

namespace Stackhaul.Files;

/// <summary>
/// Writes problems for other solvers, with optimistic ties and no shortage allowed. Quantities are counted in the problem's unit.
/// Every method leaves its streams open, and writes nothing if it refuses the problem.
/// </summary>
public static class ExchangeWriter
{
    /// <summary>Writes one mixed-integer program in CPLEX LP format, whose optimum is the leader's least cost.</summary>
    /// <exception cref="ExchangeException">A number has more digits than the readers of this format keep.</exception>
    public static void WriteLp(Problem problem, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(stream);
        LinearModel model = SingleLevelModel.Of(problem);
        using StreamWriter text = Text(stream);
        LpWriter.Write(model, text);
    }

    /// <summary>Writes both parties' columns and rows, and the leader's objective, in free MPS format.</summary>
    /// <remarks>With a follower, the file means the problem only together with that of <see cref="WriteAux"/>.</remarks>
    /// <exception cref="ExchangeException">A number has more digits than the readers of this format keep.</exception>
    public static void WriteMps(Problem problem, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(stream);
        LinearModel model = BilevelModel.Of(problem).Whole;
        using StreamWriter text = Text(stream);
        MpsWriter.Write(model, text);
    }

    /// <summary>Writes the .aux file that tells MibS the follower's share of the MPS file, and its objective.</summary>
    /// <param name="problem">A problem with a follower.</param>
    /// <param name="stream">Where it goes.</param>
    /// <param name="mpsFileName">The name of the MPS file, without its folder.</param>
    /// <exception cref="ExchangeException">There is no follower, the name holds a blank, or a number has too many digits.</exception>
    public static void WriteAux(Problem problem, Stream stream, string mpsFileName)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentException.ThrowIfNullOrEmpty(mpsFileName);
        if (problem.Follower is null)
        {
            throw new ExchangeException("An .aux file describes the carrier, and this problem has none. Write the MPS file alone.");
        }

        if (mpsFileName.Any(char.IsWhiteSpace))
        {
            throw new ExchangeException(
                $"An .aux file cannot name \"{mpsFileName}\", as its readers split words at blanks. Choose a name without them.");
        }

        var model = BilevelModel.Of(problem);
        using StreamWriter text = Text(stream);
        MpsWriter.WriteAux(model, mpsFileName, text);
    }

    /// <summary>Writes a problem with no follower as a DIMACS minimum-cost flow, which <see cref="ProblemReader"/> reads back.</summary>
    /// <exception cref="ExchangeException">
    /// There is a follower, two limits contradict each other, or a number does not fit 32 bits.
    /// </exception>
    /// <exception cref="ProblemException">A cycle of lanes gains without limit.</exception>
    public static void WriteDimacs(Problem problem, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(stream);
        var network = new FlowNetwork(problem);
        using StreamWriter text = Text(stream);
        DimacsWriter.Write(network, text);
    }

    private static StreamWriter Text(Stream stream) => new(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
}

using System.Text;
using Stackhaul.Files.Exchange;

namespace Stackhaul.Bench.Solvers;

/// <summary>A problem in a temporary file, for LEMON's driver.</summary>
internal sealed class DimacsFile : IDisposable
{
    public DimacsFile(Problem problem)
    {
        var network = new FlowNetwork(problem);
        MoneyUnit = network.MoneyUnit;
        Path = System.IO.Path.GetTempFileName();
        using var text = new StreamWriter(Path, append: false, Encoding.ASCII, 1 << 16);
        DimacsWriter.Write(network, text);
    }

    public string Path { get; }

    /// <summary>What one unit of a flow's total cost stands for.</summary>
    public decimal MoneyUnit { get; }

    public void Dispose() => File.Delete(Path);
}

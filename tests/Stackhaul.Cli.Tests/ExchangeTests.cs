using Stackhaul.Cli.Tests.Support;

namespace Stackhaul.Cli.Tests;

public class ExchangeTests
{
    [Fact]
    public void MpsAndAux_AreBothWritten_OrNeither()
    {
        using var workspace = new Workspace();
        Directory.CreateDirectory(workspace.PathOf("blocked.aux"));
        workspace.Run("convert", "examples/paper-cost.json", "--out", "blocked.mps").Refused("blocked.aux");
        workspace.Run("convert", "examples/paper-cost.json", "--out", "two words.mps").Refused("blanks");
        workspace.Run("convert", "examples/paper-cost.json", "--out", "a.mps", "--out", "a.min").Refused("carrier");
        Assert.Empty(workspace.Files);

        workspace.Run("convert", "examples/paper-cost.json", "--out", "a.mps").Succeeded();
        Assert.Equal(["a.aux", "a.mps"], workspace.Files);
        Assert.EndsWith("@MPS\na.mps\n", workspace.Read("a.aux"), StringComparison.Ordinal);
    }
}

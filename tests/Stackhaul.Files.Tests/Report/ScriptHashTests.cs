using System.Security.Cryptography;
using System.Text;
using Stackhaul.Files.Report;

namespace Stackhaul.Files.Tests.Report;

public class ScriptHashTests
{
    [Fact]
    public void The_policy_allows_the_script_that_the_page_holds()
    {
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Page.Asset("report.js").ToString())));

        Assert.True(hash == Page.ScriptHash, $"report.js has changed. Set Page.ScriptHash to \"{hash}\".");
    }
}

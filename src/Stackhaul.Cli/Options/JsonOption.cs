using System.CommandLine;

namespace Stackhaul.Cli.Options;

/// <summary>--json.</summary>
internal sealed class JsonOption : Option<bool>
{
    public JsonOption()
        : base("--json") => Description = "Print the result as JSON, for programs.";
}

namespace Stackhaul.Cli.Shell;

/// <summary>The command line asks for something that cannot be done. The message names the value and the cure.</summary>
internal sealed class UsageException(string message) : Exception(message);

namespace Stackhaul.Cli.Shell;

/// <summary>How a command ends. Scripts rely on these numbers.</summary>
internal enum ExitCode
{
    Success = 0,
    FaultFound = 1,
    BadInput = 2,
    Infeasible = 3,

    /// <summary>A defect in Stackhaul itself; the number is sysexits' EX_SOFTWARE.</summary>
    Defect = 70,
}

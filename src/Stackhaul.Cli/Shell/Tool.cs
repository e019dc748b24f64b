namespace Stackhaul.Cli.Shell;

/// <summary>A program, as its help presents it.</summary>
/// <param name="Name">The word that starts it.</param>
/// <param name="Description">What it is for, in a sentence.</param>
/// <param name="FirstSteps">Whole command lines to begin with.</param>
internal sealed record Tool(string Name, string Description, params string[] FirstSteps);

using System.CommandLine;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Commands;

internal sealed class GenerateCommand : Subcommand
{
    // The readers' limit: a larger problem could not be read back.
    private const long MostLanes = 100_000_000;

    private const int MostPlaces = 1_000_000;

    private readonly ChoiceOption family = new("--family", "Costs from distances (the default), at random, or with the parties at odds.", "geo", "uniform", "opposed");
    private readonly ChoiceOption follower = new("--follower", "What the follower minimises. Default: cost.", "cost", "time", "none");
    private readonly NumberOption sources = new("--sources", "N", "The number of sources. Default: 10.");
    private readonly NumberOption destinations = new("--destinations", "N", "The number of destinations, of both parties. Default: 10.");
    private readonly NumberOption followerDestinations = new("--follower-destinations", "N", "How many of them the follower serves. Default: half.");
    private readonly NumberOption seed = new("--seed", "N", "The same seed always gives the same problem. Default: 1.");
    private readonly ProblemOutput output;

    public GenerateCommand()
        : base(
            "generate",
            "Make a random problem of any size.",
            "stackhaul generate --sources 20 --destinations 30 --seed 7 | stackhaul solve -",
            "stackhaul generate --family uniform --follower none --out classic.csv")
    {
        foreach (Option option in (Option[])[family, follower, sources, destinations, followerDestinations, seed])
        {
            Add(option);
        }

        output = new ProblemOutput(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var defaults = new GeneratorOptions();
        var options = new GeneratorOptions
        {
            Family = family.Read(arguments) switch { "uniform" => ProblemFamily.Uniform, "opposed" => ProblemFamily.Opposed, _ => ProblemFamily.Geo },
            Follower = follower.Read(arguments) switch { "none" => null, "time" => FollowerGoal.Time, _ => FollowerGoal.Cost },
            Sources = sources.Whole(arguments, least: 1, MostPlaces) ?? defaults.Sources,
            Destinations = destinations.Whole(arguments, least: 1, MostPlaces) ?? defaults.Destinations,
            FollowerDestinations = followerDestinations.Whole(arguments, least: 0, MostPlaces),
            Seed = seed.Whole(arguments, least: 0) ?? defaults.Seed,
        };
        long lanes = (long)options.Sources * options.Destinations;
        if (lanes > MostLanes)
        {
            throw new UsageException($"That makes {Wording.Count(lanes, "lane")}, and the limit is {Format.Number(MostLanes)}. Ask for fewer sources or destinations.");
        }

        ProblemOutput.Write(output.Prepare(arguments), terminal, ProblemGenerator.Generate(options));
        return ExitCode.Success;
    }
}

using System.CommandLine;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Cli.Commands;

internal sealed class GenerateCommand : Subcommand
{
    private const int MostPlaces = 1_000_000;

    // About what fits a file that can be read back.
    private const int MostListedLanes = 10_000_000;

    private readonly ChoiceOption family = new(
        "--family",
        "How costs are drawn: by distance (the default), at random, against the carrier's, or for the towns of an invented country.",
        "geo", "uniform", "opposed", "national");

    private readonly ChoiceOption follower = new(
        "--follower", "What the carrier minimises. The default is cost, or none with hubs or ranges.", "cost", "time", "none");

    private readonly NumberOption sources = new("--sources", "N", "The number of sources. The default is 10.");
    private readonly NumberOption destinations = new("--destinations", "N", "The number of destinations in all. The default is 10.");
    private readonly NumberOption followerDestinations =
        new("--follower-destinations", "N", "How many of them the carrier serves. The default is half.");

    private readonly NumberOption carriers = new("--carriers", "N", "How many carriers share those. The default is 1.");
    private readonly NumberOption limits =
        new("--limits", "PERCENT", "Give this share of the lanes a capacity, and a few lanes a minimum.");
    private readonly NumberOption lanes = new("--lanes", "N", "Open only this many lanes, and write them as a list.");
    private readonly NumberOption hubs = new("--hubs", "N", "Send all goods through this many hubs.");
    private readonly Option<bool> ranges = new("--ranges") { Description = "Give each supply and demand a least and a most." };
    private readonly Option<bool> profit =
        new("--profit") { Description = "Give the lanes profits in place of costs, and each source a cost." };
    private readonly NumberOption seed = new("--seed", "N", "The same seed always gives the same problem. The default is 1.");
    private readonly ProblemOutput output;

    public GenerateCommand()
        : base(
            "generate",
            "Make a random problem of any size.",
            "stackhaul generate --sources 20 --destinations 30 --seed 7 | stackhaul solve -",
            "stackhaul generate --carriers 2 --limits 25 --out limited.xlsx",
            "stackhaul generate --family uniform --follower none --out classic.csv")
    {
        Option[] options =
            [family, follower, sources, destinations, followerDestinations, carriers, limits, lanes, hubs, ranges, profit, seed];
        Array.ForEach(options, Add);
        output = new ProblemOutput(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        GeneratorOptions options = ReadOptions(arguments);
        bool isList = options.Lanes is not null || options.Hubs > 0;
        if ((!isList || options.Follower is not null) && !Limits.FitsATable(options.Sources, options.Destinations))
        {
            throw new UsageException(
                $"That makes {Wording.Count((long)options.Sources * options.Destinations, "lane")}, and the limit is {Format.Number(Limits.Lanes)}. "
                + "Ask for fewer sources or destinations, or for a list with --lanes and --follower none.");
        }

        ProblemOutput.Write(output.Prepare(arguments), terminal, ProblemGenerator.Generate(options), asList: isList);
        return ExitCode.Success;
    }

    private GeneratorOptions ReadOptions(ParseResult arguments)
    {
        var defaults = new GeneratorOptions();
        var options = new GeneratorOptions
        {
            Family = family.Read(arguments) is { } name ? Enum.Parse<ProblemFamily>(name, ignoreCase: true) : defaults.Family,
            Sources = sources.Whole(arguments, least: 1, MostPlaces) ?? defaults.Sources,
            Destinations = destinations.Whole(arguments, least: 1, MostPlaces) ?? defaults.Destinations,
            FollowerDestinations = followerDestinations.Whole(arguments, least: 0, MostPlaces),
            Carriers = carriers.Whole(arguments, least: 1, MostPlaces) ?? defaults.Carriers,
            LimitedPercent = limits.Whole(arguments, least: 0, most: 100) ?? 0,
            Lanes = lanes.Whole(arguments, least: 1, MostListedLanes),
            Hubs = hubs.Whole(arguments, least: 0, MostPlaces) ?? 0,
            Ranges = arguments.GetValue(ranges),
            Profit = arguments.GetValue(profit),
            Seed = seed.Whole(arguments, least: 0) ?? defaults.Seed,
        };
        FollowerGoal? usual = options.Hubs > 0 || options.Ranges ? null : FollowerGoal.Cost;
        return options with
        {
            Follower = follower.Read(arguments) switch { "none" => null, "time" => FollowerGoal.Time, "cost" => FollowerGoal.Cost, _ => usual },
        };
    }
}

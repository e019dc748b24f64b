namespace Stackhaul.Generation;

/// <summary>Which options make a problem.</summary>
internal static class GeneratorRules
{
    public static void Check(GeneratorOptions options)
    {
        if (!Enum.IsDefined(options.Family))
        {
            throw new ProblemException($"The family {options.Family} is unknown", $"Use Geo, Uniform, Opposed or National");
        }

        if (options.Sources < 1 || options.Destinations < 1)
        {
            throw new ProblemException(
                $"A problem cannot have {options.Sources} sources and {options.Destinations} destinations", $"Ask for at least one of each");
        }

        if (options.LimitedPercent is < 0 or > 100)
        {
            throw new ProblemException($"{options.LimitedPercent}% of the lanes cannot have limits", $"Ask for 0 to 100");
        }

        CheckFollower(options);
        CheckList(options);
    }

    private static void CheckFollower(GeneratorOptions options)
    {
        int served = options.Served;
        if (options.Follower is null && (served != 0 || options.Carriers != 1))
        {
            throw new ProblemException(
                $"The problem has no carrier, but {(served != 0 ? "destinations for one" : "a number of carriers")}",
                $"Ask for a carrier that minds cost or time, or leave that out");
        }

        if (options.Follower is null)
        {
            return;
        }

        if (served < 1 || served > options.Destinations)
        {
            throw new ProblemException(
                $"The carrier cannot serve {served} of {options.Destinations} destinations", $"Give it 1 to {options.Destinations}");
        }

        if (options.Carriers < 1 || options.Carriers > served)
        {
            throw new ProblemException($"{options.Carriers} carriers cannot share {served} destinations", $"Ask for 1 to {served}");
        }

        if (options.Hubs > 0 || options.Ranges)
        {
            throw new ProblemException(
                $"{(options.Hubs > 0 ? "Hubs" : "Ranges")} work only in a problem with no carrier", $"Ask for no carrier");
        }
    }

    private static void CheckList(GeneratorOptions options)
    {
        if (options.Hubs < 0)
        {
            throw new ProblemException($"A problem cannot have {options.Hubs} hubs", $"Ask for 0 or more");
        }

        if (options.Family == ProblemFamily.National && options.IsList)
        {
            throw new ProblemException(
                $"In the national family every depot reaches every town", $"Choose another family for hubs or a list of lanes");
        }

        if (options.Family == ProblemFamily.National && options.Sources > options.Destinations)
        {
            throw new ProblemException(
                $"{options.Sources} depots cannot stand in {options.Destinations} towns", $"Ask for more destinations");
        }

        // Each stage needs a lane for every place in it but one, to be sure of a plan.
        long fewest = options.Sources + (2L * options.Hubs) + options.Destinations - (options.Hubs > 0 ? 2 : 1);
        if (options.Lanes < fewest)
        {
            throw new ProblemException($"{options.Lanes} lanes may not serve all these places", $"Ask for at least {fewest}");
        }
    }
}

using Stackhaul.Cli.Commands;
using Stackhaul.Cli.Shell;

if (args is ["solve", ..])
{
    WarmUp.Start(args);
}

var tool = new Tool(
    "stackhaul",
    "Find your cheapest shipping plan, even when a carrier serves some destinations in its own interest.",
    "stackhaul example | stackhaul solve -",
    "stackhaul example --out start.xlsx",
    "stackhaul solve start.xlsx --out report.html");
return (int)CommandLine.Run(
    tool,
    args,
    new SolveCommand(),
    new ServeCommand(),
    new RegionsCommand(),
    new RespondCommand(),
    new VerifyCommand(),
    new ConvertCommand(),
    new ExampleCommand(),
    new GenerateCommand(),
    new CompletionCommand(),
    new SuggestCommand());

using Stackhaul.Cli.Commands;
using Stackhaul.Cli.Shell;

if (args is ["solve", ..])
{
    WarmUp.Start();
}

return (int)CommandLine.Run(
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

using Stackhaul.Cli.Shell;
using Stackhaul.Cluster.Commands;

var tool = new Tool(
    "stackhaul-cluster",
    "Run one hard search on many machines, through a Temporal server, and survive the loss of any of them.",
    "stackhaul-cluster worker --address HOST:7233",
    "stackhaul-cluster solve problem.xlsx --address HOST:7233");
return (int)CommandLine.Run(
    tool, args, new WorkerCommand(), new ClusterSolveCommand(), new AttachCommand(), new StopCommand(), new ListCommand());

using Stackhaul.Web;
using Stackhaul.Web.Hosting;

// `stackhaul serve` starts this program, and tells it what to do on standard input.
return await Server.Run(new Lifeline(Console.OpenStandardInput()));

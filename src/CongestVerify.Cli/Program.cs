using CongestVerify.Cli;

return App.Run(args, Terminal.OfProcess());

// The instructor's check. The task: knowing only D, every node outputs the largest input, within D rounds.
return NodeProgram.Broadcast(Submission.Largest)
    .CheckOn(GraphClass.Connected)
    .Knowing(Knowledge.DiameterBound)
    .WithRandomInput(below: 100)
    .Matches(run => run.Ids.Select(_ => run.Inputs.Max(input => input[0])))
    .RoundsAtMost(g => g.D)
    .WordsPerMessage(1)
    .Run()
    .Print();

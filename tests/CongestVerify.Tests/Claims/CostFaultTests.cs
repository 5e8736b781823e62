using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Specs;

namespace CongestVerify.Tests.Claims;

/// <summary>Faults that keep every output right and destroy a theorem's costs.</summary>
public static class CostFaultTests
{
    private static MeanEvidence Mean(Claim claim, string name = "") =>
        claim.Evidence(Level.Quick).OfType<MeanEvidence>().First(evidence => evidence.Name.StartsWith(name, StringComparison.Ordinal));

    private static void AssertMeanRefuted(MeanEvidence evidence)
    {
        var finding = ClaimVerdict.Gather(evidence with { Foil = null });
        Assert.Equal((Status.Refuted, $"mean {evidence.Name}"), (finding.Status, finding.Counterexample?.Violation.Clause));
    }

    private static void AssertRefutedOnDenseGraphs(Claim claim, string epsilon, string clause)
    {
        var evidence = claim.Evidence(Level.Quick).OfType<StatisticalEvidence>()
            .Single(each => each.Checked.Name.EndsWith($"ε = {epsilon}", StringComparison.Ordinal));
        PlantedFault.Refutes(claim with { Evidence = _ => [evidence] }, clause, EvidenceKind.Statistical);
    }

    private static bool IsNotComplete(BfsTree tree) => tree.DiameterBound > 2;

    private static void AssertFallWith(string refuted, params string[] headlines) => Assert.All(headlines, id =>
        Assert.Contains(ApspPaper.Value.FoundationsOf(ClaimSelection.Select(ApspPaper.Value.Claims, id)), claim => claim.Id == refuted));

    private static NodeTask<Hierarchy> NoClusters(Node node, Fraction epsilon) => BaswanaSen.Grow(node, epsilon, samplingRate: 0);

    private static AggregateProgram<DistanceTable> AllBfss(BfsTree tree) =>
        MultiBfs.Program(new(tree.NodeCount, tree.NodeCount, tree.DiameterBound), _ => true);

    public class RealPrograms
    {
        public static TheoryData<string> CostTheorems => ["1.1", "1.2", "2.1", "2.2", "2.8", "2.9", "3.9", "3.10", "3.22", "3.23"];

        [Theory]
        [MemberData(nameof(CostTheorems))]
        public void Messages_are_bounded_beside_a_foil_at_sizes_that_grow_with_the_level(string id)
        {
            int[] Sizes(Level level) =>
            [
                .. from evidence in ClaimSelection.Select(ApspPaper.Value.Claims, id).Evidence(level).OfType<MeanEvidence>()
                   where evidence.Name.StartsWith("messages", StringComparison.Ordinal) && evidence.Foil is not null
                   select (evidence.Draw?.Invoke(1) ?? Families.Parse(evidence.Family, 1)).NodeCount,
            ];
            Assert.NotEmpty(Sizes(Level.Quick));
            Assert.True(Sizes(Level.Full).Max() > Sizes(Level.Quick).Max());
            Assert.True(Sizes(Level.Deep).Max() > Sizes(Level.Full).Max());
            Assert.Equal(id switch { "2.1" or "2.2" or "3.9" or "3.10" => 1024, "1.2" => 729, _ => 512 }, Sizes(Level.Deep).Max());
        }

        [Theory]
        [MemberData(nameof(CostTheorems))]
        public void Each_bound_holds_and_refutes_its_foil(string id) => Assert.All(
            ClaimSelection.Select(ApspPaper.Value.Claims, id).Evidence(Level.Quick).OfType<MeanEvidence>(),
            evidence =>
            {
                var finding = ClaimVerdict.Gather(evidence.At(Level.Full));
                Assert.True(finding is { Status: Status.Holds, Tally.Foil.BreaksBound: true }, $"{evidence.Scope}: {finding.Reason}");
            });
    }

    public class ThroughLdc
    {
        [Theory]
        [InlineData("runs directly")]
        [InlineData("clusters are single nodes")]
        public void A_simulation_that_saves_nothing_refutes_every_theorem_that_goes_through_it(string fault)
        {
            LdcHost host = fault == "runs directly" ? new RunsDirectly() : new Singletons();
            Claim[] claims =
            [
                new LdcTheoremSpec { Host = host }.Theorem,
                new LdcTheoremSpec { Host = host }.Corollary,
                WeightedApspClaim.Of(hopFactor => new WeightedApsp(hopFactor).Program, host),
                MatchingClaim.Of(BipartiteMatching.With, host),
                CoverClaim.Of((k, w) => new NeighbourhoodCover(k, w).Program, host),
                TradeoffTheorem.Claim((_, _) => host.Around(DelayedBfs.Apsp)),
            ];
            Assert.All(claims, claim => AssertMeanRefuted(Mean(claim)));
        }

        [Fact]
        public void Phases_of_ten_times_the_length_refute_the_theorem_and_all_that_rests_on_it()
        {
            PlantedFault.Refutes(new LdcTheoremSpec { Host = new LongPhases() }.Theorem, "rounds");
            AssertFallWith("theorem-2.1", "1.1", "1.2", "2.2", "2.8", "2.9");
        }

        [Fact]
        public void Plain_Bellman_Ford_refutes_Theorem_1_1()
        {
            var plain = WeightedApspClaim.Of(_ => new WeightedApsp(HopFactor: 1000).Program);
            Assert.Contains(
                plain.Evidence(Level.Quick).OfType<RandomEvidence>(),
                evidence => ClaimVerdict.Gather(evidence).Counterexample?.Violation.Clause == "level invariant");
        }

        [Fact]
        public void As_many_tokens_as_an_unfiltered_broadcast_sends_refute_Theorem_1_1()
        {
            var real = new WeightedApsp().Program;
            async NodeTask<DistanceTable> Unfiltered(BroadcastNode node)
            {
                using var stage = node.Stage(WeightedApsp.FilterStage);
                return await PlantedFault.Noisy(node, node.NodeCount * node.NodeCount / 4, () => real.Body(node));
            }
            PlantedFault.Refutes(WeightedApspClaim.Of(_ => real with { Body = Unfiltered }), "filtered broadcasts", EvidenceKind.Statistical);
        }

        [Theory]
        [InlineData("on graphs that are not complete")]
        [InlineData("in one run of four")]
        public void Running_directly_where_no_mean_shows_it_refutes_the_theorems(string when)
        {
            var host = new LeavesItsClusters(when == "in one run of four" ? tree => tree.LeaderId % 4 == 0 : IsNotComplete);
            PlantedFault.Refutes(new LdcTheoremSpec { Host = host }.Theorem, ClusterSavings.IdleEdges, EvidenceKind.Statistical);
            AssertRefutedOnDenseGraphs(TradeoffTheorem.Claim((_, _) => host.Around(DelayedBfs.Apsp)), "0", ClusterSavings.IdleEdges);
        }

        private sealed class LeavesItsClusters(Func<BfsTree, bool> runsDirectly) : LdcHost
        {
            public override CongestProgram<T> Around<T>(BroadcastProgram<T> guest) => Hosts.AfterElection(async (node, tree) =>
            {
                if (tree.IsRoot) node.Note(Notes.Range(TradeoffRange.Ldc));
                var cluster = await Ldc.Decompose(node, tree.NodeCount);
                return await (runsDirectly(tree) ? InPlace.Run(node, guest, tree.Known) : LdcSimulation.Run(node, tree, cluster, guest));
            });
        }

        private sealed class RunsDirectly : LdcHost
        {
            public override CongestProgram<T> Around<T>(BroadcastProgram<T> guest) => Hosts.Direct(guest);
        }

        private sealed class Singletons : LdcHost
        {
            public override CongestProgram<T> Around<T>(BroadcastProgram<T> guest) => Hosts.AfterElection(async (node, tree) =>
                await LdcSimulation.Run(node, tree, await Ldc.Decompose(node, tree.NodeCount, Ldc.DefaultBeta, largestShift: 0), guest));
        }

        private sealed class LongPhases : LdcHost
        {
            public override CongestProgram<T> Around<T>(BroadcastProgram<T> guest) => Hosts.AfterElection(async (node, tree) =>
                await LdcSimulation.Run(node, tree, await Ldc.Decompose(node, tree.NodeCount), guest, length => 10 * length));
        }
    }

    public class ThroughStars
    {
        [Theory]
        [InlineData("runs directly", "messages, ε = 3/4")]
        [InlineData("no clusters", "messages, ε = 3/4")]
        [InlineData("long phases", "rounds, ε = 1/2")]
        [InlineData("spends rounds to save messages", "rounds, ε = 3/4")]
        public void A_fault_refutes_Lemma_3_22_and_Theorem_1_2(string fault, string bound)
        {
            async NodeTask<DistanceTable> Trees(Node node, BfsTree tree, Fraction epsilon) => fault switch
            {
                "runs directly" => WithParents(await InPlace.Run(node, DelayedBfs.Apsp, tree.Known), tree),
                "no clusters" => await StarSimulation.Run(node, tree, await NoClusters(node, epsilon), AllBfss(tree)),
                "long phases" => await StarSimulation.Run(
                    node, tree, await BaswanaSen.BuildPruned(node, tree.NodeCount, epsilon), AllBfss(tree), length => 10 * length),
                _ => await Hosts.ThroughLdc(node, tree, DelayedBfs.Apsp),
            };
            AssertMeanRefuted(Mean(TradeoffTheorem.Claim((epsilon, _) => Hosts.AfterElection((node, tree) => Trees(node, tree, epsilon))), bound));

            // Theorem 2.1's BFSs keep no parents, so they would fail the lemma for another reason.
            if (fault != "spends rounds to save messages") AssertMeanRefuted(Mean(BfsTreeLemmas.Full(Trees), bound));
        }

        [Theory]
        [InlineData("runs directly on graphs that are not complete", ClusterSavings.StarMessages)]
        [InlineData("phases of twice the length", "rounds")]
        [InlineData("always takes ε = 1/2", "ε")]
        public void A_fault_that_no_mean_shows_refutes_Lemma_3_22_and_Theorem_1_2(string fault, string clause)
        {
            async NodeTask<DistanceTable> Trees(Node node, BfsTree tree, Fraction epsilon)
            {
                if (tree.IsRoot) node.Note(Notes.Range(TradeoffRange.Star));
                if (fault == "always takes ε = 1/2") return await Tradeoff.FullTrees(node, tree, new(1, 2));
                var stars = await BaswanaSen.BuildPruned(node, tree.NodeCount, epsilon);
                if (fault == "phases of twice the length") return await StarSimulation.Run(node, tree, stars, AllBfss(tree), length => 2 * length);
                return await (IsNotComplete(tree)
                    ? InPlace.Run(node, AllBfss(tree).AsBroadcast(), tree.Known)
                    : StarSimulation.Run(node, tree, stars, AllBfss(tree)));
            }
            var theorem = TradeoffTheorem.Claim((epsilon, _) => Hosts.AfterElection((node, tree) => Trees(node, tree, epsilon)));
            Assert.All([BfsTreeLemmas.Full(Trees), theorem], claim => AssertRefutedOnDenseGraphs(claim, "3/4", clause));
        }

        [Fact]
        public void A_host_that_costs_more_than_its_parts_refutes_both_simulation_theorems()
        {
            static SimulationSubject Late(SimulationSubject real) => real with
            {
                Host = real.Host with
                {
                    ForValues = (guest, epsilon) => new(node => PlantedFault.Late(node, 1, () => real.Host.ForValues(guest, epsilon).Body(node))),
                },
            };
            PlantedFault.Refutes(StarSimulationClaims.Theorem(Late(SimulationSubject.Star)), SimulationRun.WholeHost);
            PlantedFault.Refutes(GeneralSimulationClaims.Theorem(Late(SimulationSubject.General)), SimulationRun.WholeHost);
        }

        [Fact]
        public void A_hierarchy_without_clusters_refutes_both_simulation_theorems()
        {
            static SimulationSubject Flat(SimulationSubject real) => real with
            {
                Host = real.Host with
                {
                    ForValues = (guest, epsilon) => Hosts.AfterElection(async (node, tree) => await real.Simulate(node, tree, await NoClusters(node, epsilon), guest)),
                },
            };
            AssertMeanRefuted(Mean(StarSimulationClaims.Theorem(Flat(SimulationSubject.Star)), "messages of flooding, ε = 3/4"));
            AssertMeanRefuted(Mean(GeneralSimulationClaims.Theorem(Flat(SimulationSubject.General))));
            AssertFallWith("theorem-3.9", "3.23", "1.2");
        }

        /// <summary>On a complete graph each source is its tree's only parent.</summary>
        private static DistanceTable WithParents(DistanceTable table, BfsTree tree) => DistanceTable.Packed(
            [.. table.Sources, .. table.Distances],
            [.. table.Sources.ToArray().Select(source => tree.NeighbourIds.Contains(source) ? source : 0)]);
    }

    public class BelowOneHalf
    {
        [Fact]
        public void Running_directly_refutes_Theorem_1_2() =>
            AssertMeanRefuted(Mean(TradeoffTheorem.Claim((_, _) => Hosts.Direct(DelayedBfs.Apsp)), "messages but the landmarks'"));

        [Fact]
        public void Making_every_node_a_landmark_refutes_Theorem_1_2()
        {
            var allLandmarks = TradeoffTheorem.Claim((epsilon, _) => Tradeoff.Apsp(epsilon, landmarkRate: 1));
            AssertMeanRefuted(Mean(allLandmarks, "messages of the landmarks") with { Family = "complete:125" });
        }

        [Fact]
        public void Putting_every_batch_on_one_hierarchy_refutes_Lemma_3_23()
        {
            static async NodeTask<DistanceTable> OnOne(Node node, BfsTree tree, Fraction epsilon, int? slotLength)
            {
                var ensemble = await BaswanaSen.BuildEnsemble(node, tree.NodeCount, epsilon);
                var own = await Convergecast.Rank(node, tree) % ensemble.Count;
                var depth = Math.Min(Tradeoff.NearbyDepth(tree.NodeCount, epsilon), tree.DiameterBound);
                var batch = new BfsBatch(tree.NodeCount, (tree.NodeCount + ensemble.Count - 1) / ensemble.Count, depth);
                AggregateProgram<DistanceTable>[] batches = [.. Enumerable.Range(0, ensemble.Count).Select(i => MultiBfs.Program(batch, _ => i == own))];
                return await Smoothing.Run(node, tree, [ensemble[0]], new Decomposable<DistanceTable, DistanceTable>(batches, batch.Steps + 1, DistanceTable.Union));
            }
            PlantedFault.Refutes(BfsTreeLemmas.Nearby(OnOne), EnsembleLoads.Bound);
            AssertFallWith("lemma-3.23", "1.2");
        }

        [Fact]
        public void Building_the_ensemble_and_then_running_directly_refutes_Lemma_3_23()
        {
            static async NodeTask<DistanceTable> Directly(Node node, BfsTree tree, Fraction epsilon, int? slotLength)
            {
                await BaswanaSen.BuildEnsemble(node, tree.NodeCount, epsilon);
                var batch = new BfsBatch(tree.NodeCount, tree.NodeCount, Tradeoff.NearbyDepth(tree.NodeCount, epsilon));
                return await InPlace.Run(node, MultiBfs.Program(batch, _ => true).AsBroadcast(), tree.Known);
            }
            AssertRefutedOnDenseGraphs(BfsTreeLemmas.Nearby(Directly), "1/3", EnsembleLoads.SetUp);
        }

        [Fact]
        public void Not_pruning_refutes_the_corollary_under_the_general_simulation()
        {
            var unpruned = HierarchyProperties.Pruned(new((node, n, epsilon) => BaswanaSen.Build(node, n, epsilon)));
            Section3Claims.Checks.AssertRefuted(unpruned, "small subtrees");
            AssertFallWith("corollary-3.5", "3.9", "3.23", "1.2");
        }

        [Fact]
        public void Phases_of_ten_times_the_length_refute_Theorem_3_9()
        {
            static async NodeTask<long> Slow(Node node, BfsTree tree, Hierarchy hierarchy, AggregateProgram<long> guest)
            {
                var plan = await GeneralPlan.Agree(node, tree, hierarchy, node.Bandwidth);
                return await GeneralSimulation.Run(node, tree, plan with { Packets = [.. plan.Packets.Select(packets => 10 * packets)] }, guest);
            }
            PlantedFault.Refutes(GeneralSimulationClaims.Theorem(SimulationSubject.General with { Simulate = Slow }), "rounds of the phases");
        }

        [Fact]
        public void A_scheduler_that_takes_turns_refutes_Theorem_1_3() => PlantedFault.Refutes(
            SchedulingTheorem.Claim((node, tree, programs, congestion) => Scheduler.Run(node, tree, programs, congestion, slotLength: 1 << 20)),
            "rounds");
    }
}

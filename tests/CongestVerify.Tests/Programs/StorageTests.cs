using CongestVerify.Algorithms;

namespace CongestVerify.Tests.Programs;

/// <summary>The compact structures behind the queues, the ledger and the tables, each against a plain model.</summary>
public class StorageTests
{
    [Fact]
    public void Lists_in_one_pool_keep_their_own_messages_in_order_whatever_their_lengths()
    {
        var (random, pool, lists) = (new Random(1), new MessagePool(), new MessageList[5]);
        var expected = lists.Select(_ => new Queue<(int Label, long[] Values)>()).ToArray();
        for (var step = 0; step < 20_000; step++)
        {
            var at = random.Next(lists.Length);
            if (expected[at].Count > 0 && random.Next(2) == 0)
            {
                var (wanted, taken) = (expected[at].Dequeue(), pool.Take(ref lists[at], out var form, out var label).ToArray());
                Assert.Equal(wanted.Values, taken);
                Assert.Equal((wanted.Label, Form.Bare(taken.Length)), (label, form));
            }
            else
            {
                long[] values = [.. Enumerable.Range(0, random.Next(35)).Select(_ => random.NextInt64(long.MinValue, long.MaxValue))];
                values.CopyTo(pool.Add(ref lists[at], Form.Bare(values.Length), step - 1));
                expected[at].Enqueue((step - 1, values));
            }
            Assert.Equal(expected[at].Count, lists[at].Count);
        }
    }

    [Fact]
    public void The_heap_gives_what_a_priority_queue_gives()
    {
        var (random, heap, queue) = (new Random(1), new Heap<long>(), new PriorityQueue<long, long>());
        for (var step = 0; step < 20_000; step++)
        {
            if (queue.Count > 0 && random.Next(2) == 0)
            {
                Assert.Equal(queue.Dequeue(), heap.TakeLeast());
                continue;
            }
            var item = random.NextInt64(100);
            heap.Add(item);
            queue.Enqueue(item, item);
        }
        Assert.Equal(queue.Count, heap.Count);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(8)]
    [InlineData(500)]
    public void Port_loads_are_the_same_whether_few_ports_are_used_or_many(int ranges)
    {
        var (random, loads, expected) = (new Random(1), new PortLoads(1000), new long[1000]);
        for (var i = 0; i < ranges; i++)
        {
            var start = random.Next(2) == 0 ? 997 : random.Next(998);
            var end = start + random.Next(1, 4);
            loads.AddOne(start, end);
            for (var entry = start; entry < end; entry++) expected[entry]++;
        }
        loads.Settle();
        Assert.Equal(expected, expected.Select((_, entry) => loads[entry]));
    }

    [Fact]
    public void A_codec_made_from_the_pipelined_guests_sends_what_its_own_encoder_gives()
    {
        var codec = Baselines.PipelinedApsp.Output!;
        Assert.Equal(codec, codec with { });
        var oneEntryOnly = Baselines.PipelinedApsp with { Output = codec with { Encode = table => [table.Sources[0], 0, 0] } };
        Assert.All(Simulator.Run(Families.Path(6), Hosts.Ldc(oneEntryOnly)).Outputs, table => Assert.Equal(1, table.Count));
    }
}

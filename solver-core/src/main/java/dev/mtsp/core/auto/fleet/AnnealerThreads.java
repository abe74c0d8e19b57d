package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.plan.Objective;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The threads of one search, each with an annealer of its own. The calling thread is the first. */
final class AnnealerThreads implements AutoCloseable {
  private final List<RegionAnnealer> annealers;
  private final ExecutorService others = Executors.newCachedThreadPool(AnnealerThreads::newThread);

  AnnealerThreads(FleetData data, Objective objective, int threads, SplitMix random) {
    this.annealers =
        Stream.generate(() -> new RegionAnnealer(data, objective, random.next()))
            .limit(threads)
            .toList();
  }

  int size() {
    return annealers.size();
  }

  RegionAnnealer first() {
    return annealers.get(0);
  }

  /** Anneals each region on the next thread that is free, and returns when all are done. */
  List<RegionOutcome> anneal(List<Region> regions, FleetPlan plan, Round round) {
    RegionOutcome[] outcomes = new RegionOutcome[regions.size()];
    AtomicInteger next = new AtomicInteger(size());
    IntConsumer work =
        thread -> {
          for (int index = thread; index < outcomes.length; index = next.getAndIncrement()) {
            outcomes[index] = annealers.get(thread).anneal(regions.get(index), plan, round);
          }
        };
    List<CompletableFuture<Void>> running =
        IntStream.range(1, size())
            .mapToObj(thread -> CompletableFuture.runAsync(() -> work.accept(thread), others))
            .toList();
    work.accept(0);
    running.forEach(CompletableFuture::join);
    return List.of(outcomes);
  }

  @Override
  public void close() {
    others.shutdown();
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "mtsp-search");
    thread.setDaemon(true);
    return thread;
  }
}

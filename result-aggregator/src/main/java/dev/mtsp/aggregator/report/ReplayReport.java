package dev.mtsp.aggregator.report;

import dev.mtsp.aggregator.catalog.ReplayRun;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.RunSpec;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.Replay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a replay has found so far. {@code summary} has the leader first. */
public final class ReplayReport {
  final Progress progress;
  final List<Baseline> baselines;
  final List<RunResult> results = new ArrayList<>();
  final List<MissingResult> skipped;
  final List<MissingResult> failed;
  final List<Summary> summary;

  private ReplayReport(Replay replay, Map<String, ReplayRun> runs) {
    this.progress = Progress.of(replay, id -> Optional.ofNullable(runs.get(id)));
    this.baselines = baselinesOf(replay, runs);
    Set<MissingResult> misses = new LinkedHashSet<>();
    for (RunSpec spec : RunSpec.allOf(replay).toList()) {
      ReplayRun run = runs.get(spec.jobId());
      Baseline baseline = baselines.get(spec.caseIndex());
      if (run != null && run.state() == JobState.DONE && !baseline.isServedBy(run)) {
        misses.add(
            MissingResult.of(
                spec, Jobs.failure("it leaves out more than the best plan"), baseline));
      } else if (run != null && run.state() == JobState.DONE) {
        results.add(RunResult.of(spec, run, baseline));
      } else if (run != null && run.state() == JobState.FAILED) {
        misses.add(MissingResult.of(spec, Objects.requireNonNull(run.failure()), baseline));
      }
    }
    this.skipped = misses.stream().filter(miss -> miss.seed() == null).toList();
    this.failed = misses.stream().filter(miss -> miss.seed() != null).toList();
    this.summary = summarise();
  }

  /** {@code runs} looks up a run by its job's id. It is asked once for each. */
  public static ReplayReport of(Replay replay, Function<String, Optional<ReplayRun>> runs) {
    Map<String, ReplayRun> known = new HashMap<>();
    RunSpec.allOf(replay)
        .map(RunSpec::jobId)
        .forEach(id -> runs.apply(id).ifPresent(run -> known.put(id, run)));
    return new ReplayReport(replay, known);
  }

  private static List<Baseline> baselinesOf(Replay replay, Map<String, ReplayRun> runs) {
    Map<Integer, List<RunSpec>> byCase =
        RunSpec.allOf(replay)
            .collect(Collectors.groupingBy(RunSpec::caseIndex, TreeMap::new, Collectors.toList()));
    return byCase.values().stream()
        .map(
            specs ->
                Baseline.of(
                    specs.get(0).replayCase(),
                    specs.stream()
                        .flatMap(spec -> Stream.ofNullable(runs.get(spec.jobId())))
                        .filter(run -> run.state() == JobState.DONE)))
        .toList();
  }

  private List<Summary> summarise() {
    List<AlgorithmResults> ranked =
        progress.algorithms().stream()
            .map(label -> new AlgorithmResults(label, results))
            .sorted(AlgorithmResults.BEST_FIRST)
            .toList();
    AlgorithmResults leader = ranked.get(0);
    List<Comparison> comparisons = ranked.stream().map(scores -> scores.against(leader)).toList();
    return IntStream.range(0, ranked.size())
        .mapToObj(
            rank ->
                ranked
                    .get(rank)
                    .summary(
                        skipped,
                        failed,
                        rank == 0 ? null : comparisons.get(rank).among(comparisons)))
        .toList();
  }
}

package dev.mtsp.aggregator.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One algorithm's results. Each problem counts once, with its mean over the seeds. */
final class AlgorithmResults {
  /** Solving more problems comes first, or skipping the hard ones would pay. */
  static final Comparator<AlgorithmResults> BEST_FIRST =
      Comparator.comparingInt((AlgorithmResults scores) -> -scores.means.size())
          .thenComparingDouble(scores -> scores.gaps().average().orElse(0));

  private final String algorithm;
  private final List<RunResult> results;
  private final Map<Baseline, Double> means;

  AlgorithmResults(String algorithm, List<RunResult> all) {
    this.algorithm = algorithm;
    this.results = all.stream().filter(result -> result.algorithm().equals(algorithm)).toList();
    this.means =
        results.stream()
            .collect(
                Collectors.groupingBy(
                    RunResult::baseline,
                    LinkedHashMap::new,
                    Collectors.averagingDouble(RunResult::value)));
  }

  Comparison against(AlgorithmResults other) {
    return Comparison.of(
        means.keySet().stream()
            .filter(other.means::containsKey)
            .mapToDouble(baseline -> gapOn(baseline) - other.gapOn(baseline))
            .toArray());
  }

  /** {@code againstLeader} is null for the leader. */
  Summary summary(
      List<MissingResult> skipped, List<MissingResult> failed, @Nullable Comparison againstLeader) {
    double[] toDelivered =
        means.entrySet().stream()
            .flatMap(
                mean ->
                    Stream.ofNullable(mean.getKey().delivered())
                        .map(delivered -> Baseline.gapPercent(mean.getValue(), delivered)))
            .mapToDouble(Double::doubleValue)
            .toArray();
    Comparison delivered = Comparison.of(toDelivered);
    List<Double> times =
        results.stream()
            .flatMap(result -> Stream.ofNullable(result.secondsToOnePercent()))
            .sorted()
            .toList();
    return new Summary(
        algorithm,
        againstLeader == null && !results.isEmpty(),
        means.size(),
        results.size(),
        countOwn(skipped),
        countOwn(failed),
        orNull(gaps().average()),
        orNull(results.stream().mapToDouble(RunResult::gapPercent).max()),
        orNull(DoubleStream.of(toDelivered).average()),
        delivered.wins(),
        delivered.ties(),
        delivered.losses(),
        times.size(),
        times.isEmpty()
            ? null
            : (times.get((times.size() - 1) / 2) + times.get(times.size() / 2)) / 2,
        againstLeader);
  }

  private DoubleStream gaps() {
    return means.keySet().stream().mapToDouble(this::gapOn);
  }

  private double gapOn(Baseline baseline) {
    return baseline.gapOf(Objects.requireNonNull(means.get(baseline)));
  }

  private int countOwn(List<MissingResult> misses) {
    return (int) misses.stream().filter(miss -> miss.algorithm().equals(algorithm)).count();
  }

  private static @Nullable Double orNull(OptionalDouble figure) {
    return figure.isPresent() ? figure.getAsDouble() : null;
  }
}

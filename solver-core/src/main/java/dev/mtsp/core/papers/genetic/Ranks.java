package dev.mtsp.core.papers.genetic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Places in the population, the best being 1. */
record Ranks(List<Integer> values) {
  @Override
  public String toString() {
    return values.stream().map(String::valueOf).collect(Collectors.joining("/"));
  }

  static Optional<Ranks> parse(String text) {
    List<Integer> values = Stream.of(text.split("/", -1)).map(Integer::valueOf).distinct().toList();
    return values.stream().allMatch(rank -> rank >= 1)
        ? Optional.of(new Ranks(values))
        : Optional.empty();
  }
}

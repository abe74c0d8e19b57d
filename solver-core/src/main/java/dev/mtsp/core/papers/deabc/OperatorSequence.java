package dev.mtsp.core.papers.deabc;

import static dev.mtsp.core.papers.deabc.HalfStochastic.INSERT;
import static dev.mtsp.core.papers.deabc.HalfStochastic.REVERSE;
import static dev.mtsp.core.papers.deabc.HalfStochastic.SWAP;

import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The operators that a bee applies one after another; the paper's table 3 compares the sets. */
record OperatorSequence(List<HalfStochastic> operators) {
  /** The double evolution: each operator works on what the one before it left. */
  void improve(PaperRun run, RouteEditor plan) {
    for (HalfStochastic operator : operators) {
      operator.improve(run, plan, run.sampler().stop(plan::node));
    }
  }

  @Override
  public String toString() {
    return operators.stream().map(Enum::name).collect(Collectors.joining("-"));
  }

  static Optional<OperatorSequence> parse(String text) {
    List<String> names = Arrays.asList(text.toUpperCase(Locale.ROOT).split("-", -1));
    List<String> known = List.of(REVERSE.name(), INSERT.name(), SWAP.name());
    return known.containsAll(names) && names.stream().distinct().count() == names.size()
        ? Optional.of(new OperatorSequence(names.stream().map(HalfStochastic::valueOf).toList()))
        : Optional.empty();
  }
}

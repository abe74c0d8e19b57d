package dev.mtsp.formats.output;

import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The times that plans state of a visit. */
enum VisitTime {
  ARRIVAL,
  START,
  DEPARTURE;

  /** Those worth showing to people: none where travel is in metres. */
  static List<VisitTime> shownFor(Problem problem) {
    return problem.unit() == Unit.METRES ? List.of() : Arrays.asList(values());
  }

  /** Whether a visit has this time. A start has only a departure, and an end only an arrival. */
  boolean isOf(Visit visit) {
    return switch (visit.type()) {
      case START -> this == DEPARTURE;
      case END -> this == ARRIVAL;
      case STOP, BREAK, RELOAD -> true;
    };
  }

  double of(Visit visit) {
    return switch (this) {
      case ARRIVAL -> visit.arrival();
      case START -> visit.start();
      case DEPARTURE -> visit.departure();
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package dev.mtsp.formats.stated;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.InvalidInputException;
import java.util.List;

/** Matches the breaks that a route states with its vehicle's, which are taken in order. */
final class StatedBreaks {
  private static final double ROUNDING = 1e-9;

  private final List<Break> due;
  private int taken;

  StatedBreaks(List<Break> due) {
    this.due = due;
  }

  /** The break that a visit stands for. One without an id is the next that is due. */
  Break take(StatedVisit visit, Amount load) {
    if (taken == due.size()) {
      throw new InvalidInputException("it takes more breaks than the " + taken + " that it has");
    }
    Break rest = due.get(taken++);
    if (!visit.id().isEmpty() && !visit.id().equals(rest.id())) {
      throw new InvalidInputException(
          "it takes break %s where %s is due".formatted(quoted(visit.id()), quoted(rest.id())));
    }
    for (int measure = 0; measure < rest.maxLoad().measures(); measure++) {
      if (load.get(measure) > rest.maxLoad().get(measure) * (1 + ROUNDING) + ROUNDING) {
        throw new InvalidInputException(
            "the load during break %s is %s, more than its maxLoad %s"
                .formatted(quoted(rest.id()), load, rest.maxLoad()));
      }
    }
    return rest;
  }

  void requireAllTaken() {
    if (taken < due.size()) {
      throw new InvalidInputException("break " + quoted(due.get(taken).id()) + " is missing");
    }
  }
}

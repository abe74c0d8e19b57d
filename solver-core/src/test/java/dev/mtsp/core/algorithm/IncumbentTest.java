package dev.mtsp.core.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.RandomProblems;
import dev.mtsp.core.plan.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class IncumbentTest {

  @Test
  void eachImprovementIsHeardUnderTheLockAndFollowedUpOutsideIt() {
    List<String> calls = new ArrayList<>();
    AtomicReference<Incumbent> incumbent = new AtomicReference<>();
    incumbent.set(
        new Incumbent(
            RandomProblems.plain(1, 4, 2),
            Objective.MINMAX,
            plan -> calls.add("listener locked " + Thread.holdsLock(incumbent.get())),
            plan -> calls.add("follow-up locked " + Thread.holdsLock(incumbent.get()))));

    incumbent.get().offer(new int[][] {{1, 2}, {3, 4}});
    incumbent.get().offer(new int[][] {{1, 2}, {3, 4}});

    assertThat(calls).containsExactly("listener locked true", "follow-up locked false");
  }
}

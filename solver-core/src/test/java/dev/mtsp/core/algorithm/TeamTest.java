package dev.mtsp.core.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TeamTest {
  private enum Kind {
    ROUGH,
    FINE
  }

  private final List<Team> team = Team.of(3);
  private final int[][] routes = {{1, 2}, {3}};

  @Test
  void routesReachEveryOtherThreadOnceAndUnderTheirKind() {
    team.get(0).send(Kind.ROUGH, routes);

    assertThat(team.get(0).receive(Kind.ROUGH)).isEmpty();
    for (Team other : team.subList(1, 3)) {
      assertThat(other.receive(Kind.FINE)).isEmpty();
      assertThat(other.receive(Kind.ROUGH)).singleElement().isSameAs(routes);
      assertThat(other.receive(Kind.ROUGH)).isEmpty();
    }
  }

  @Test
  void aThreadThatLagsKeepsOnlyTheNewest() {
    for (int stop = 0; stop < Team.MOST_UNREAD + 7; stop++) {
      team.get(0).send(Kind.ROUGH, new int[][] {{stop}});
    }

    assertThat(team.get(1).receive(Kind.ROUGH))
        .extracting(received -> received[0][0])
        .hasSize(Team.MOST_UNREAD)
        .startsWith(7)
        .isSorted();
  }

  @Test
  void onlyTheFirstClaimToRoutesHolds() {
    assertThat(team.get(1).claim(routes)).isTrue();
    assertThat(team).noneMatch(thread -> thread.claim(routes));
    assertThat(team.get(2).claim(routes.clone())).isTrue();
  }
}

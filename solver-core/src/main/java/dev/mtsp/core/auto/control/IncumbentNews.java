package dev.mtsp.core.auto.control;

import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.plan.Plan;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells one search of each plan that other threads and workers have given the incumbent. */
public final class IncumbentNews {
  private final Incumbent incumbent;
  private @Nullable Plan seen;

  /** At first, any plan that the incumbent has is news. */
  public IncumbentNews(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  /** The incumbent's plan, if it has changed since the last call. */
  public Optional<Plan> next() {
    Plan best = incumbent.best();
    if (best == null || best.equals(seen)) {
      return Optional.empty();
    }
    seen = best;
    return Optional.of(best);
  }

  /** Offers the incumbent routes that are not to come back as news. Unread news stays unread. */
  public void offerOwn(int[][] routes) {
    boolean isUpToDate = Objects.equals(incumbent.best(), seen);
    incumbent.offer(routes);
    seen = isUpToDate ? incumbent.best() : seen;
  }
}

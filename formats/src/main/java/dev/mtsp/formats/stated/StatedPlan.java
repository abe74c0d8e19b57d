package dev.mtsp.formats.stated;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.formats.safety.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a plan's file says. What it leaves out is null. */
public record StatedPlan(
    List<StatedRoute> routes,
    @Nullable Objective objective,
    @Nullable Double value,
    @Nullable String algorithm) {

  /** Each stop may have a vehicle of its own, with a start, a break and an end. */
  public static final long MOST_VISITS = 4L * Limits.LOCATIONS;
}

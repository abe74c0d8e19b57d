package dev.mtsp.core.auto.mtsp.tuning;

/**
 * The temperatures that the anneals share, in the energy's scale.
 *
 * @param hot routes trade whole regions
 * @param warm the borders between routes move
 * @param cool single stops change routes
 * @param cold an anneal ends
 */
public record Temperatures(double hot, double warm, double cool, double cold) {
  static final Temperatures DEFAULT =
      new Temperatures(/* hot= */ 3, /* warm= */ 0.4, /* cool= */ 0.1, /* cold= */ 0.02);
}

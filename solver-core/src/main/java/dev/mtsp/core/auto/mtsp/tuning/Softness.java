package dev.mtsp.core.auto.mtsp.tuning;

/**
 * How far routes may differ under minmax before the energy evens them, in its scale.
 *
 * @param soft stops flow freely, and the routes are even only on average
 * @param firm routes stay nearly even
 * @param stiff only the longest routes count
 */
public record Softness(double soft, double firm, double stiff) {
  static final Softness DEFAULT = new Softness(/* soft= */ 10, /* firm= */ 3, /* stiff= */ 0.2);
}

package dev.mtsp.core.auto.mtsp.anneal;

import dev.mtsp.core.auto.control.Geometric;

/**
 * How an anneal cools. Both figures fall geometrically, and are in units of the energy's scale.
 *
 * @param firstHeat the temperature at the start
 * @param lastHeat the temperature at the end
 * @param firstSoftness the softness of the minmax energy at the start
 * @param lastSoftness the softness at the end
 */
public record Cooling(
    double firstHeat, double lastHeat, double firstSoftness, double lastSoftness) {

  double heat(double progress) {
    return Geometric.between(firstHeat, lastHeat, progress);
  }

  double softness(double progress) {
    return Geometric.between(firstSoftness, lastSoftness, progress);
  }
}

package dev.mtsp.core.network;

/**
 * Tells the gaps in a sum of a {@link Network}'s costs from the rest. A gap is a leg with no way.
 *
 * @param price what one costs: more than twice any plan without one, or infinity if there are none
 */
public record Gaps(double price) {
  /** Whether any leg is a gap. */
  public boolean exist() {
    return Double.isFinite(price);
  }

  /** The number of gaps in a cost. */
  public int countIn(double cost) {
    return (int) (cost / price + 0.25);
  }

  /** A cost without its gaps. */
  public double strip(double cost) {
    return cost < price * 0.75 ? cost : cost - countIn(cost) * price;
  }
}

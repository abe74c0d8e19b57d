package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.StopRule;
import java.util.Arrays;

/** How long the vehicles of one type take at each node. */
public final class WorkTimes {
  private final double[] services;
  private final double[] setups;
  private final boolean anySetup;

  WorkTimes(Nodes nodes, String type) {
    this.services = new double[nodes.count()];
    this.setups = new double[nodes.count()];
    for (int node = 0; node < services.length; node++) {
      Location at = nodes.location(node);
      services[node] = at.get(StopRule.SERVICE_BY_TYPE).getOrDefault(type, at.service());
      setups[node] = at.get(StopRule.SETUP_BY_TYPE).getOrDefault(type, at.get(StopRule.SETUP));
    }
    this.anySetup = Arrays.stream(setups).anyMatch(setup -> setup > 0);
  }

  /** The time to serve a stop, or to reload at a depot. */
  public double service(int node) {
    return services[node];
  }

  /** The time before the service, for a vehicle that comes from another site. */
  public double setup(int node) {
    return setups[node];
  }

  /** Whether any stop has a setup. */
  public boolean hasSetups() {
    return anySetup;
  }
}

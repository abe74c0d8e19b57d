package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** When each node may be served. A row of windows is its bounds in order: from, to, from, to. */
public final class Hours {
  private static final double[] ALWAYS = {0, Double.POSITIVE_INFINITY};

  private final double[][] windows;
  private final double[] opens;
  private final double[] closes;
  private final double[] releases;
  private final int[] sites;
  private boolean anyWindow;
  private boolean severalWindows;
  private boolean anyRelease;

  Hours(Nodes nodes) {
    this.windows = new double[nodes.count()][];
    this.opens = new double[windows.length];
    this.closes = new double[windows.length];
    this.releases = new double[windows.length];
    this.sites = new int[windows.length];
    Map<Object, Integer> firstAtSite = new HashMap<>();
    for (int node = 0; node < windows.length; node++) {
      Location location = nodes.location(node);
      windows[node] = rowOf(location.get(StopRule.WINDOWS));
      releases[node] = location.get(StopRule.RELEASE);
      closes[node] = windows[node][windows[node].length - 1];
      // A release after the last window must not move that window: the stop is then always late.
      opens[node] = Math.min(closes[node], Math.max(windows[node][0], releases[node]));
      anyWindow |= location.rules().has(StopRule.WINDOWS);
      severalWindows |= windows[node].length > 2;
      anyRelease |= releases[node] > 0;
      Object site =
          location.rules().has(StopRule.SITE) ? location.get(StopRule.SITE) : location.position();
      int own = node;
      sites[node] = site == null ? node : firstAtSite.computeIfAbsent(site, first -> own);
    }
  }

  static double[] rowOf(List<Window> windows) {
    return windows.isEmpty()
        ? ALWAYS
        : windows.stream().flatMapToDouble(it -> DoubleStream.of(it.from(), it.to())).toArray();
  }

  /** A node's row of windows. Nobody changes it. */
  public double[] windows(int node) {
    return windows[node];
  }

  /** No service starts before this, by the first window and the release. */
  public double opens(int node) {
    return opens[node];
  }

  /** No service starts after this. */
  public double closes(int node) {
    return closes[node];
  }

  /** When a node's goods are ready at the depot. */
  public double release(int node) {
    return releases[node];
  }

  /** Whether going from one node to the other takes no setup. */
  public boolean shareSite(int node, int other) {
    return sites[node] == sites[other];
  }

  /** Whether any stop has windows or a release. */
  public boolean bind() {
    return anyWindow || anyRelease;
  }

  /** Whether any stop has a release. */
  public boolean hasReleases() {
    return anyRelease;
  }

  /** Whether any stop has more than one window. */
  public boolean hasSeveralWindows() {
    return severalWindows;
  }
}

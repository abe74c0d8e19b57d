package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.auto.mtsp.anneal.Annealer;
import dev.mtsp.core.auto.mtsp.anneal.Cooling;
import dev.mtsp.core.auto.mtsp.construction.InitialRoutes;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tour.LinKernighan;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.Softness;
import dev.mtsp.core.auto.mtsp.tuning.Temperatures;

/** The operators that the searches combine, all on one context. */
record Operators(
    SearchContext context,
    LinKernighan linKernighan,
    Annealer annealer,
    InitialRoutes initialRoutes) {
  private static final Temperatures TEMPERATURE = MtspTuning.DEFAULT.temperatures();
  private static final Softness SOFTNESS = MtspTuning.DEFAULT.softness();

  static Operators of(SearchContext context) {
    LinKernighan linKernighan = new LinKernighan(context);
    Annealer annealer = new Annealer(context);
    return new Operators(
        context, linKernighan, annealer, new InitialRoutes(context, linKernighan, annealer));
  }

  /** Anneals until cold and stiff, for so many iterations a stop, and hands the result in. */
  int[][] settle(int[][] routes, double heat, double softness, double length, double until) {
    Cooling cooling = new Cooling(heat, TEMPERATURE.cold(), softness, SOFTNESS.stiff());
    int[][] annealed = annealer.anneal(routes, cooling, length * context.network().stops(), until);
    int[][] settled = linKernighan.improve(annealed, 0);
    context.bestRoutes().offer(settled);
    return settled;
  }
}

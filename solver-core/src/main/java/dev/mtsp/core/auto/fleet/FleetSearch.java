package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.control.BudgetClock;
import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.tuning.CoolingTuning;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.StageTuning;
import dev.mtsp.core.plan.Objective;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The search for a problem with a fleet's rules: a first plan, a short anneal that makes it
 * sensible, and a long one. An anneal goes in rounds. Each round cuts the plan into regions, which
 * threads search side by side, and which keep a large problem's work within the cache.
 */
public final class FleetSearch {
  private static final CoolingTuning COOLING = FleetTuning.DEFAULT.cooling();
  private static final StageTuning STAGES = FleetTuning.DEFAULT.stages();

  private final FleetData data;
  private final Budget budget;
  private final BudgetClock clock;
  private final SplitMix random;
  private final AnnealerThreads annealers;
  private final BestFleetPlan best;
  private final Objective objective;
  private double publishedAt;

  private FleetSearch(
      FleetData data,
      Search search,
      Budget budget,
      AnnealerThreads annealers,
      BestFleetPlan best,
      SplitMix random) {
    this.data = data;
    this.budget = budget;
    this.clock = new BudgetClock(budget);
    this.random = random;
    this.annealers = annealers;
    this.best = best;
    this.objective = search.objective();
  }

  /**
   * Searches until the budget is spent. The team's first thread leads, and starts the others anew.
   *
   * @param plainRoutes searches without the rules. It is asked where gaps or limits on cost may be
   *     why no plan is found
   */
  public static void run(Search search, Budget budget, Supplier<List<List<String>>> plainRoutes) {
    if (!search.team().isFirst()) {
      return;
    }
    FleetData data = new FleetData(search.problem());
    if (ExactFleetSearch.fits(data)) {
      enumerate(data, search);
    } else {
      anneal(data, search, budget, plainRoutes);
    }
  }

  /** Where every plan passes a limit, any routes are offered, so that the checker names it. */
  private static void enumerate(FleetData data, Search search) {
    RegionAnnealer annealer = new RegionAnnealer(data, search.objective(), search.seed());
    MoveEvaluator evaluator = annealer.working().evaluator();
    FleetPlan plan =
        ExactFleetSearch.solve(data, evaluator, search.objective())
            .orElseGet(() -> annealer.complete(GivenRoutes.of(data, evaluator, List.of())));
    FleetScore score = plan.score(data, evaluator);
    // A plan may also pass through a depot without a trip, which no search tries.
    if (score.missing() == 0 && !data.hasReloads()) {
      search.incumbent().prove(search.objective().valueOf(score.figures()));
    }
    search.incumbent().offer(plan.toLocations(data));
  }

  static void anneal(
      FleetData data, Search search, Budget budget, Supplier<List<List<String>>> plainRoutes) {
    SplitMix random = new SplitMix(search.seed());
    try (AnnealerThreads annealers =
        new AnnealerThreads(data, search.objective(), search.team().size(), random)) {
      MoveEvaluator evaluator = annealers.first().working().evaluator();
      FleetPlan draft =
          search.draft().isEmpty() && Savings.suits(data, search.objective())
              ? Savings.plan(data, evaluator)
              : GivenRoutes.of(data, evaluator, search.draft());
      BestFleetPlan best =
          new BestFleetPlan(data, evaluator, search, annealers.first().complete(draft));
      new FleetSearch(data, search, budget, annealers, best, random)
          .improve(!search.draft().isEmpty(), plainRoutes);
    }
  }

  /** A plan from elsewhere has had work put into it, and is only warmed. */
  private void improve(boolean drafted, Supplier<List<List<String>>> plainRoutes) {
    boolean given = best.news().map(best::offer).orElse(false) || drafted;
    publishIfValid();
    clock.timeFromNow();
    anneal(schedule(clock.after(STAGES.probeShare(), 1), STAGES.warm(), best.isOverbooked()));
    if (isHeldUpByPlainLimits()) {
      RegionAnnealer annealer = annealers.first();
      given |=
          best.offer(
              annealer.complete(
                  GivenRoutes.of(data, annealer.working().evaluator(), plainRoutes.get())));
    }
    double heat = given ? STAGES.warm() : 1;
    double triedBy = clock.after(STAGES.tryShare(), 1);
    for (int left = STAGES.tries(); left > 0 && best.isOverbooked(); left--) {
      anneal(schedule(clock.after(1.0 / left, triedBy), heat, false));
    }
    anneal(
        best.isOverbooked()
            ? schedule(1, heat * STAGES.strictHeat(), true)
            : schedule(1, heat, false));
    best.publish();
  }

  private boolean isHeldUpByPlainLimits() {
    boolean hasMaxCost = data.kinds().stream().anyMatch(kind -> Double.isFinite(kind.maxCost));
    return data.kindOf(0).legs.hasGaps()
        ? !best.isValid() || best.isOverbooked()
        : !best.isValid() && hasMaxCost && !data.hours().bind();
  }

  /**
   * An anneal from now on. The fewer iterations it will have for each stop, the cooler it begins.
   */
  private CoolingSchedule schedule(double until, double heat, boolean strict) {
    double leg = best.plan().meanLeg(data);
    double perStop =
        clock.iterations() == 0
            ? COOLING.untimedLength()
            : clock.iterationsUntil(until) * annealers.size() / data.nodes().stops();
    double hot =
        heat
            * COOLING.hot()
            * Math.sqrt(Math.max(0, Math.min(1, perStop / COOLING.fullHeatLength())));
    return new CoolingSchedule(
        clock.progress(), until, leg * Math.max(hot, COOLING.cold()), leg * COOLING.cold(), strict);
  }

  private void anneal(CoolingSchedule schedule) {
    FleetPlan plan = best.plan();
    while (!clock.hasReached(schedule.until()) && !best.isOptimal()) {
      boolean frozen = schedule.isFrozen(clock.progress());
      plan = round(plan, schedule);
      if (!frozen && schedule.isFrozen(clock.progress()) && objective == Objective.MINSUM) {
        plan = takeUp(plan, best.plan());
      }
      Optional<FleetPlan> news = best.news();
      if (news.isPresent()) {
        best.offer(news.get());
        plan =
            schedule.cooled(clock.progress()) > STAGES.sharingFrom()
                ? takeUp(plan, news.get())
                : plan;
      }
      if (clock.iterations() - publishedAt
          > Math.min(STAGES.mostRoundLength() * data.nodes().stops(), publishedAt)) {
        publishIfValid();
      }
    }
    publishIfValid();
  }

  /** Goes on from the better parts of its own plan and another search's. */
  private FleetPlan takeUp(FleetPlan own, FleetPlan other) {
    FleetPlan both = Recombination.of(data, annealers.first().working(), own, other);
    best.offer(both);
    return both;
  }

  /**
   * Where there are too few routes to divide, each thread has the whole plan, and the best goes on.
   */
  private FleetPlan round(FleetPlan plan, CoolingSchedule schedule) {
    int stops = data.nodes().stops();
    int threads = annealers.size();
    int wanted = threads * (1 + (stops - 1) / (threads * STAGES.regionStops()));
    int count = Math.max(1, Math.min(wanted, plan.routesInUse() / STAGES.regionRoutes()));
    List<Region> regions = Region.split(data, plan, count, random);
    boolean whole = regions.size() == 1;
    regions = whole ? Collections.nCopies(threads, regions.get(0)) : regions;
    double iterations =
        clock.pace()
            * (schedule.until() - schedule.from())
            * (whole ? 1 : threads)
            / STAGES.rounds();
    double perStop = Math.max(0.5, Math.min(STAGES.mostRoundLength(), iterations / stops));
    double longest =
        whole || objective == Objective.MINSUM
            ? 0
            : plan.longest(data, annealers.first().working().evaluator());
    Round round =
        new Round(
            schedule, budget, (long) clock.iterations(), perStop, threads, regions.size(), longest);
    List<RegionOutcome> outcomes = annealers.anneal(regions, plan, round);
    clock.spend((double) Math.max(1, round.iterations()));
    if (whole) {
      outcomes.forEach(outcome -> best.offer(outcome.best(), outcome.score()));
      return Collections.min(outcomes, Comparator.comparingDouble(RegionOutcome::energy)).now();
    }
    FleetScore together =
        outcomes.stream().map(RegionOutcome::score).reduce(FleetScore.EMPTY, FleetScore::plus);
    best.offer(RegionOutcome.join(plan, outcomes, RegionOutcome::best), together);
    return RegionOutcome.join(plan, outcomes, RegionOutcome::now);
  }

  private void publishIfValid() {
    if (best.isValid()) {
      best.publish();
      publishedAt = clock.iterations();
    }
  }
}

package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Tuning;
import dev.mtsp.core.auto.fleet.route.Appraiser;
import dev.mtsp.core.auto.score.Dice;
import dev.mtsp.core.auto.score.Effort;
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
  private static final int REGION_ROUTES = 3;
  private static final double UNTIMED_PER_STOP = 50;
  private static final double ROUNDS = 50;
  private static final double COOL_ENOUGH_TO_SHARE = 0.3;

  private final FleetData data;
  private final Budget budget;
  private final Effort effort;
  private final Dice dice;
  private final Annealers annealers;
  private final BestKnown best;
  private final Objective objective;
  private double publishedAt;

  private FleetSearch(
      FleetData data,
      Search search,
      Budget budget,
      Annealers annealers,
      BestKnown best,
      Dice dice) {
    this.data = data;
    this.budget = budget;
    this.effort = new Effort(budget);
    this.dice = dice;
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
    if (Enumeration.fits(data)) {
      enumerate(data, search);
    } else {
      anneal(data, search, budget, plainRoutes);
    }
  }

  /** Where every plan passes a limit, any routes are offered, so that the checker names it. */
  private static void enumerate(FleetData data, Search search) {
    Annealer annealer = new Annealer(data, search.objective(), search.seed());
    Appraiser appraiser = annealer.routing().appraiser();
    FleetPlan plan =
        Enumeration.solve(data, appraiser, search.objective())
            .orElseGet(() -> annealer.complete(Drafts.of(data, appraiser, List.of())));
    Standing standing = plan.standing(data, appraiser);
    // A plan may also pass through a depot without a trip, which no search tries.
    if (standing.missing() == 0 && !data.hasReloads()) {
      search.incumbent().prove(search.objective().valueOf(standing.figures()));
    }
    search.incumbent().offer(plan.toLocations(data));
  }

  static void anneal(
      FleetData data, Search search, Budget budget, Supplier<List<List<String>>> plainRoutes) {
    Dice dice = new Dice(search.seed());
    try (Annealers annealers =
        new Annealers(data, search.objective(), search.team().size(), dice)) {
      Appraiser appraiser = annealers.first().routing().appraiser();
      FleetPlan draft =
          search.draft().isEmpty() && Savings.suits(data, search.objective())
              ? Savings.plan(data, appraiser)
              : Drafts.of(data, appraiser, search.draft());
      BestKnown best = new BestKnown(data, appraiser, search, annealers.first().complete(draft));
      new FleetSearch(data, search, budget, annealers, best, dice)
          .improve(!search.draft().isEmpty(), plainRoutes);
    }
  }

  /** A plan from elsewhere has had work put into it, and is only warmed. */
  private void improve(boolean drafted, Supplier<List<List<String>>> plainRoutes) {
    boolean given = best.news().map(best::offer).orElse(false) || drafted;
    publishIfValid();
    effort.timeFromNow();
    anneal(stage(effort.after(Tuning.PROBE, 1), Tuning.WARM, best.isOverbooked()));
    if (isHeldUpByPlainLimits()) {
      Annealer annealer = annealers.first();
      given |=
          best.offer(
              annealer.complete(
                  Drafts.of(data, annealer.routing().appraiser(), plainRoutes.get())));
    }
    double heat = given ? Tuning.WARM : 1;
    double triedBy = effort.after(Tuning.TRY_SHARE, 1);
    for (int left = Tuning.TRIES; left > 0 && best.isOverbooked(); left--) {
      anneal(stage(effort.after(1.0 / left, triedBy), heat, false));
    }
    anneal(best.isOverbooked() ? stage(1, heat * Tuning.STRICT_HEAT, true) : stage(1, heat, false));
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
  private Stage stage(double until, double heat, boolean strict) {
    double leg = best.plan().meanLeg(data);
    double perStop =
        effort.iterations() == 0
            ? UNTIMED_PER_STOP
            : effort.iterationsUntil(until) * annealers.size() / data.nodes().stops();
    double hot =
        heat * Tuning.HOT * Math.sqrt(Math.max(0, Math.min(1, perStop / Tuning.FULL_HEAT)));
    return new Stage(
        effort.progress(), until, leg * Math.max(hot, Tuning.COLD), leg * Tuning.COLD, strict);
  }

  private void anneal(Stage stage) {
    FleetPlan plan = best.plan();
    while (!effort.hasReached(stage.until()) && !best.isOptimal()) {
      boolean frozen = stage.isFrozen(effort.progress());
      plan = round(plan, stage);
      if (!frozen && stage.isFrozen(effort.progress()) && objective == Objective.MINSUM) {
        plan = takeUp(plan, best.plan());
      }
      Optional<FleetPlan> news = best.news();
      if (news.isPresent()) {
        best.offer(news.get());
        plan =
            stage.cooled(effort.progress()) > COOL_ENOUGH_TO_SHARE
                ? takeUp(plan, news.get())
                : plan;
      }
      if (effort.iterations() - publishedAt
          > Math.min(Tuning.PER_STOP * data.nodes().stops(), publishedAt)) {
        publishIfValid();
      }
    }
    publishIfValid();
  }

  /** Goes on from the better parts of its own plan and another search's. */
  private FleetPlan takeUp(FleetPlan own, FleetPlan other) {
    FleetPlan both = Recombination.of(data, annealers.first().routing(), own, other);
    best.offer(both);
    return both;
  }

  /**
   * Where there are too few routes to divide, each thread has the whole plan, and the best goes on.
   */
  private FleetPlan round(FleetPlan plan, Stage stage) {
    int stops = data.nodes().stops();
    int threads = annealers.size();
    int wanted = threads * (1 + (stops - 1) / (threads * Tuning.REGION_STOPS));
    int count = Math.max(1, Math.min(wanted, plan.routesInUse() / REGION_ROUTES));
    List<Region> regions = Region.split(data, plan, count, dice);
    boolean whole = regions.size() == 1;
    regions = whole ? Collections.nCopies(threads, regions.get(0)) : regions;
    double iterations =
        effort.pace() * (stage.until() - stage.from()) * (whole ? 1 : threads) / ROUNDS;
    double perStop = Math.max(0.5, Math.min(Tuning.PER_STOP, iterations / stops));
    double longest =
        whole || objective == Objective.MINSUM
            ? 0
            : plan.longest(data, annealers.first().routing().appraiser());
    Round round =
        new Round(
            stage, budget, (long) effort.iterations(), perStop, threads, regions.size(), longest);
    List<Outcome> outcomes = annealers.anneal(regions, plan, round);
    effort.spend((double) Math.max(1, round.iterations()));
    if (whole) {
      outcomes.forEach(outcome -> best.offer(outcome.best(), outcome.standing()));
      return Collections.min(outcomes, Comparator.comparingDouble(Outcome::energy)).now();
    }
    Standing together =
        outcomes.stream().map(Outcome::standing).reduce(Standing.EMPTY, Standing::plus);
    best.offer(Outcome.join(plan, outcomes, Outcome::best), together);
    return Outcome.join(plan, outcomes, Outcome::now);
  }

  private void publishIfValid() {
    if (best.isValid()) {
      best.publish();
      publishedAt = effort.iterations();
    }
  }
}

package dev.mtsp.aggregator.report;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How gaps fall with time, as SVG. Time is logarithmic, and so are gaps above a tenth of a percent.
 */
final class Plot {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");

  private static final List<String> DASHES = List.of("none", "7 4", "2 3", "9 3 2 3", "14 4");
  private static final double LINEAR_GAP = 0.1;
  private static final int SAMPLES = 120;
  private static final int LEFT = 52;
  private static final int RIGHT = 22;
  private static final int TOP = 10;
  private static final int BOTTOM = 24;

  private final StringBuilder svg = new StringBuilder();
  private final int width;
  private final int height;
  private final TimeAxis time;
  private final double topGap;

  private Plot(int width, int height, TimeAxis time, double topGap) {
    this.width = width;
    this.height = height;
    this.time = time;
    this.topGap = topGap;
  }

  /**
   * A line for each algorithm's results: their mean gap, from when all of them have a plan.
   *
   * @param deliveredGap where to draw a level line, if anywhere
   */
  static String of(
      List<List<RunResult>> lines,
      @Nullable Double deliveredGap,
      TimeAxis time,
      int width,
      int height) {
    List<double[]> gaps = lines.stream().map(results -> sample(results, time)).toList();
    double highest =
        gaps.stream()
            .flatMapToDouble(DoubleStream::of)
            .filter(Double::isFinite)
            .reduce(Math.max(1, Objects.requireNonNullElse(deliveredGap, 0.0)), Math::max);
    Plot plot = new Plot(width, height, time, 1.1 * highest);
    plot.drawAxes();
    if (deliveredGap != null) {
      plot.drawLevel("delivered", deliveredGap);
    }
    // The leader goes last, and so on top.
    for (int line = gaps.size() - 1; line >= 0; line--) {
      plot.drawLine(gaps.get(line), line);
    }
    return "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"Gap over time\">%s</svg>"
        .formatted(width, height, plot.svg);
  }

  /** A sample of one line, for a legend. */
  static String swatch(int line) {
    return "<svg class=\"swatch\" width=\"30\" height=\"10\"><path d=\"M0 5H30\" %s/></svg>"
        .formatted(strokeOf(line));
  }

  private static double[] sample(List<RunResult> results, TimeAxis time) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(step -> time.secondsAt((double) step / SAMPLES))
        .map(
            seconds ->
                results.stream()
                    .mapToDouble(result -> result.baseline().gapOf(result.run().valueAt(seconds)))
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  private void drawAxes() {
    drawGap(0);
    for (int power = topGap > 30 ? 0 : -1; Math.pow(10, power) <= topGap; power++) {
      drawGap(Math.pow(10, power));
    }
    for (double seconds : time.ticks()) {
      double x = xOf(time.shareOf(seconds));
      add("<path class=\"grid\" stroke=\"#ddd\" d=\"M%.1f %dV%d\"/>", x, TOP, height - BOTTOM);
      add(
          "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
          x, height - 7, Wording.seconds(seconds));
    }
  }

  private void drawGap(double gap) {
    drawLevel("grid", gap);
    add(
        "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s%%</text>",
        LEFT - 6, yOf(gap) + 4, Wording.plain(gap));
  }

  private void drawLevel(String kind, double gap) {
    add(
        "<path class=\"%s\" stroke=\"#ddd\" d=\"M%d %.1fH%d\"/>",
        kind, LEFT, yOf(gap), width - RIGHT);
  }

  private void drawLine(double[] gaps, int line) {
    svg.append("<path ").append(strokeOf(line)).append(" d=\"");
    boolean started = false;
    for (int step = 0; step <= SAMPLES; step++) {
      if (Double.isFinite(gaps[step]) && (!started || gaps[step] != gaps[step - 1])) {
        add(started ? "H%.0fV%.1f" : "M%.0f %.1f", xOf((double) step / SAMPLES), yOf(gaps[step]));
        started = true;
      }
    }
    svg.append(started ? "H" + (width - RIGHT) : "").append("\"/>");
  }

  private static String strokeOf(int line) {
    return "fill=\"none\" stroke-width=\"2\" stroke=\"%s\" stroke-dasharray=\"%s\""
        .formatted(
            COLOURS.get(line % COLOURS.size()), DASHES.get(line / COLOURS.size() % DASHES.size()));
  }

  private double xOf(double share) {
    return LEFT + share * (width - LEFT - RIGHT);
  }

  private double yOf(double gap) {
    double share = Math.log1p(gap / LINEAR_GAP) / Math.log1p(topGap / LINEAR_GAP);
    return height - BOTTOM - share * (height - TOP - BOTTOM);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
  private void add(String layout, Object... values) {
    svg.append(String.format(Locale.ROOT, layout, values));
  }
}

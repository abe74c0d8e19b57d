package dev.mtsp.worker;

import dev.mtsp.schemas.avro.CurvePoint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** How a search's value falls with time, in few points: each is true to a tenth of its time. */
final class ProgressCurve {
  private static final double STEP = 1.1;
  private static final double FINEST_SECONDS = 0.001;

  private final List<CurvePoint> points = new ArrayList<>();

  void add(Duration elapsed, double value) {
    int count = points.size();
    if (count > 0 && points.get(count - 1).getValue() <= value) {
      return;
    }
    float seconds = (float) (elapsed.toNanos() / 1e9);
    if (count > 1 && seconds < points.get(count - 2).getSeconds() * STEP + FINEST_SECONDS) {
      points.remove(count - 1);
    }
    points.add(new CurvePoint(seconds, value));
  }

  /** Starts again, once a plan serves more: the earlier values do not compare with its own. */
  void clear() {
    points.clear();
  }

  List<CurvePoint> points() {
    return List.copyOf(points);
  }
}

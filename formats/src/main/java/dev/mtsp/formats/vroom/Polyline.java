package dev.mtsp.formats.vroom;

import dev.mtsp.core.problem.Position;
import java.util.List;

/** Google's encoded polyline, with five decimal places. */
public final class Polyline {
  private static final double SCALE = 1e5;
  private static final int CHUNK_BITS = 5;
  private static final int MORE = 1 << CHUNK_BITS;
  private static final char FIRST = '?';

  private Polyline() {}

  /** Straight lines through these points. */
  public static String through(List<Position.LatLon> points) {
    StringBuilder text = new StringBuilder();
    long lat = 0;
    long lon = 0;
    for (Position.LatLon point : points) {
      lat += append(text, Math.round(point.lat() * SCALE) - lat);
      lon += append(text, Math.round(point.lon() * SCALE) - lon);
    }
    return text.toString();
  }

  private static long append(StringBuilder text, long change) {
    long bits = change < 0 ? ~(change << 1) : change << 1;
    for (; bits >= MORE; bits >>= CHUNK_BITS) {
      text.append((char) (FIRST + MORE + bits % MORE));
    }
    text.append((char) (FIRST + bits));
    return change;
  }
}

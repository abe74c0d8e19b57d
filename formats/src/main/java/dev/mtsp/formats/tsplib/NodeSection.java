package dev.mtsp.formats.tsplib;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.safety.Limits;
import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A NODE_COORD_SECTION or a DISPLAY_DATA_SECTION.
 *
 * @param points each node's coordinates, by its number
 * @param axes how many coordinates every node has
 */
record NodeSection(SortedMap<Integer, Point> points, int axes) {

  static NodeSection read(Words words) throws IOException {
    SortedMap<Integer, Point> points = new TreeMap<>();
    int axes = 0;
    while (words.hasNumber()) {
      Limits.require(points.size() + 1L, Limits.LOCATIONS, "locations");
      int node = Numbers.requireCount(words.next(), "node");
      double[] coordinates = new double[3];
      int count = 0;
      for (; words.hasNextOnLine(); count++) {
        coordinates[Math.min(count, 2)] = Numbers.require(words.next(), "coordinate");
      }
      axes = points.isEmpty() ? Math.max(2, Math.min(count, 3)) : axes;
      if (count != axes) {
        throw new InvalidInputException(
            "node %s needs %s coordinates, but has %s%s"
                .formatted(node, axes, count, count < axes ? "; is the file truncated?" : ""));
      }
      if (points.put(node, new Point(coordinates[0], coordinates[1], coordinates[2])) != null) {
        throw new InvalidInputException("duplicate node " + node);
      }
    }
    return new NodeSection(points, axes);
  }
}

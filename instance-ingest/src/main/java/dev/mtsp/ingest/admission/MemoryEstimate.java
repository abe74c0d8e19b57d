package dev.mtsp.ingest.admission;

import dev.mtsp.formats.safety.Limits;

/**
 * Estimates from a file's bytes, in any text format, how much memory its problem will take: a cell
 * of a matrix for each value, and a location for each object or else each line.
 */
final class MemoryEstimate {
  /** The most memory for a byte of a matrix, whose shortest cell is a digit and a comma. */
  static final int MOST_PER_BYTE = Double.BYTES / 2;

  private static final long PER_LOCATION = 250;

  private long values;
  private long lines;
  private long objects;
  private boolean inValue;

  void add(byte[] bytes, int offset, int length) {
    for (int index = offset; index < offset + length; index++) {
      switch (bytes[index]) {
        case ',', ';', '\t' -> {
          // Also where it is empty: half a matrix is filled in from the other half.
          values++;
          inValue = false;
        }
        case ' ' -> endValue();
        case '{' -> objects++;
        case '\n' -> {
          lines++;
          endValue();
        }
        default -> inValue = true;
      }
    }
  }

  /** The readers refuse more than the limits, and lines that hold one cell are no locations. */
  long bytes() {
    long cells = Math.min(values, Limits.MATRIX_CELLS);
    long most = values > 100L * Limits.LOCATIONS ? Limits.MATRIX_LOCATIONS : Limits.LOCATIONS;
    return cells * Double.BYTES + Math.min(locations(), most) * PER_LOCATION;
  }

  /** The times and distances between its locations, unless it has too many, or a matrix already. */
  long roadBytes() {
    long pairs = locations() * locations();
    return locations() > Limits.MATRIX_LOCATIONS || values >= pairs ? 0 : 2 * pairs * Double.BYTES;
  }

  private long locations() {
    return objects > 0 ? objects : lines;
  }

  private void endValue() {
    values += inValue ? 1 : 0;
    inValue = false;
  }
}

package dev.mtsp.formats.safety;

import dev.mtsp.core.problem.InvalidInputException;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The most that one input may hold. The limits are set for a heap of 512 MB. */
public final class Limits {
  /** Bytes in a file. */
  public static final long BYTES = 512L << 20;

  /** Bytes in an .xlsx file, packed or unpacked. */
  public static final long WORKBOOK_BYTES = 128L << 20;

  /** Locations in a problem. */
  public static final int LOCATIONS = 200_000;

  /** Locations in a problem whose costs are a matrix. */
  public static final int MATRIX_LOCATIONS = 6_000;

  /** Vehicles in a fleet. */
  public static final int VEHICLES = 10_000;

  /** Costs in all of a problem's matrices: as many as one matrix may have. */
  public static final long MATRIX_CELLS = (long) MATRIX_LOCATIONS * MATRIX_LOCATIONS;

  /** Profiles in a problem. */
  public static final int PROFILES = 100;

  /** Measures in an amount. */
  public static final int MEASURES = 100;

  /** Breaks of one vehicle. */
  public static final int BREAKS = 100;

  /** Items in any other list of one stop or vehicle, such as its windows or skills. */
  public static final int LIST_ITEMS = 10_000;

  /** Values in the rules of all stops, and again of all vehicles. */
  public static final int RULE_VALUES = 2_000_000;

  /** Memory for the cells of a table that give rules. */
  public static final long RULE_CELL_BYTES = 128L << 20;

  /** Levels of nesting in JSON and XML. */
  public static final int NESTING = 64;

  /** Characters in an id or a name. */
  public static final int ID_LENGTH = 256;

  /** Characters in a table's row, a JSON string or a TSPLIB keyword's line. */
  public static final int TEXT_LENGTH = 1 << 20;

  /** Cooperating searches in a job. */
  public static final int WORKERS = 256;

  /** A job's time. */
  public static final Duration TIME = Duration.ofHours(24);

  private Limits() {}

  /** Refuses a count that is past its limit, naming what was counted. */
  public static void require(long count, long limit, String what) {
    if (count > limit) {
      throw new PastLimitException(
          String.format(Locale.ROOT, "too many %s: the limit is %,d", what, limit));
    }
  }

  /** Whether a refusal, or one behind it, came from {@link #require}. */
  public static boolean caused(@Nullable Throwable refusal) {
    return refusal != null && (refusal instanceof PastLimitException || caused(refusal.getCause()));
  }

  private static final class PastLimitException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    PastLimitException(String message) {
      super(message);
    }
  }
}

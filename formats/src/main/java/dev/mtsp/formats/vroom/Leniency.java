package dev.mtsp.formats.vroom;

import dev.mtsp.core.problem.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What VROOM refuses but release 0.1 took, such as an id in quotes or a fraction of a second. A
 * file may still have these, if it is a plain mTSP. A call of the HTTP route never may.
 */
public final class Leniency {
  private final boolean isFile;
  private @Nullable String firstFault;

  /** For a file, or else for a call in vroom-express's place. */
  public Leniency(boolean isFile) {
    this.isFile = isFile;
  }

  /** Whether the request is a file. */
  public boolean isFile() {
    return isFile;
  }

  /** Notes such a fault, with its place. */
  public void note(String fault) {
    firstFault = firstFault == null ? fault : firstFault;
  }

  boolean isUnused() {
    return firstFault == null;
  }

  /** Refuses the first fault, unless this request may have them. */
  void settle(Request request) {
    if (firstFault != null && !(isFile && request.isPlain())) {
      throw new InvalidInputException(firstFault);
    }
  }
}

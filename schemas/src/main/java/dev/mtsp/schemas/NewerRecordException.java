package dev.mtsp.schemas;

import java.time.Duration;

/** Data in Kafka comes from a later release. It is left for a service that can read it. */
public final class NewerRecordException extends RuntimeException {
  /** How long such a record waits for that service, before it becomes a dead letter. */
  public static final Duration LONGEST_WAIT = Duration.ofDays(7);

  private static final long serialVersionUID = 1L;

  /** Names what this release does not know, such as "the rule 'tolls'". */
  public NewerRecordException(String unknown) {
    super(unknown + " needs a later release of mtsp");
  }

  /** The reason in the dead letter of a record that has waited in vain. */
  public String afterWaiting() {
    return getMessage() + ", and none came in " + LONGEST_WAIT.toDays() + " days";
  }
}

package dev.mtsp.formats.vroom;

import java.util.Locale;

/** The types of VROOM's steps. Jobs, pickups and deliveries are tasks, and each has its own ids. */
public enum StepType {
  START,
  JOB,
  PICKUP,
  DELIVERY,
  BREAK,
  END;

  /** The name in a request or a solution. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether such a step serves a stop. */
  public boolean isTask() {
    return this == JOB || this == PICKUP || this == DELIVERY;
  }

  /** The id of the stop for a task of this type: 7, pickup-7 or delivery-7. */
  public String stopId(String taskId) {
    return this == PICKUP || this == DELIVERY ? label() + "-" + taskId : taskId;
  }

  /** A stop's id without what {@link #stopId} puts before it. */
  public static String taskId(String stopId) {
    return stopId.replaceFirst("^(pickup|delivery)-", "");
  }
}

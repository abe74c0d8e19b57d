package dev.mtsp.aggregator.catalog;

import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Plans;
import dev.mtsp.schemas.avro.CheckedPlan;
import dev.mtsp.schemas.avro.CurvePoint;
import dev.mtsp.schemas.avro.Failure;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.JobStatus;
import dev.mtsp.schemas.avro.Omissions;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a report needs of a replay's run. Thousands are kept in memory, so it has no routes. */
public final class ReplayRun {
  private final JobState state;
  private final @Nullable Instant endedAt;
  private final @Nullable Failure failure;
  private final double value;
  private final @Nullable Omissions omissions;
  private final float[] seconds;
  private final double[] values;

  /** A worker's curve cannot be checked, but no point of it may beat the checked plan. */
  public ReplayRun(JobStatus status) {
    CheckedPlan plan = status.getPlan();
    List<CurvePoint> curve = status.getCurve();
    this.state = status.getState();
    this.endedAt = status.getEndedAt();
    this.failure = status.getFailure();
    this.value = plan == null ? Double.NaN : Plans.valueOf(plan, Jobs.objectiveOf(status.getJob()));
    this.omissions = plan == null ? null : plan.getOmissions();
    this.seconds = new float[curve.size()];
    this.values = new double[curve.size()];
    for (int point = 0; point < curve.size(); point++) {
      seconds[point] = curve.get(point).getSeconds();
      values[point] = Math.max(value, curve.get(point).getValue());
    }
  }

  /** Its job's state. */
  public JobState state() {
    return state;
  }

  /** Null until its state is final. */
  public @Nullable Instant endedAt() {
    return endedAt;
  }

  /** Why it has failed, if it has. */
  public @Nullable Failure failure() {
    return failure;
  }

  /** The value of its checked plan; NaN without one. */
  public double value() {
    return value;
  }

  /** What that plan leaves out; null for nothing. */
  public @Nullable Omissions omissions() {
    return omissions;
  }

  /** When it first had a plan that is worth at most this; NaN if it never had. */
  public double secondsTo(double target) {
    for (int point = 0; point < values.length; point++) {
      if (values[point] <= target) {
        return seconds[point];
      }
    }
    return Double.NaN;
  }

  /** The value that it had at this time; NaN before its first plan. */
  public double valueAt(double time) {
    double reached = Double.NaN;
    for (int point = 0; point < values.length && seconds[point] <= time; point++) {
      reached = values[point];
    }
    return reached;
  }

  /** When it last found a better plan; 0 if it found none. */
  public double lastImprovement() {
    return seconds.length == 0 ? 0 : seconds[seconds.length - 1];
  }
}

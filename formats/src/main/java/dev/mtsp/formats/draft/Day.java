package dev.mtsp.formats.draft;

import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.List;

/**
 * The one day of a problem's date-times. Times that have no date are moved onto it.
 *
 * @param midnight its start, in seconds since 1970
 */
public record Day(double midnight) {

  /** The location with its times on this day. */
  public Location dated(Location location) {
    double release = location.get(StopRule.RELEASE);
    return location
        .with(StopRule.WINDOWS, dated(location.get(StopRule.WINDOWS)))
        .with(StopRule.RELEASE, release == 0 ? 0 : dated(release));
  }

  /** The vehicle with its times on this day. */
  public Vehicle dated(Vehicle vehicle) {
    List<Break> breaks =
        vehicle.get(VehicleRule.BREAKS).stream()
            .map(it -> new Break(it.id(), dated(it.windows()), it.duration(), it.maxLoad()))
            .toList();
    return vehicle
        .with(VehicleRule.SHIFT, dated(vehicle.get(VehicleRule.SHIFT)))
        .with(VehicleRule.BREAKS, breaks);
  }

  List<Window> dated(List<Window> windows) {
    return windows.stream().map(this::dated).toList();
  }

  private Window dated(Window window) {
    return window.equals(Window.ALWAYS)
        ? window
        : new Window(dated(window.from()), dated(window.to()));
  }

  private double dated(double time) {
    return time < Moment.CLOCK_END ? midnight + time : time;
  }
}

package dev.mtsp.cli.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A fleet's plan in headless Chromium. Needs chromium and chromedriver on the PATH. */
@ExtendWith(SharedServer.class)
class DashboardFleetIT {
  /**
   * Every leg takes 10 minutes. The van holds one order, so it reloads between the bakery at 08:30
   * and the school at 10:00. Only the bike, which has no depot, may serve the kiosk. The piano, in
   * the middle of the map, is too heavy for both.
   */
  private static final String DAY =
      """
      {"unit": "seconds",
       "locations": [
         {"id": "hub", "x": -2, "y": -1},
         {"id": "bakery", "x": -2, "y": 1, "delivery": 8, "windows": [["08:30", "08:30"]]},
         {"id": "school", "x": 2, "y": -1, "delivery": 6, "windows": [["10:00", "10:00"]]},
         {"id": "kiosk", "x": 2, "y": 1, "delivery": 1, "skills": ["narrow"]},
         {"id": "<b id=markup>piano</b>", "x": 0, "y": 0, "delivery": 300, "priority": 1}],
       "matrix": [[0, 600, 600, 600, 600], [600, 0, 600, 600, 600], [600, 600, 0, 600, 600],
                  [600, 600, 600, 0, 600], [600, 600, 600, 600, 0]],
       "vehicles": [
         {"id": "van", "start": "hub", "capacity": 10, "shift": ["08:00", "12:00"], "reloadAt": ["hub"],
          "breaks": [{"id": "tea", "windows": [["09:00", "09:00"]], "duration": 900}]},
         {"id": "bike", "start": null, "end": null, "capacity": 2, "skills": ["narrow"]}]}
      """;

  @Test
  void aFleetsPlanShowsTimesLoadsAndWhatIsUnassigned(Launched server, @TempDir Path downloads)
      throws IOException {
    try (Browser browser = new Browser(downloads)) {
      Api api = server.api();
      browser.open(api.address() + "/#/jobs/" + api.submit("iterations=500", DAY));
      browser.type("token", Api.TOKEN, Keys.ENTER);
      browser.text(".heading .badge", "done"::equals);
      browser.find(".loads summary").click();

      assertThat(browser.text(".loads .timetable"))
          .containsSubsequence("hub", "08:20", "8", "bakery", "08:30", "school", "10:00", "10:10")
          .contains("reload at hub", "break tea", "09:15");
      assertThat(browser.text(".unassigned")).contains("<b id=markup>piano</b>", "capacity");

      browser.pointAt(".map");
      assertThat(browser.text(".leaflet-tooltip")).contains("piano", "unassigned: capacity");
      assertThat(browser.has("#markup")).isFalse();
      assertThat(browser.complaints())
          .allMatch(it -> it.matches("http://127.0.0.1:\\d+/v1/.* Failed to load .*"));
    }
  }
}

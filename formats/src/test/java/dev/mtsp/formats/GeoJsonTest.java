package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.CSV;
import static dev.mtsp.formats.Samples.ONE;
import static dev.mtsp.formats.Samples.assertRefused;
import static dev.mtsp.formats.Samples.idOf;
import static dev.mtsp.formats.Samples.json;
import static dev.mtsp.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.problem.Vehicle;
import org.junit.jupiter.api.Test;

class GeoJsonTest {
  static final String POINTS =
      """
      {"features": [
         {"type": "Feature", "id": "hub", "properties": null,
          "geometry": {"type": "Point", "coordinates": [11.575, 48.137, 520]}},
         {"type": "Feature", "id": 1, "properties": {"ID": "007", "name": "Bond"},
          "geometry": {"type": "Point", "coordinates": [11.56, 48.15]}},
         {"type": "Feature", "properties": {"id": null, "Name": "Café Süß", "tags": {"a": [1]}},
          "geometry": {"type": "Point", "coordinates": [11.6, 48.12]}}],
       "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}},
       "type": "FeatureCollection"}
      """;

  @Test
  void pointsAreTheirCsvTwin() {
    ProblemFile file = read(POINTS, ONE);
    assertThat(file.problem().id()).isEqualTo(idOf(CSV));
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void aCollectionMayCarryAFleetASpeedAndServiceTimes() {
    String text =
        POINTS
            .replace(json("'name': 'Bond'"), json("'service': 90, 'demand': 2"))
            .replace(
                json("'crs'"),
                json("'speedKmh': 30, 'vehicles': [{'id': 'v', 'start': 'hub'}], 'crs'"));
    ProblemFile file = read(text, "");
    assertThat(file.problem().vehicles()).containsExactly(Vehicle.at("v", "hub"));
    assertThat(file.problem().locations().get(1).service()).isEqualTo(90);
    assertThat(file.warnings())
        .containsExactly(
            "property 'demand' has no effect on the plan: no vehicle has a capacity; give --capacity");
  }

  @Test
  void otherGeometriesAndProjectionsAreRefused() {
    assertRefused(POINTS.replace("Point", "Polygon"), ONE)
        .hasMessageContaining("line 2, features[0]: geometry 'Polygon' is not a Point");
    assertRefused(POINTS.replace("OGC:1.3:CRS84", "EPSG::3857"), ONE)
        .hasMessageContaining("WGS 84");
  }
}

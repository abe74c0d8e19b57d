package dev.mtsp.formats.xlsx;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.input.BoundedStream;
import dev.mtsp.formats.input.Input;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.table.FleetTable;
import dev.mtsp.formats.table.Rows;
import dev.mtsp.formats.table.TableReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a problem from the first visible sheet of a workbook that has a table's header, and its
 * fleet from the first other one that has a header of vehicles.
 */
public final class Workbook {
  private static final String MAIN_PART = "xl/workbook.xml";
  private static final int MOST_PARTS = 1000;

  private final ZipFile zip;
  private final List<String> sharedStrings = new ArrayList<>();
  private final CellStyles styles = new CellStyles();

  /** Reads a sheet if it has the right header, and tells whether it has. */
  private interface SheetReading {
    boolean takes(Rows rows) throws IOException;
  }

  private Workbook(ZipFile zip) {
    this.zip = zip;
  }

  /** Reads the archive into the draft, by way of a temporary file: its index is at its end. */
  public static void read(InputStream archive, boolean withFleet, Draft draft) throws IOException {
    Path file = Files.createTempFile("mtsp-", ".xlsx");
    try {
      try (OutputStream copy = Files.newOutputStream(file)) {
        new BoundedStream(archive, Limits.WORKBOOK_BYTES, "bytes in a workbook").transferTo(copy);
      }
      readCopy(file, withFleet, draft);
    } finally {
      Files.delete(file);
    }
  }

  private static void readCopy(Path file, boolean withFleet, Draft draft) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      new Workbook(zip).readInto(withFleet, draft);
    } catch (ZipException | EOFException damaged) {
      throw new InvalidInputException(
          "the workbook is damaged or truncated; save it again", damaged);
    }
  }

  private void readInto(boolean withFleet, Draft draft) throws IOException {
    if (zip.getEntry(MAIN_PART) == null) {
      throw new InvalidInputException(
          "the archive is not an .xlsx workbook; save it as one, or as CSV");
    }
    Limits.require(zip.size(), MOST_PARTS, "parts in a workbook");
    double unpacked = zip.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum();
    Limits.require((long) unpacked, Limits.WORKBOOK_BYTES, "unpacked bytes in a workbook");
    Map<String, String> sheets = visibleSheets(readRelationships());
    int count = sheets.size();
    String read = takeFirst(sheets, rows -> TableReader.readRows(rows, draft));
    if (read == null) {
      throw new InvalidInputException("no sheet has " + TableReader.HEADER);
    }
    String fleet = withFleet ? takeFirst(sheets, rows -> readFleet(rows, draft)) : null;
    if (count > (fleet == null ? 1 : 2)) {
      draft.warn("only " + read + (fleet == null ? " was read" : " and " + fleet + " were read"));
    }
  }

  private static boolean readFleet(Rows rows, Draft draft) throws IOException {
    Fleet fleet = FleetTable.readSheet(rows, draft.times());
    if (fleet != null) {
      draft.setFleet(fleet);
    }
    return fleet != null;
  }

  /** Removes the first sheet that the reading takes, and gives its name for a message, or null. */
  private @Nullable String takeFirst(Map<String, String> sheets, SheetReading reading)
      throws IOException {
    for (String part : List.copyOf(sheets.keySet())) {
      String name = "sheet " + quoted(sheets.getOrDefault(part, ""));
      try {
        if (reading.takes(new SheetRows(open(part), sharedStrings, styles))) {
          sheets.remove(part);
          return name;
        }
      } catch (InvalidInputException refusal) {
        throw Refusals.at(name, refusal);
      }
    }
    return null;
  }

  /** Loads the strings and styles, and gives each sheet's part by its relationship's id. */
  private Map<String, String> readRelationships() throws IOException {
    Map<String, String> sheets = new HashMap<>();
    Map<String, String> shared = new HashMap<>();
    XmlPart relationships = open("xl/_rels/workbook.xml.rels");
    for (int count = 1; relationships.find("Relationship"); count++) {
      Limits.require(count, MOST_PARTS, "parts in a workbook");
      String target = relationships.attribute("Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      String type = relationships.attribute("Type");
      if (type.endsWith("/worksheet")) {
        sheets.put(relationships.attribute("Id"), part);
      } else {
        shared.put(type.substring(type.lastIndexOf('/') + 1), part);
      }
    }
    if (shared.containsKey("styles")) {
      styles.read(open(shared.get("styles")));
    }
    if (shared.containsKey("sharedStrings")) {
      for (XmlPart strings = open(shared.get("sharedStrings")); strings.find("si"); ) {
        sharedStrings.add(strings.value());
        Limits.require(sharedStrings.size(), Rows.MOST, "different texts in a workbook");
      }
    }
    return sheets;
  }

  /** Each visible sheet's name by its part, in the order of the tabs. */
  private Map<String, String> visibleSheets(Map<String, String> parts) throws IOException {
    Map<String, String> names = new LinkedHashMap<>();
    for (XmlPart main = open(MAIN_PART); main.nextWithin(0); ) {
      if (main.isAt("workbookPr") && List.of("1", "true").contains(main.attribute("date1904"))) {
        styles.countDaysFrom1904();
      }
      String part = main.isAt("sheet") ? parts.get(main.attribute("id")) : null;
      if (part != null && List.of("", "visible").contains(main.attribute("state"))) {
        names.put(part, main.attribute("name"));
      }
    }
    return names;
  }

  /** A part may not unpack to more than it declares. Its stream is closed with the archive. */
  private XmlPart open(String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new ZipException(part + " is missing");
    }
    InputStream bytes =
        new BoundedStream(zip.getInputStream(entry), entry.getSize(), "unpacked bytes in " + part);
    return new XmlPart(part, new Input(bytes, warning -> {}).text());
  }
}

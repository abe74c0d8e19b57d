package dev.mtsp.formats.xlsx;

import static dev.mtsp.formats.safety.UserText.quoted;
import static dev.mtsp.formats.xlsx.SheetCopy.count;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dhatim.fastexcel.XmlEscapeHelper.escape;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.table.Rows;
import dev.mtsp.formats.xml.XmlWalk;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Copies the values of a workbook's visible sheets into a plain workbook, holding them to our
 * limits. fastexcel has none: a few bytes that name a far column or a missing text would fill the
 * heap.
 */
final class BoundedCopy {
  private static final String MAIN_PART = "xl/workbook.xml";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private static final int MOST_STYLES = 1 << 16;
  private static final int LONGEST_FORMAT = 255;

  private final Archive archive;
  private final ZipOutputStream zip;
  private final Writer xml;
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, String> partsByType = new HashMap<>();
  private int texts;

  private BoundedCopy(Archive archive, ZipOutputStream zip) {
    this.archive = archive;
    this.zip = zip;
    this.xml = new BufferedWriter(new OutputStreamWriter(zip, UTF_8), 1 << 16);
    zip.setLevel(Deflater.NO_COMPRESSION);
  }

  static void write(Archive archive, Path file) throws IOException {
    if (!archive.has(MAIN_PART)) {
      throw new InvalidInputException(
          "the archive is not an .xlsx workbook; save it as one, or as CSV");
    }
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      BoundedCopy copy = new BoundedCopy(archive, zip);
      copy.findParts();
      copy.copyStyles();
      copy.copyTexts();
      copy.copySheets();
      copy.xml.flush();
    }
  }

  private void findParts() throws IOException {
    XmlWalk relationships = archive.walk("xl/_rels/workbook.xml.rels");
    for (int count = 1; relationships.find("Relationship"); count++) {
      Limits.require(count, Archive.MOST_PARTS, "parts in a workbook");
      String target = relationships.attribute("Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      String type = relationships.attribute("Type").replaceFirst("(?s)^.*/", "");
      if (type.equals("worksheet")) {
        partsById.put(relationships.attribute("Id"), part);
      } else {
        partsByType.put(type, part);
      }
    }
    begin(
        "[Content_Types].xml",
        "<Types><Override PartName='/styles' ContentType='"
            + TYPE
            + "styles+xml'/><Override PartName='/texts' ContentType='"
            + TYPE
            + "sharedStrings+xml'/></Types>");
  }

  private void copyStyles() throws IOException {
    begin("styles", "<styleSheet>");
    List<String> styles = new ArrayList<>();
    XmlWalk part =
        partsByType.containsKey("styles") ? archive.walk(partsByType.get("styles")) : null;
    for (int formats = 0; part != null && part.nextWithin(0) && !part.isAt("cellXfs"); ) {
      if (part.isAt("numFmt") && part.attribute("formatCode").length() <= LONGEST_FORMAT) {
        Limits.require(++formats, MOST_STYLES, "number formats");
        xml.write(
            "<numFmt numFmtId='"
                + count(part, "numFmtId")
                + "' formatCode='"
                + escape(part.attribute("formatCode"))
                + "'/>");
      }
    }
    for (int list = part == null ? 0 : part.depth();
        part != null && part.findWithin(list, "xf"); ) {
      styles.add("<xf numFmtId='" + count(part, "numFmtId") + "'/>");
      Limits.require(styles.size(), MOST_STYLES, "cell styles");
    }
    xml.write("<cellXfs>" + String.join("", styles) + "</cellXfs></styleSheet>");
  }

  private void copyTexts() throws IOException {
    begin("texts", "<sst>");
    XmlWalk part =
        partsByType.containsKey("sharedStrings")
            ? archive.walk(partsByType.get("sharedStrings"))
            : null;
    while (part != null && part.find("si")) {
      Limits.require(++texts, Rows.MOST, "different texts in a workbook");
      xml.write("<si><t>" + escape(part.text(SheetCopy::isValue)) + "</t></si>");
    }
    xml.write("</sst>");
  }

  private void copySheets() throws IOException {
    StringBuilder main = new StringBuilder();
    StringBuilder targets = new StringBuilder();
    Set<String> copied = new HashSet<>();
    boolean isFrom1904 = false;
    for (XmlWalk book = archive.walk(MAIN_PART); book.nextWithin(0); ) {
      isFrom1904 |=
          book.isAt("workbookPr") && List.of("1", "true").contains(book.attribute("date1904"));
      String part = book.isAt("sheet") ? partsById.get(book.attribute("id")) : null;
      if (part != null
          && List.of("", "visible").contains(book.attribute("state"))
          && copied.add(part)) {
        String id = "sheet" + copied.size();
        try {
          begin(id, "");
          new SheetCopy(xml, texts).copy(archive.walk(part));
        } catch (InvalidInputException refusal) {
          throw Refusals.at("sheet " + quoted(book.attribute("name")), refusal);
        }
        main.append("<sheet name='" + escape(book.attribute("name")) + "' r:id='" + id + "'/>");
        targets.append("<Relationship Id='" + id + "' Target='/" + id + "'/>");
      }
    }
    begin(
        MAIN_PART,
        "<workbook xmlns:r='"
            + RELATIONSHIPS
            + "'><workbookPr date1904='"
            + isFrom1904
            + "'/><sheets>"
            + main
            + "</sheets></workbook>");
    begin("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
  }

  private void begin(String part, String start) throws IOException {
    xml.flush();
    zip.putNextEntry(new ZipEntry(part));
    xml.write(start);
  }
}

package dev.mtsp.formats.xlsx;

import static org.dhatim.fastexcel.XmlEscapeHelper.escape;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.table.Rows;
import dev.mtsp.formats.xml.XmlWalk;
import java.io.IOException;
import java.io.Writer;
import java.util.Deque;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Copies one sheet's values for a {@link BoundedCopy}.
 *
 * @param texts the number of the workbook's shared strings
 */
record SheetCopy(Writer xml, int texts) {
  /** Column XFD, the last that a sheet has. */
  private static final int MOST_COLUMNS = 1 << 14;

  /** A formula counts as the value that was saved with it. */
  void copy(XmlWalk sheet) throws IOException {
    xml.write("<worksheet><sheetData>");
    long cells = 0;
    int widest = 0;
    for (int number = 0; sheet.find("row"); ) {
      number = Math.max(number + 1, count(sheet, "r"));
      Limits.require(number, Rows.MOST, "rows");
      xml.write("<row r='" + number + "'>");
      widest = Math.max(widest, copyCells(sheet, number));
      xml.write("</row>");
      // The gaps between cells take no bytes in the file, but they take time in fastexcel.
      cells += widest;
      Limits.require(cells, 4 * Limits.WORKBOOK_BYTES, "cells in a sheet");
    }
    xml.write("</sheetData></worksheet>");
  }

  /** Gives the last column that has a value. */
  private int copyCells(XmlWalk sheet, int row) throws IOException {
    int last = 0;
    long characters = 0;
    for (int depth = sheet.depth(), column = 0; sheet.findWithin(depth, "c"); ) {
      column = Math.max(column + 1, columnOf(sheet.attribute("r")));
      Limits.require(column, MOST_COLUMNS, "columns");
      String type = sheet.attribute("t");
      int style = count(sheet, "s");
      String value = sheet.text(SheetCopy::isValue);
      Limits.require(characters += value.length(), Limits.TEXT_LENGTH, "characters in a row");
      if (type.equals("s")
          && !value.isEmpty()
          && Numbers.requireCount(value, "shared string") >= texts) {
        throw new InvalidInputException(
            "the workbook is damaged in row " + row + "; save it again");
      }
      if (!value.isEmpty()) {
        boolean isNumber =
            (type.isEmpty() || type.equals("n")) && !Double.isNaN(Numbers.parse(value));
        String kind = type.equals("s") ? " t='s'" : isNumber ? " s='" + style + "'" : " t='str'";
        String place = column == last + 1 ? "" : " r='" + new CellAddress(0, column - 1) + "'";
        xml.write(
            "<c"
                + place
                + kind
                + "><v>"
                + (type.equals("s") ? "" + (int) Numbers.parse(value) : escape(value))
                + "</v></c>");
        last = column;
      }
    }
    return last;
  }

  /** An attribute that is a whole number, or 0 if it is missing. */
  static int count(XmlWalk element, String attribute) {
    String text = element.attribute(attribute);
    return text.isEmpty() ? 0 : Numbers.requireCount(text, "the workbook's attribute " + attribute);
  }

  /** The column of a reference such as AB12, from 1; 0 for no reference. */
  private static int columnOf(String reference) {
    int column = 0;
    for (int index = 0; index < reference.length() && column <= MOST_COLUMNS; index++) {
      char letter = reference.charAt(index);
      column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
    }
    return column;
  }

  /** A phonetic reading is no part of a cell's text. */
  static boolean isValue(Deque<String> path) {
    return ("v".equals(path.peekLast()) || "t".equals(path.peekLast())) && !path.contains("rPh");
  }
}

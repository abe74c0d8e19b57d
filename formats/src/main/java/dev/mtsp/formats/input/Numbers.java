package dev.mtsp.formats.input;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.safety.UserText;

/** Plain decimal numbers. Java's own parser would also take "NaN", "1d" and "0x1p3". */
public final class Numbers {
  private static final int LONGEST = 100;
  private static final double MOST_QUANTITY = 1e15;

  /** So many digits, and their power of ten, are exact in a double: their quotient rounds right. */
  private static final int EXACT_DIGITS = 15;

  private Numbers() {}

  /** The finite number that the text spells, or NaN. */
  public static double parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return Double.NaN;
    }
    long digits = 0;
    double scale = 0;
    boolean isShort = text.length() <= EXACT_DIGITS && !text.equals(".");
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      if (character >= '0' && character <= '9') {
        digits = isShort ? 10 * digits + (character - '0') : 0;
        scale *= 10;
      } else if (character == '.' && scale == 0) {
        scale = 1;
      } else if ("+-eE".indexOf(character) >= 0) {
        isShort = false;
      } else {
        return Double.NaN;
      }
    }
    return isShort ? (double) digits / Math.max(scale, 1) : parseInFull(text);
  }

  /** The number that the text spells, or a refusal that calls it {@code what}. */
  public static double require(String text, String what) {
    double number = parse(text);
    if (Double.isNaN(number)) {
      throw new InvalidInputException(what + " " + UserText.quoted(text) + " is not a number");
    }
    return number;
  }

  /** The number, or a refusal if it is negative or beyond what any cost may be. */
  public static double quantity(double number, String what) {
    if (number < 0 || number > MOST_QUANTITY) {
      String shown = Double.toString(number).replaceFirst("\\.0$", "");
      throw new InvalidInputException(
          what + " " + shown + (number < 0 ? " is negative" : " is above 1e15"));
    }
    return number;
  }

  /** The whole number from 0 that the text spells, or a refusal. A huge one is capped. */
  public static int requireCount(String text, String what) {
    double number = parse(text);
    if (number < 0 || number != Math.rint(number)) {
      throw new InvalidInputException(
          what + " " + UserText.quoted(text) + " is not a whole number, 0 or more");
    }
    return (int) number;
  }

  private static double parseInFull(String text) {
    try {
      double number = Double.parseDouble(text);
      return Double.isFinite(number) ? number : Double.NaN;
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }
}

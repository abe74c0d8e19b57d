package dev.mtsp.formats;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.input.BoundedStream;
import dev.mtsp.formats.input.Input;
import dev.mtsp.formats.input.Refusals;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;

/** Reads a small file, such as a fleet's, in any encoding that a problem may have. */
public final class TextFile {
  private static final long MOST_BYTES = 16L << 20;

  private TextFile() {}

  /**
   * The whole text of a stream, which is left open.
   *
   * @throws InvalidInputException naming the source, if it is empty, too large or not text
   */
  public static String read(InputStream stream, String sourceName) throws IOException {
    try {
      StringWriter text = new StringWriter();
      Input input = new Input(new BoundedStream(stream, MOST_BYTES, "bytes"), warning -> {});
      if (input.isZip()) {
        throw new InvalidInputException(
            "this is a workbook or an archive, not text; save it as CSV");
      }
      input.text().transferTo(text);
      return text.toString();
    } catch (InvalidInputException refusal) {
      throw Refusals.at(sourceName, refusal);
    }
  }
}

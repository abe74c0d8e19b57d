package dev.mtsp.formats;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.draft.Times;
import java.util.List;

/**
 * An option as it was typed.
 *
 * @param name the option's name
 * @param texts each value that it was given
 * @param times reads the times of the problem that it is for
 */
record OptionText(String name, List<String> texts, Times times) {

  /** The value of an option that may not be repeated. */
  String text() {
    if (texts.size() > 1) {
      throw new InvalidInputException(name + " is given more than once");
    }
    return texts.get(0);
  }

  InvalidInputException refusal(String expected) {
    return new InvalidInputException(name + " " + quoted(text()) + " is not " + expected);
  }
}

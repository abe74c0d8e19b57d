package dev.mtsp.formats.json;

import com.fasterxml.jackson.core.JsonProcessingException;

/** Says what is wrong with text that is not JSON. */
final class JsonFaults {
  private JsonFaults() {}

  /** Jackson's message, without the advice that it has for programmers. */
  static String explain(JsonProcessingException malformed) {
    String message = malformed.getOriginalMessage();
    if (message.contains("end-of-input")) {
      return "the JSON ends early; is the file truncated?";
    }
    return "not valid JSON: "
        + message
            .replaceAll(", from `[^`]*`", "")
            .replaceAll(
                "(?s)(: enable `| \\(consider| \\(for \\w+ starting| \\(not recognized as).*", "");
  }
}

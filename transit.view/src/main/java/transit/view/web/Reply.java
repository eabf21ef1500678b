package transit.view.web;

import java.nio.charset.StandardCharsets;

/** The answer to a request. */
@SuppressWarnings("ArrayRecordComponent") // A reply is sent once, and never compared.
record Reply(int status, String contentType, byte[] body) {
  static Reply text(int status, String message) {
    return new Reply(status, "text/plain; charset=utf-8", message.getBytes(StandardCharsets.UTF_8));
  }
}

package io.foyer.multipart.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.foyer.core.internal.Limit;
import io.foyer.error.MultipartException;
import io.foyer.http.internal.LimitExceededException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Splits a multipart body (RFC 2046) into headers and content, through one fixed buffer. */
final class PartScanner {
  private static final int LONGEST_BOUNDARY = 200;
  private static final int LONGEST_PREAMBLE = 1024;

  private final InputStream in;
  private final byte[] delimiter;
  private final long maxBytes;
  private final byte[] buffer = new byte[16 << 10];
  private int position;
  private int end;
  private long bytesRead;

  PartScanner(InputStream in, @Nullable String boundary, long maxBytes) {
    if (boundary == null || boundary.isEmpty() || boundary.length() > LONGEST_BOUNDARY) {
      throw new MultipartException("The Content-Type of the upload has no usable boundary.");
    }
    this.in = in;
    this.delimiter = ("\r\n--" + boundary).getBytes(ISO_8859_1);
    this.maxBytes = maxBytes;
    // The first delimiter needs no line break before it.
    buffer[end++] = '\r';
    buffer[end++] = '\n';
  }

  /** Moves past the first delimiter; false if none comes near the start. */
  boolean skipPreamble() throws IOException {
    for (int skipped = 0; skipped <= LONGEST_PREAMBLE && fill(delimiter.length); skipped++) {
      if (delimiterAt(position)) {
        position += delimiter.length;
        return true;
      }
      position++;
    }
    return false;
  }

  /** The headers of the next part, with keys that ignore case; null after the last part. */
  @Nullable Map<String, List<String>> nextHeaders(Charset charset, long maxHeaderBytes)
      throws IOException {
    require(2);
    if (buffer[position] == '-' && buffer[position + 1] == '-') {
      // A container reuses the connection only if the body has been read to its end.
      do {
        position = end;
      } while (fill(1));
      return null;
    }
    long start = bytesRead - (end - position);
    if (!line(charset, start, maxHeaderBytes).isBlank()) {
      throw new MultipartException("The upload has text on the line of a boundary.");
    }
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<String> latest = null;
    while (true) {
      String line = line(charset, start, maxHeaderBytes);
      if (line.isEmpty()) {
        return headers;
      }
      int colon = line.indexOf(':');
      if (latest != null && line.charAt(0) <= ' ') {
        latest.add(latest.remove(latest.size() - 1) + " " + line.strip());
      } else if (colon > 0) {
        latest =
            headers.computeIfAbsent(line.substring(0, colon).strip(), key -> new ArrayList<>());
        latest.add(line.substring(colon + 1).strip());
      } else {
        throw new MultipartException("A part of the upload has a malformed header.");
      }
    }
  }

  private String line(Charset charset, long start, long maxHeaderBytes) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (require(2); buffer[position] != '\r' || buffer[position + 1] != '\n'; require(2)) {
      line.write(buffer[position++]);
      if (bytesRead - (end - position) - start > maxHeaderBytes) {
        throw new LimitExceededException(Limit.PART_HEADER_BYTES, maxHeaderBytes);
      }
    }
    position += 2;
    return line.toString(charset);
  }

  /** Reads some of the current part's content; -1 at its end. */
  int read(byte[] into) throws IOException {
    require(delimiter.length);
    int last = Math.min(end - delimiter.length, position + into.length - 1);
    int at = position;
    while (at <= last && !delimiterAt(at)) {
      at++;
    }
    int length = at - position;
    if (length == 0) {
      position += delimiter.length;
      return -1;
    }
    System.arraycopy(buffer, position, into, 0, length);
    position = at;
    return length;
  }

  private boolean delimiterAt(int at) {
    return buffer[at] == '\r'
        && Arrays.equals(buffer, at, at + delimiter.length, delimiter, 0, delimiter.length);
  }

  private void require(int bytes) throws IOException {
    if (!fill(bytes)) {
      throw Upload.truncated(null);
    }
  }

  private boolean fill(int bytes) throws IOException {
    while (end - position < bytes) {
      System.arraycopy(buffer, position, buffer, 0, end - position);
      end -= position;
      position = 0;
      int count = in.read(buffer, end, buffer.length - end);
      if (count < 0) {
        return false;
      }
      end += count;
      bytesRead += count;
      if (bytesRead > maxBytes) {
        throw Upload.tooLarge(maxBytes, null);
      }
    }
    return true;
  }
}

package io.foyer.resource.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpRange;
import io.foyer.http.internal.Conditions;
import io.foyer.http.internal.HttpDates;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.io.Resource;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Streams a resource as the response's body, or the parts of it that {@code Range} asks for. */
public final class RangedBody {
  private static final int BUFFER_BYTES = 16 * 1024;

  private RangedBody() {}

  /**
   * Sends a resource that can be opened more than once. Status, {@code Content-Type} and any {@code
   * ETag} or {@code Last-Modified} must be set already; ranges apply only to a 200.
   */
  public static void write(
      HttpServletRequest request, HttpServletResponse response, Resource resource)
      throws IOException {
    long length = resource.contentLength();
    boolean head = request.getMethod().equals("HEAD");
    boolean divisible = response.getStatus() == HttpServletResponse.SC_OK && length >= 0;
    if (divisible) {
      response.setHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
    }
    String header = divisible ? rangeHeader(request, response) : null;
    if (header == null) {
      if (length >= 0) {
        response.setContentLengthLong(length);
      }
      if (!head) {
        copy(resource, 0, length < 0 ? Long.MAX_VALUE : length, response.getOutputStream());
      }
      return;
    }
    List<HttpRange> ranges;
    try {
      ranges = satisfiable(HttpRange.parseRanges(header), length);
    } catch (IllegalArgumentException e) {
      refuse(response, length, e.getMessage());
      return;
    } catch (LimitExceededException e) {
      refuse(response, length, e.getReason());
      return;
    }
    response.setStatus(HttpServletResponse.SC_PARTIAL_CONTENT);
    if (ranges.size() == 1) {
      HttpRange range = ranges.get(0);
      response.setHeader(HttpHeaders.CONTENT_RANGE, contentRange(range, length));
      response.setContentLengthLong(size(range, length));
      if (!head) {
        copy(
            resource, range.getRangeStart(length), size(range, length), response.getOutputStream());
      }
    } else {
      writeParts(response, resource, ranges, length);
    }
  }

  /** The {@code Range} header, or null if it is absent or {@code If-Range} cancels it. */
  private static @Nullable String rangeHeader(
      HttpServletRequest request, HttpServletResponse response) {
    String header = request.getHeader(HttpHeaders.RANGE);
    boolean applies =
        header != null
            && Conditions.rangeApplies(
                request.getHeader(HttpHeaders.IF_RANGE),
                response.getHeader(HttpHeaders.ETAG),
                HttpDates.parse(response.getHeader(HttpHeaders.LAST_MODIFIED)));
    return applies ? header : null;
  }

  private static List<HttpRange> satisfiable(List<HttpRange> ranges, long length) {
    long total = 0;
    for (HttpRange range : ranges) {
      if (range.getRangeStart(length) >= length) {
        throw new IllegalArgumentException(
            "The range " + range + " lies outside the " + length + " bytes.");
      }
      total += size(range, length);
    }
    if (total == 0 || total > length) {
      throw new IllegalArgumentException(
          "The ranges must add up to between 1 and " + length + " bytes.");
    }
    return ranges;
  }

  /** Not through sendError, which on Jetty drops the length that a resuming client needs. */
  private static void refuse(HttpServletResponse response, long length, @Nullable String reason)
      throws IOException {
    // The answer is neither the file to be saved nor to be cached in its place.
    response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
    if (response.containsHeader(HttpHeaders.CONTENT_DISPOSITION)) {
      response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline");
    }
    byte[] text = String.valueOf(reason).getBytes(UTF_8);
    response.setStatus(HttpServletResponse.SC_REQUESTED_RANGE_NOT_SATISFIABLE);
    response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + length);
    response.setContentType("text/plain;charset=UTF-8");
    response.setContentLength(text.length);
    response.getOutputStream().write(text);
  }

  private static void writeParts(
      HttpServletResponse response, Resource resource, List<HttpRange> ranges, long length)
      throws IOException {
    String boundary = UUID.randomUUID().toString();
    String type = response.getContentType();
    String opening =
        "\r\n--"
            + boundary
            + (type == null ? "" : "\r\nContent-Type: " + type)
            + "\r\nContent-Range: ";
    List<byte[]> heads = new ArrayList<>();
    byte[] closing = ("\r\n--" + boundary + "--").getBytes(ISO_8859_1);
    long total = closing.length;
    for (HttpRange range : ranges) {
      byte[] head = (opening + contentRange(range, length) + "\r\n\r\n").getBytes(ISO_8859_1);
      heads.add(head);
      total += head.length + size(range, length);
    }
    response.setContentType(null); // Forgets the charset of the parts.
    response.setContentType("multipart/byteranges; boundary=" + boundary);
    response.setContentLengthLong(total);
    OutputStream out = response.getOutputStream();
    for (int i = 0; i < ranges.size(); i++) {
      out.write(heads.get(i));
      copy(resource, ranges.get(i).getRangeStart(length), size(ranges.get(i), length), out);
    }
    out.write(closing);
  }

  private static long size(HttpRange range, long length) {
    return range.getRangeEnd(length) - range.getRangeStart(length) + 1;
  }

  private static String contentRange(HttpRange range, long length) {
    return "bytes " + range.getRangeStart(length) + '-' + range.getRangeEnd(length) + '/' + length;
  }

  private static void copy(Resource resource, long start, long count, OutputStream out)
      throws IOException {
    try (InputStream in = resource.getInputStream()) {
      in.skipNBytes(start);
      byte[] buffer = new byte[(int) Math.min(count, BUFFER_BYTES)];
      long left = count;
      while (left > 0) {
        int read = in.read(buffer, 0, (int) Math.min(left, buffer.length));
        if (read < 0) {
          return;
        }
        out.write(buffer, 0, read);
        left -= read;
      }
    }
  }
}

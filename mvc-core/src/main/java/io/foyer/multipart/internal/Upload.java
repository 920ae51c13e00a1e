package io.foyer.multipart.internal;

import io.foyer.core.internal.Limit;
import io.foyer.error.MaxUploadSizeExceededException;
import io.foyer.error.MultipartException;
import io.foyer.http.internal.LimitExceededException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The parts of one request, read at first use and within the limits. If the body is gone, because a
 * filter made the container parse it or the request is a mock, the container's parts are taken.
 */
public final class Upload {
  private final HttpServletRequest request;
  private final UploadRules rules;
  private final List<UploadedPart> parts = new ArrayList<>();
  private boolean read;
  private boolean cameFromContainer;
  private @Nullable RuntimeException failure;
  private long fieldBytes;

  public Upload(HttpServletRequest request, UploadRules rules) {
    this.request = request;
    this.rules = rules;
  }

  public List<UploadedPart> parts() {
    if (!read) {
      read = true;
      try {
        readParts();
      } catch (RuntimeException broken) {
        failure = broken;
        nameTheSetting(broken);
        delete();
      }
    }
    if (failure != null) {
      throw failure;
    }
    return parts;
  }

  /** A size that the application gave in another way has no setting to name. */
  private void nameTheSetting(RuntimeException broken) {
    long max = rules.settings().limit(Limit.UPLOAD_BYTES);
    if (broken instanceof MaxUploadSizeExceededException large && large.getMaxUploadSize() == max) {
      large.getBody().setDetail(Limit.UPLOAD_BYTES.describe(max));
    }
  }

  /** The parts that are not files, as text. */
  public Map<String, String[]> fields() {
    Map<String, String[]> fields = new LinkedHashMap<>();
    for (UploadedPart part : parts()) {
      if (!part.isFile()) {
        FieldsRequest.add(fields, part.getName(), part.text(charset()));
      }
    }
    return fields;
  }

  public boolean hasFailed() {
    return failure != null;
  }

  public boolean cameFromContainer() {
    return cameFromContainer;
  }

  /** Removes the temporary files, and sees to it that no more are made. */
  public void delete() {
    if (!read) {
      read = true;
      failure = new IllegalStateException("The request is over, and its upload is gone.");
    }
    for (UploadedPart part : parts) {
      try {
        part.delete();
      } catch (IOException stuck) {
        LoggerFactory.getLogger(Upload.class).warn("Cannot remove a temporary file.", stuck);
      }
    }
  }

  private Charset charset() {
    return ContentTypes.charset(request.getCharacterEncoding(), rules.charset());
  }

  private void readParts() {
    long limit = rules.requestLimit();
    if (request.getContentLengthLong() > limit) {
      throw tooLarge(limit, null);
    }
    String boundary = ContentTypes.parameter(request.getContentType(), "boundary");
    PartScanner scanner;
    try {
      scanner = new PartScanner(request.getInputStream(), boundary, limit);
      if (!scanner.skipPreamble()) {
        throw new MultipartException("The upload does not begin with its boundary.");
      }
    } catch (MaxUploadSizeExceededException tooLarge) {
      throw tooLarge;
    } catch (MultipartException unreadable) {
      takeContainerParts(unreadable);
      return;
    } catch (IOException | IllegalStateException unreadable) {
      takeContainerParts(truncated(unreadable));
      return;
    }
    try {
      scan(scanner);
    } catch (IOException unreadable) {
      throw truncated(unreadable);
    }
  }

  private void scan(PartScanner scanner) throws IOException {
    Charset charset = charset();
    long maxHeaderBytes = rules.settings().limit(Limit.PART_HEADER_BYTES);
    byte[] chunk = new byte[16 << 10];
    for (Map<String, List<String>> headers;
        (headers = scanner.nextHeaders(charset, maxHeaderBytes)) != null; ) {
      String disposition = headers.getOrDefault("Content-Disposition", List.of("")).get(0);
      String name = ContentTypes.parameter(disposition, "name");
      if (name == null && ContentTypes.isFormData(request.getContentType())) {
        throw new MultipartException("A part of the upload has no name.");
      }
      UploadedPart part =
          begin(name == null ? "" : name, UploadedPart.filename(disposition, charset), headers);
      int length;
      do {
        length = scanner.read(chunk);
        store(part, chunk, length);
      } while (length >= 0);
    }
  }

  private void takeContainerParts(MultipartException otherwise) {
    Collection<Part> known;
    try {
      known = request.getParts();
    } catch (IOException | ServletException | RuntimeException refusal) {
      throw ContainerFailures.isTooLarge(refusal) ? tooLarge(-1, refusal) : otherwise;
    }
    // A mock may have parameters alone; a real request without parts has no content.
    if (known.isEmpty() && request.getContentLengthLong() > 0) {
      throw otherwise;
    }
    cameFromContainer = true;
    byte[] chunk = new byte[16 << 10];
    for (Part source : known) {
      Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (String header : source.getHeaderNames()) {
        headers.put(header, List.copyOf(source.getHeaders(header)));
      }
      UploadedPart part = begin(source.getName(), source.getSubmittedFileName(), headers);
      try (InputStream content = source.getInputStream()) {
        int length;
        do {
          length = content.read(chunk);
          store(part, chunk, length);
        } while (length >= 0);
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
    }
  }

  private UploadedPart begin(
      String name, @Nullable String filename, Map<String, List<String>> headers) {
    check(Limit.UPLOAD_PARTS, parts.size() + 1);
    UploadedPart part = new UploadedPart(name, filename, headers, rules);
    parts.add(part);
    return part;
  }

  /** A negative length ends the part. A failure of the disk is the server's, not the client's. */
  private void store(UploadedPart part, byte[] chunk, int length) {
    try {
      if (length < 0) {
        part.finish();
        return;
      }
      if (part.getSize() + length > rules.maxPartBytes()) {
        throw tooLarge(rules.maxPartBytes(), null);
      }
      if (!part.isFile()) {
        fieldBytes += length;
        check(Limit.BODY_BYTES, fieldBytes);
      }
      part.append(chunk, 0, length);
    } catch (IOException disk) {
      throw new UncheckedIOException("Cannot store an upload in " + rules.folder() + ".", disk);
    }
  }

  private void check(Limit limit, long amount) {
    long max = rules.settings().limit(limit);
    if (amount > max) {
      throw new LimitExceededException(limit, max);
    }
  }

  static MultipartException truncated(@Nullable Throwable cause) {
    return new MultipartException("The upload ends before its closing boundary.", cause);
  }

  static MaxUploadSizeExceededException tooLarge(long max, @Nullable Throwable cause) {
    return new MaxUploadSizeExceededException(max, cause);
  }
}

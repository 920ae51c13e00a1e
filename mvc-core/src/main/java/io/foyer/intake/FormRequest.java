package io.foyer.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Settings;
import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.multipart.internal.ContentTypes;
import io.foyer.multipart.internal.FieldsRequest;
import io.foyer.multipart.internal.FormParser;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request with a URL-encoded body, which is read at the first use of a parameter and can then
 * still be read as bytes. Whoever asks for the stream before that gets the container's, unlimited.
 */
final class FormRequest extends FieldsRequest {
  private static final byte[] NOTHING = {};

  /** A declared length is believed up to this size; beyond it, memory follows the bytes. */
  private static final int FIRST_BUFFER = 8 << 10;

  private final Settings settings;
  private byte @Nullable [] content;
  private @Nullable ServletInputStream stream;
  private @Nullable BufferedReader reader;

  FormRequest(HttpServletRequest request, Settings settings) {
    super(request);
    this.settings = settings;
  }

  @Override
  protected Map<String, String[]> readFields() {
    return FormParser.parse(content(), charset(), settings.limit(Limit.FORM_FIELDS));
  }

  @Override
  protected boolean bodyWasRead() {
    return stream != null || content().length > 0;
  }

  /** The body; empty if somebody else has taken it. */
  byte[] content() {
    if (content == null) {
      try {
        content = stream != null ? NOTHING : load();
      } catch (IOException unreadable) {
        throw new ResponseStatusException(
            HttpStatus.BAD_REQUEST, "The form ends before its declared length.", unreadable);
      }
    }
    return content;
  }

  private byte[] load() throws IOException {
    long limit = Math.min(settings.limit(Limit.BODY_BYTES), Integer.MAX_VALUE - 9);
    long declared = getContentLengthLong();
    if (declared > limit) {
      throw new LimitExceededException(Limit.BODY_BYTES, limit);
    }
    InputStream in;
    try {
      in = super.getInputStream();
    } catch (IllegalStateException readerInUse) {
      return NOTHING;
    }
    byte[] bytes = new byte[declared < 0 ? 256 : (int) Math.min(declared, FIRST_BUFFER)];
    int length = in.readNBytes(bytes, 0, bytes.length);
    for (int next; length == bytes.length && length <= limit && (next = in.read()) >= 0; ) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(2L * length + 1, limit + 1));
      bytes[length++] = (byte) next;
      length += in.readNBytes(bytes, length, bytes.length - length);
    }
    if (length > limit) {
      throw new LimitExceededException(Limit.BODY_BYTES, limit);
    }
    return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
  }

  private Charset charset() {
    return ContentTypes.charset(super.getCharacterEncoding(), UTF_8);
  }

  @Override
  public String getCharacterEncoding() {
    String declared = super.getCharacterEncoding();
    return declared != null ? declared : "UTF-8";
  }

  @Override
  public ServletInputStream getInputStream() throws IOException {
    if (stream == null) {
      stream =
          content == null
              ? super.getInputStream()
              : new BoundedBody(new ByteArrayInputStream(content), content.length);
    }
    return stream;
  }

  @Override
  public BufferedReader getReader() throws IOException {
    if (reader == null) {
      reader = new BufferedReader(new InputStreamReader(getInputStream(), charset()));
    }
    return reader;
  }
}

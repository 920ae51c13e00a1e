package io.foyer.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.LogText;
import io.foyer.http.internal.HeaderText;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Content-Disposition} header (RFC 6266). Any file name is safe to give: one that is given
 * with a charset, or goes beyond ISO-8859-1, is written twice, encoded as {@code filename*} and as
 * a readable ASCII stand-in.
 */
public final class ContentDisposition {
  private final @Nullable String type;
  private final @Nullable String name;
  private final @Nullable String filename;
  private final @Nullable Charset charset;

  private ContentDisposition(Builder builder) {
    type = builder.type;
    name = builder.name;
    filename = builder.filename;
    charset = builder.charset;
  }

  public static Builder attachment() {
    return builder("attachment");
  }

  public static Builder inline() {
    return builder("inline");
  }

  public static Builder formData() {
    return builder("form-data");
  }

  public static Builder builder(String type) {
    if (!HeaderText.isToken(type)) {
      throw new IllegalArgumentException(
          "\"" + LogText.of(type) + "\" is not a disposition type, such as attachment.");
    }
    return new Builder(type);
  }

  public static ContentDisposition empty() {
    return new Builder(null).build();
  }

  /**
   * Reads a header. {@code filename*} wins over {@code filename}.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public static ContentDisposition parse(String header) {
    List<String> parts = HeaderText.split(header, ';');
    Builder builder = builder(parts.isEmpty() ? "" : parts.get(0).toLowerCase(Locale.ROOT));
    for (String part : parts.subList(1, parts.size())) {
      int equals = part.indexOf('=');
      if (equals < 0) {
        throw new IllegalArgumentException(
            "The parameter \"" + LogText.of(part) + "\" of Content-Disposition has no value.");
      }
      String key = part.substring(0, equals).trim();
      String value = HeaderText.unquote(part.substring(equals + 1).trim());
      if (key.equalsIgnoreCase("name")) {
        builder.name(value);
      } else if (key.equalsIgnoreCase("filename") && builder.filename == null) {
        builder.filename(value);
      } else if (key.equalsIgnoreCase("filename*")) {
        String[] fields = value.split("'", 3); // charset'language'text
        Charset charset = fields.length == 3 ? Charset.forName(fields[0]) : UTF_8;
        builder.filename(UriUtils.decode(fields.length == 3 ? fields[2] : value, charset), charset);
      }
    }
    return builder.build();
  }

  public @Nullable String getType() {
    return type;
  }

  public boolean isAttachment() {
    return "attachment".equalsIgnoreCase(type);
  }

  public boolean isInline() {
    return "inline".equalsIgnoreCase(type);
  }

  public boolean isFormData() {
    return "form-data".equalsIgnoreCase(type);
  }

  public @Nullable String getName() {
    return name;
  }

  public @Nullable String getFilename() {
    return filename;
  }

  public @Nullable Charset getCharset() {
    return charset;
  }

  /** Returns the value of the header. */
  @Override
  public String toString() {
    StringBuilder header = new StringBuilder(type == null ? "" : type);
    if (name != null) {
      header.append("; name=").append(HeaderText.quote(name));
    }
    if (filename != null) {
      // Older applications pass UTF-8 bytes as ISO-8859-1 characters, which must go out unchanged.
      boolean plain =
          (charset == null || charset.equals(US_ASCII))
              && ISO_8859_1.newEncoder().canEncode(filename);
      header
          .append("; filename=")
          .append(HeaderText.quote(plain ? filename : asciiStandIn(filename)));
      if (!plain) {
        Charset used =
            ISO_8859_1.equals(charset) && ISO_8859_1.newEncoder().canEncode(filename)
                ? ISO_8859_1
                : UTF_8;
        header
            .append("; filename*=")
            .append(used.name())
            .append("''")
            .append(UriUtils.encode(filename, used, "!#$&+^`|"));
      }
    }
    return header.toString();
  }

  private static String asciiStandIn(String filename) {
    return Normalizer.normalize(filename, Normalizer.Form.NFD)
        .replaceAll("([aouAOU])\\u0308", "$1e")
        .replace("ß", "ss")
        .replaceAll("\\p{M}", "")
        .replaceAll("[^ -~]", "_");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContentDisposition that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Fills in a {@link ContentDisposition}. */
  public static final class Builder {
    private final @Nullable String type;
    private @Nullable String name;
    private @Nullable String filename;
    private @Nullable Charset charset;

    private Builder(@Nullable String type) {
      this.type = type;
    }

    public Builder name(@Nullable String name) {
      this.name = name;
      return this;
    }

    /** Sets a file name that is encoded only if it has characters beyond ISO-8859-1. */
    public Builder filename(@Nullable String filename) {
      return filename(filename, null);
    }

    /** Sets a file name that is always encoded: in ISO-8859-1 if asked and possible, else UTF-8. */
    public Builder filename(@Nullable String filename, @Nullable Charset charset) {
      this.filename = filename;
      this.charset = charset;
      return this;
    }

    public ContentDisposition build() {
      return new ContentDisposition(this);
    }
  }
}

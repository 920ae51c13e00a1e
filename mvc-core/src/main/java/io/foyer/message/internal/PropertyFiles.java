package io.foyer.message.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The one reader of properties files.
 *
 * <p>What the file itself marks wins: a byte-order mark, or the zero bytes of UTF-16. Then comes
 * the encoding that the application declared. With neither, the file is UTF-8, and bytes that are
 * not valid UTF-8 are Latin-1, the format's original encoding.
 */
public final class PropertyFiles {

  private PropertyFiles() {}

  /**
   * Reads a file and closes the stream.
   *
   * @param name what to call the file in messages
   * @param declared the encoding that the application configured, if any
   * @throws IOException with the name and the cause, if the file cannot be read or understood
   */
  public static Properties read(InputStream in, String name, @Nullable Charset declared)
      throws IOException {
    String text;
    try (in) {
      text = decode(in.readAllBytes(), name, declared);
    }
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          name + " has a \\u without four hexadecimal digits after it. Write \\\\ for a backslash.",
          e);
    }
    return properties;
  }

  private static String decode(byte[] bytes, String name, @Nullable Charset declared)
      throws IOException {
    Charset marked = marked(bytes);
    Charset charset =
        marked != null ? marked : declared != null ? declared : StandardCharsets.UTF_8;
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      String text = charset.newDecoder().decode(input).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      int line = new String(bytes, 0, input.position(), charset).split("\r\n|\r|\n", -1).length;
      String fault = name + " is not valid " + charset + " at line " + line + ".";
      if (marked != null || declared != null) {
        throw new IOException(
            fault + " Save it as " + charset + ", or declare its real encoding.", e);
      }
      LoggerFactory.getLogger(PropertyFiles.class)
          .warn(
              "{} Reading such bytes as Latin-1; save it as UTF-8, or declare its encoding.",
              fault);
      return decodeMixed(bytes);
    }
  }

  /** Keeps what is UTF-8, so that one pasted byte does not garble a whole file. */
  private static String decodeMixed(byte[] bytes) {
    // Windows puts the euro sign and curly quotes where Latin-1 has only control characters.
    Charset latin = Charset.forName("windows-1252");
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    while (decoder.decode(input, text, true).isError()) {
      text.put(new String(new byte[] {input.get()}, latin));
    }
    return text.flip().toString();
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if (first == 0xEF && second == 0xBB && bytes.length > 2 && bytes[2] == (byte) 0xBF) {
      return StandardCharsets.UTF_8;
    }
    if (bytes.length >= 4 && first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if ((first == 0xFE && second == 0xFF) || first == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return (first == 0xFF && second == 0xFE) || second == 0 ? StandardCharsets.UTF_16LE : null;
  }
}

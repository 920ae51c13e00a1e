package io.foyer.json;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Settings;
import io.foyer.http.ProblemDetail;
import io.foyer.http.converter.HttpMessageNotWritableException;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.Writer;
import java.lang.reflect.Type;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All calls to a mapper. They are apart from the converters so that making a converter, and
 * planning with it, loads nothing of Jackson.
 */
final class Codec {
  private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final ObjectMapper mapper;
  private final String format;
  private final @Nullable Boolean indent;
  private final String prefix;
  private volatile @Nullable Parsers parsers;
  private volatile @Nullable ObjectMapper problemMapper;

  /** A copy of the mapper's factory that enforces the limits of these settings. */
  private record Parsers(Settings settings, JsonFactory factory) {}

  Codec(ObjectMapper mapper, @Nullable Boolean indent, String prefix) {
    this.mapper = mapper;
    this.format = Objects.requireNonNullElse(mapper.getFactory().getFormatName(), "JSON");
    this.indent = indent;
    this.prefix = prefix;
  }

  ObjectReader reader(Type type, @Nullable Class<?> view) {
    // read() looks for trailing content itself, and says so in plainer words.
    ObjectReader reader =
        mapper
            .readerFor(mapper.constructType(type))
            .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    return view == null ? reader : reader.withView(view);
  }

  @Nullable Object read(ObjectReader reader, InputStream body, @Nullable Charset charset)
      throws IOException {
    JsonFactory factory = factory();
    try (JsonParser parser = open(factory, body, charset)) {
      Object value = valueOf(reader, parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(
            parser, "more follows the end of the value", parser.currentTokenLocation());
      }
      return value;
    } catch (JsonProcessingException | CharConversionException | CharacterCodingException e) {
      throw ReadFailures.explain(e, format, factory.streamReadConstraints());
    }
  }

  /**
   * Jackson wraps the refusal of a property's value, but not that of a value which stands alone.
   */
  private static @Nullable Object valueOf(ObjectReader reader, JsonParser parser)
      throws IOException {
    try {
      return reader.readValue(parser);
    } catch (DateTimeException | IllegalArgumentException | ArithmeticException refusal) {
      throw JsonMappingException.from(parser, refusal.getMessage(), refusal);
    }
  }

  private static JsonParser open(JsonFactory factory, InputStream body, @Nullable Charset charset)
      throws IOException {
    // Jackson tells the Unicode encodings apart by their first bytes, and skips a byte-order mark.
    if (charset == null || charset.equals(US_ASCII) || charset.name().startsWith("UTF-")) {
      return factory.createParser(body);
    }
    PushbackInputStream in = new PushbackInputStream(body, UTF_8_MARK.length);
    byte[] start = in.readNBytes(UTF_8_MARK.length);
    in.unread(start);
    return Arrays.equals(start, UTF_8_MARK)
        ? factory.createParser(in)
        : factory.createParser(new InputStreamReader(in, charset.newDecoder()));
  }

  private JsonFactory factory() {
    Settings settings = Settings.current();
    Parsers known = parsers;
    if (known == null || !known.settings.equals(settings)) {
      JsonFactory factory =
          mapper.getFactory().copy().setCodec(mapper).disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
      factory.setStreamReadConstraints(within(settings, factory.streamReadConstraints()));
      known = new Parsers(settings, factory);
      parsers = known;
    }
    return known.factory;
  }

  /** Foyer's limits, or the mapper's own where the application made those tighter. */
  private static StreamReadConstraints within(Settings settings, StreamReadConstraints own) {
    int depth = settings.intLimit(Limit.JSON_DEPTH);
    if (own.getMaxNestingDepth() != StreamReadConstraints.DEFAULT_MAX_DEPTH) {
      depth = Math.min(depth, own.getMaxNestingDepth());
    }
    long tokens = settings.limit(Limit.JSON_TOKENS);
    if (own.hasMaxTokenCount()) {
      tokens = Math.min(tokens, own.getMaxTokenCount());
    }
    return own.rebuild().maxNestingDepth(depth).maxTokenCount(tokens).build();
  }

  ObjectWriter writer(Type declared, Class<?> valueClass, @Nullable Class<?> view) {
    boolean problem = ProblemDetail.class.isAssignableFrom(valueClass);
    ObjectWriter writer =
        (problem ? problemMapper() : mapper)
            .writer()
            .withoutFeatures(
                JsonGenerator.Feature.AUTO_CLOSE_TARGET,
                JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
    if (indent != null) {
      writer =
          indent
              ? writer.with(SerializationFeature.INDENT_OUTPUT)
              : writer.without(SerializationFeature.INDENT_OUTPUT);
    }
    if (view != null && !problem) {
      writer = writer.withView(view);
    }
    // A container needs its declared type, or its elements lose their type ids. Anything else is
    // written as its own class, or a subclass would lose its properties.
    JavaType type = mapper.constructType(declared);
    boolean container = type.isContainerType() || type.isReferenceType();
    return container && type.getRawClass().isAssignableFrom(valueClass)
        ? writer.forType(type)
        : writer.forType(valueClass);
  }

  /** The mapper, or a stand-in for it if it was not taught how a problem document looks. */
  private ObjectMapper problemMapper() {
    ObjectMapper known = problemMapper;
    if (known == null) {
      known = mapper;
      if (mapper.findMixInClassFor(ProblemDetail.class) == null) {
        try {
          known = mapper.copy().addMixIn(ProblemDetail.class, ProblemShape.of(mapper));
        } catch (IllegalStateException subclassWithoutCopy) {
          known = new Jackson2ObjectMapperBuilder().createXmlMapper(format.equals("XML")).build();
        }
      }
      problemMapper = known;
    }
    return known;
  }

  void write(
      ObjectWriter writer, @Nullable Object value, OutputStream body, @Nullable Charset charset)
      throws IOException {
    try {
      if (prefix.isEmpty() && (charset == null || charset.equals(UTF_8))) {
        writer.writeValue(body, value);
      } else {
        writeAsText(writer, value, body, Objects.requireNonNullElse(charset, UTF_8));
      }
    } catch (JsonProcessingException e) {
      throw new HttpMessageNotWritableException(
          "Could not write " + format + ": " + e.getMessage(), e);
    }
  }

  private void writeAsText(
      ObjectWriter writer, @Nullable Object value, OutputStream body, Charset charset)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer text = new OutputStreamWriter(bytes, charset)) {
      text.write(prefix);
      // Escapes keep the characters that a legacy charset lacks.
      boolean escape = format.equals("JSON") && !charset.name().startsWith("UTF-");
      (escape ? writer.with(JsonWriteFeature.ESCAPE_NON_ASCII) : writer).writeValue(text, value);
    }
    bytes.writeTo(body);
  }
}

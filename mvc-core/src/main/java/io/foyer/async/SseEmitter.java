package io.foyer.async;

import io.foyer.core.internal.LogText;
import io.foyer.http.MediaType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An emitter of server-sent events. Whatever is sent stays inside the field that it was given for.
 */
public class SseEmitter extends ResponseBodyEmitter {
  public SseEmitter() {}

  /** Times out after so many milliseconds; zero or less means never. */
  public SseEmitter(@Nullable Long timeout) {
    super(timeout);
  }

  public static SseEventBuilder event() {
    return new SseEventBuilder();
  }

  /** Sends an event that has only data. */
  @Override
  public void send(Object data, @Nullable MediaType type) throws IOException {
    send(event().data(data, type));
  }

  public void send(SseEventBuilder event) throws IOException {
    List<Chunk> fields = List.copyOf(event.fields);
    emit(
        sink -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          for (Chunk field : fields) {
            bytes.write(field.bytes(sink));
          }
          bytes.write('\n');
          return bytes.toByteArray();
        });
  }

  /** One event, its fields in the order in which they are given. */
  public static final class SseEventBuilder {
    private final List<Chunk> fields = new ArrayList<>();

    private SseEventBuilder() {}

    /** Sets the identifier, which cannot have a line break. */
    public SseEventBuilder id(String id) {
      return line("id:", id);
    }

    /** Sets the event's type, which cannot have a line break. */
    public SseEventBuilder name(String name) {
      return line("event:", name);
    }

    public SseEventBuilder reconnectTime(long millis) {
      return line("retry:", Long.toString(millis));
    }

    public SseEventBuilder comment(String comment) {
      fields.add(sink -> field(":", comment));
      return this;
    }

    public SseEventBuilder data(Object data) {
      return data(data, null);
    }

    /** Adds text as it is, and anything else as a message converter writes it. */
    public SseEventBuilder data(Object data, @Nullable MediaType type) {
      fields.add(
          sink ->
              field(
                  "data: ",
                  data instanceof String text
                      ? text
                      : new String(sink.toBytes(data, type), StandardCharsets.UTF_8)));
      return this;
    }

    /** Returns this builder, which {@link SseEmitter#send(SseEventBuilder)} takes as it is. */
    public SseEventBuilder build() {
      return this;
    }

    private SseEventBuilder line(String name, String value) {
      if (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0) {
        throw new IllegalArgumentException(
            "An event's " + name + " cannot have a line break: " + LogText.of(value));
      }
      fields.add(sink -> field(name, value));
      return this;
    }

    /** Repeats the name on each line. */
    private static byte[] field(String name, String value) {
      StringBuilder text = new StringBuilder();
      for (String line : value.split("\r\n|[\r\n]", -1)) {
        text.append(name).append(line).append('\n');
      }
      return text.toString().getBytes(StandardCharsets.UTF_8);
    }
  }
}

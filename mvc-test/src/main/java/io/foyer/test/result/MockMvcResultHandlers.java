package io.foyer.test.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.test.ResultHandler;
import io.foyer.test.internal.ExchangeReport;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Ways to show an exchange, for {@code andDo} and {@code alwaysDo}. */
public final class MockMvcResultHandlers {
  private MockMvcResultHandlers() {}

  /** Prints the request, handler, view, model and response to standard output. */
  public static ResultHandler print() {
    return result -> System.out.println(ExchangeReport.of(result));
  }

  /** Prints in UTF-8, and flushes the stream. */
  public static ResultHandler print(OutputStream stream) {
    return print(new OutputStreamWriter(stream, UTF_8));
  }

  public static ResultHandler print(Writer writer) {
    return result -> writer.append(ExchangeReport.of(result)).append('\n').flush();
  }

  /** Logs the same account at debug level, under {@code io.foyer.test.result}. */
  public static ResultHandler log() {
    Logger log = LoggerFactory.getLogger(MockMvcResultHandlers.class.getPackageName());
    return result -> log.atDebug().log(() -> ExchangeReport.of(result));
  }
}

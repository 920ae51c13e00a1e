package io.foyer.integration.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RestController;
import io.foyer.async.DeferredResult;
import io.foyer.async.SseEmitter;
import io.foyer.async.StreamingResponseBody;
import io.foyer.async.WebAsyncTask;
import io.foyer.http.MultipartFile;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import java.io.IOException;
import java.net.Socket;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Results that come later: their time-outs, and clients that do not wait. */
@ParameterizedClass
@EnumSource(TestServer.class)
class AsyncTest {
  private static final BlockingQueue<String> HEARD = new LinkedBlockingQueue<>();
  private static final BlockingQueue<Object> HANDED_OUT = new LinkedBlockingQueue<>();
  private static RunningApp app;

  @Parameter TestServer server;

  @RestController
  static class Later {
    @GetMapping("/task")
    WebAsyncTask<String> task() {
      WebAsyncTask<String> task =
          new WebAsyncTask<>(
              50,
              () -> {
                try {
                  new CountDownLatch(1).await();
                } catch (InterruptedException e) {
                  HEARD.add("interrupted");
                }
                return "never";
              });
      task.onTimeout(() -> "too slow");
      return task;
    }

    @GetMapping("/deferred")
    DeferredResult<String> deferred(long timeout) {
      DeferredResult<String> result = new DeferredResult<>(timeout);
      result.onCompletion(() -> HEARD.add("completed"));
      HANDED_OUT.add(result);
      return result;
    }

    @GetMapping("/events")
    SseEmitter events() throws IOException {
      SseEmitter emitter = new SseEmitter(0L);
      emitter.onError(failure -> HEARD.add("error"));
      emitter.onCompletion(() -> HEARD.add("completed"));
      emitter.send("a\r\n\r\nevent:forged");
      HANDED_OUT.add(emitter);
      return emitter;
    }

    @GetMapping("/endless")
    StreamingResponseBody endless() {
      return out -> {
        try {
          for (int i = 0; i < 100_000; i++) {
            out.write(new byte[8192]);
          }
        } catch (IOException gone) {
          HEARD.add("gone");
          throw gone;
        }
      };
    }

    @PostMapping("/upload")
    Callable<String> upload(MultipartFile file) {
      return () -> file.getBytes().length + " bytes";
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    app = server.start(Later.class);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @BeforeEach
  void forget() {
    HEARD.clear();
    HANDED_OUT.clear();
  }

  private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
    return queue.poll(60, TimeUnit.SECONDS);
  }

  @Test
  void aTaskThatRunsOutOfTimeIsAnsweredByItsCallbackAndInterrupted() throws Exception {
    assertThat(app.get("/task").send()).hasToString("200 too slow");
    assertThat(next(HEARD)).isEqualTo("interrupted");
  }

  @Test
  @SuppressWarnings("unchecked")
  void aResultThatComesAfterTheTimeOutIsDeclined() throws Exception {
    assertThat(app.get("/deferred?timeout=50").send().status()).isEqualTo(503);
    assertThat(next(HEARD)).isEqualTo("completed");
    assertThat(((DeferredResult<String>) next(HANDED_OUT)).setResult("late")).isFalse();
  }

  @Test
  void dataStaysInsideItsEvent() throws Exception {
    try (Socket socket = app.get("/events").open()) {
      SseEmitter emitter = (SseEmitter) next(HANDED_OUT);
      emitter.complete();
      assertThat(Reply.read(socket.getInputStream(), false).text())
          .isEqualTo("data: a\ndata: \ndata: event:forged\n\n");
      assertThatThrownBy(() -> emitter.send("more")).hasMessage("The emitter is complete");
    }
    assertThat(next(HEARD)).isEqualTo("completed");
    assertThatThrownBy(() -> SseEmitter.event().name("a\nb"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anEmitterLearnsThatItsClientWentAway() throws Exception {
    try (Socket socket = app.get("/events").open()) {
      assertThat(socket.getInputStream().read()).isEqualTo('H');
    }
    SseEmitter emitter = (SseEmitter) next(HANDED_OUT);
    assertThatThrownBy(
            () -> {
              for (int i = 0; i < 100_000; i++) {
                emitter.send("x".repeat(1000));
              }
            })
        .isInstanceOfAny(IOException.class, IllegalStateException.class);
    assertThat(Arrays.asList(next(HEARD), next(HEARD))).containsExactly("error", "completed");
  }

  @Test
  void aStreamStopsWhenItsClientGoesAway() throws Exception {
    try (Socket socket = app.get("/endless").open()) {
      assertThat(socket.getInputStream().read()).isEqualTo('H');
    }
    assertThat(next(HEARD)).isEqualTo("gone");
  }

  @Test
  void anUploadLastsUntilTheLaterResultIsWritten() {
    assertThat(app.post("/upload").file("file", "a.bin", "a/b", new byte[300_000]).send())
        .hasToString("200 300000 bytes");
  }
}

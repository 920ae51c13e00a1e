package handlers;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

@RestController
@RequestMapping("/later")
class Later {
  static final List<String> LOG = Collections.synchronizedList(new ArrayList<>());

  record Item(String name) {}

  static class Trace implements AsyncHandlerInterceptor {
    public boolean preHandle(HttpServletRequest q, HttpServletResponse r, Object h) {
      return LOG.add("pre " + q.getDispatcherType());
    }

    public void postHandle(HttpServletRequest q, HttpServletResponse r, Object h, ModelAndView v) {
      LOG.add("post");
    }

    public void afterCompletion(
        HttpServletRequest q, HttpServletResponse r, Object h, Exception e) {
      LOG.add("done");
    }

    public void afterConcurrentHandlingStarted(
        HttpServletRequest q, HttpServletResponse r, Object h) {
      LOG.add("left");
    }
  }

  @GetMapping({"/callable", "/traced"})
  Callable<Item> callable() {
    return () -> new Item("a");
  }

  @GetMapping("/log")
  List<String> log() throws Exception {
    Thread.sleep(200);
    return LOG;
  }

  @GetMapping("/throws")
  Callable<String> failing() {
    return () -> {
      throw new IllegalStateException("late");
    };
  }

  @GetMapping("/request")
  Callable<String> request() {
    return () ->
        ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
            .getRequest()
            .getParameter("p");
  }

  @GetMapping("/null")
  Callable<String> nothing() {
    return null;
  }

  @GetMapping("/status")
  @ResponseStatus(HttpStatus.CREATED)
  Callable<String> status() {
    return () -> "made";
  }

  @GetMapping("/deferred")
  DeferredResult<ResponseEntity<Item>> deferred() {
    DeferredResult<ResponseEntity<Item>> result = new DeferredResult<>();
    new Thread(() -> result.setResult(ResponseEntity.status(202).body(new Item("d")))).start();
    return result;
  }

  @GetMapping("/error-value")
  DeferredResult<String> errorValue() {
    DeferredResult<String> result = new DeferredResult<>();
    result.setErrorResult(ResponseEntity.status(409).body(new Item("no")));
    return result;
  }

  @GetMapping("/timeout")
  DeferredResult<String> timeout() {
    return new DeferredResult<>(50L);
  }

  @GetMapping("/fallback")
  DeferredResult<String> fallback() {
    return new DeferredResult<>(50L, "fallback");
  }

  @GetMapping("/task")
  WebAsyncTask<String> task() {
    WebAsyncTask<String> task =
        new WebAsyncTask<>(
            50,
            () -> {
              Thread.sleep(5000);
              return "slow";
            });
    task.onTimeout(() -> "too slow");
    return task;
  }

  @GetMapping("/stage")
  CompletionStage<List<Item>> stage() {
    return CompletableFuture.supplyAsync(() -> List.of(new Item("s")));
  }

  @GetMapping("/stage-fails")
  CompletableFuture<String> stageFails() {
    return CompletableFuture.supplyAsync(
        () -> {
          throw new IllegalStateException("stage");
        });
  }

  @GetMapping("/stream")
  ResponseEntity<StreamingResponseBody> stream() {
    return ResponseEntity.status(201)
        .contentType(MediaType.TEXT_PLAIN)
        .header("X-App-A", "1")
        .body(out -> out.write("streamed".getBytes()));
  }

  @GetMapping("/events")
  SseEmitter events() throws IOException {
    SseEmitter emitter = new SseEmitter();
    emitter.send("one");
    emitter.send(
        SseEmitter.event().id("7").name("item").reconnectTime(10).comment("c").data(new Item("e")));
    emitter.send("two\nlines");
    emitter.complete();
    return emitter;
  }

  @GetMapping("/emitter")
  ResponseEntity<ResponseBodyEmitter> emitter() throws IOException {
    ResponseBodyEmitter emitter = new ResponseBodyEmitter();
    emitter.send("a");
    emitter.send(new Item("b"), MediaType.APPLICATION_JSON);
    emitter.complete();
    return ResponseEntity.ok().contentType(MediaType.TEXT_PLAIN).body(emitter);
  }

  @ExceptionHandler
  ResponseEntity<String> failed(IllegalStateException e) {
    return ResponseEntity.status(409).body(e.getMessage());
  }
}

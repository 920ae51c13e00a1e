package com.example.tasks;

import io.foyer.annotation.EventListener;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.RestController;
import io.foyer.async.SseEmitter;
import io.foyer.http.MediaType;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** Streams every change to its subscribers, as server-sent events. */
@RestController
class TaskFeed {
  /** Bounds the life of a stream whose client has vanished. Browsers reconnect by themselves. */
  private static final Duration TIMEOUT = Duration.ofMinutes(5);

  private final Set<SseEmitter> subscribers = ConcurrentHashMap.newKeySet();
  private final Executor sender;

  TaskFeed(Executor sender) {
    this.sender = sender;
  }

  @GetMapping(path = "/tasks/events", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
  SseEmitter subscribe() throws IOException {
    SseEmitter subscriber = new SseEmitter(TIMEOUT.toMillis());
    subscriber.onTimeout(subscriber::complete);
    subscriber.onCompletion(() -> subscribers.remove(subscriber));
    subscriber.send(SseEmitter.event().comment("subscribed"));
    subscribers.add(subscriber);
    return subscriber;
  }

  @EventListener
  void changed(TaskEvent event) {
    sender.execute(() -> subscribers.forEach(subscriber -> send(event, subscriber)));
  }

  private void send(TaskEvent event, SseEmitter subscriber) {
    try {
      subscriber.send(SseEmitter.event().name(event.kind()).data(event.task()));
    } catch (IOException | IllegalStateException gone) {
      subscribers.remove(subscriber);
    }
  }
}

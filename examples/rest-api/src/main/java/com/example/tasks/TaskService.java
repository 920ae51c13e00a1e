package com.example.tasks;

import io.foyer.annotation.Service;
import io.foyer.beans.ApplicationEventPublisher;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** Keeps the tasks in memory, and publishes a {@link TaskEvent} for each change, in order. */
@Service
class TaskService {
  private final Map<Long, Task> tasks = new ConcurrentSkipListMap<>();
  private final ApplicationEventPublisher events;
  private long lastId;

  TaskService(ApplicationEventPublisher events) {
    this.events = events;
  }

  /** The first tasks whose id is above {@code after}, oldest first. */
  List<Task> list(long after, int limit) {
    return tasks.values().stream().filter(task -> task.id() > after).limit(limit).toList();
  }

  Task get(long id) {
    Task task = tasks.get(id);
    if (task == null) {
      throw new NoSuchTaskException(id);
    }
    return task;
  }

  synchronized Task create(TaskInput input) {
    return store("created", input.toTask(++lastId, 1));
  }

  /** Replaces a task, unless someone has changed it since it was {@code seen}. */
  synchronized Task replace(Task seen, TaskInput input) {
    requireCurrent(seen);
    return store("updated", input.toTask(seen.id(), seen.version() + 1));
  }

  /** Deletes a task, unless someone has changed it since it was {@code seen}. */
  synchronized void delete(Task seen) {
    requireCurrent(seen);
    tasks.remove(seen.id());
    events.publishEvent(new TaskEvent("deleted", seen));
  }

  private void requireCurrent(Task seen) {
    if (get(seen.id()).version() != seen.version()) {
      throw new StaleTaskException(seen.id());
    }
  }

  private Task store(String kind, Task task) {
    tasks.put(task.id(), task);
    events.publishEvent(new TaskEvent(kind, task));
    return task;
  }
}

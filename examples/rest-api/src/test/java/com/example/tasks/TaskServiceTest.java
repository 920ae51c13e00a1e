package com.example.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import io.foyer.beans.ApplicationEventPublisher;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TaskServiceTest {
  private static final TaskInput TEA = new TaskInput("Buy tea", null, false);

  private final ApplicationEventPublisher events = mock(ApplicationEventPublisher.class);
  private final TaskService tasks = new TaskService(events);

  @Test
  void letsOnlyTheFirstOfTwoChangesThrough() {
    Task seen = tasks.create(TEA);
    Task changed = tasks.replace(seen, new TaskInput("Buy tea", null, true));

    assertThatThrownBy(() -> tasks.replace(seen, TEA)).isInstanceOf(StaleTaskException.class);
    assertThatThrownBy(() -> tasks.delete(seen)).isInstanceOf(StaleTaskException.class);
    assertThat(tasks.get(seen.id())).isEqualTo(changed);
    verify(events).publishEvent(new TaskEvent("updated", changed));
  }

  @Test
  void listsAPageWithoutTheDeletedTasks() {
    List<Task> all = Stream.generate(() -> tasks.create(TEA)).limit(5).toList();
    tasks.delete(all.get(1));

    assertThat(tasks.list(1, 2)).extracting(Task::id).containsExactly(3L, 4L);
  }
}

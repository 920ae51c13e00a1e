package io.foyer.async;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallbacksTest {
  @Test
  void whatAContainerReportsTwiceIsHeardOnce() {
    List<String> heard = new ArrayList<>();
    Callbacks callbacks = new Callbacks();
    callbacks.onError.add(failure -> heard.add(failure.getMessage()));
    callbacks.onCompletion.add(() -> heard.add("completed"));

    callbacks.failed(new IOException("gone"));
    callbacks.failed(new IOException("gone again"));
    callbacks.completed();
    callbacks.completed();

    assertThat(heard).containsExactly("gone", "completed");
  }
}

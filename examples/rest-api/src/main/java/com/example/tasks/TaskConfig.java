package com.example.tasks;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The beans that are not classes of this package. */
@Configuration
class TaskConfig {
  /** One thread keeps events in order, and a slow subscriber from holding up a request. */
  @Bean(destroyMethod = "shutdownNow")
  ExecutorService eventSender() {
    return Executors.newSingleThreadExecutor();
  }
}

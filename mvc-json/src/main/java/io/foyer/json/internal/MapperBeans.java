package io.foyer.json.internal;

import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import java.util.List;

/** Makes an application's mapper bean fit for bodies. */
public final class MapperBeans {
  private MapperBeans() {}

  /** Returns new modules for {@code java.time}, {@code Optional} and constructor parameters. */
  public static List<Module> everydayModules() {
    return List.of(new Jdk8Module(), new JavaTimeModule(), new ParameterNamesModule());
  }

  /**
   * A mapper without any module, such as a plain {@code new ObjectMapper()}, would fail on the
   * first {@code LocalDate}, so a copy that knows the everyday types stands in for it. One that has
   * modules is used as it is, since ours would override its choices.
   */
  static ObjectMapper withEverydayTypes(ObjectMapper mapper) {
    // Jackson can copy only its own classes of mapper.
    if (!mapper.getRegisteredModuleIds().isEmpty()
        || !mapper.getClass().getName().startsWith("com.fasterxml.")) {
      return mapper;
    }
    return mapper
        .copy()
        .registerModules(everydayModules())
        .disable(
            SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
            SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
  }
}

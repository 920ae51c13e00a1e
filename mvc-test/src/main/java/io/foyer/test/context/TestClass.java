package io.foyer.test.context;

import io.foyer.core.internal.Annotations;
import java.lang.reflect.Method;
import java.util.List;

/** What one test class asks of the extension, read once. */
record TestClass(Lineage lineage, List<StandIn> standIns, Blueprint blueprint) {
  static TestClass of(Class<?> type) {
    Lineage lineage = Lineage.of(type);
    List<StandIn> standIns = StandIn.of(lineage);
    return new TestClass(lineage, standIns, Blueprint.of(lineage, standIns));
  }

  /** Whether each instance needs a context of its own. */
  boolean isPersonal() {
    return standIns.stream().anyMatch(StandIn::isPersonal);
  }

  boolean isWeb() {
    return lineage.nearest(WebAppConfiguration.class).isPresent();
  }

  RunningContext start(List<Object> instances) {
    return new RunningContext(blueprint, standIns, instances);
  }

  RunningContext shared() {
    return ContextCache.get(blueprint, () -> start(List.of()));
  }

  boolean dirties(
      Method method, DirtiesContext.MethodMode onMethod, DirtiesContext.ClassMode onClass) {
    DirtiesContext dirties = Annotations.find(method, DirtiesContext.class);
    return (dirties != null && dirties.methodMode() == onMethod) || dirties(onClass);
  }

  boolean dirties(DirtiesContext.ClassMode moment) {
    return lineage
        .nearest(DirtiesContext.class)
        .filter(dirties -> dirties.classMode() == moment)
        .isPresent();
  }
}

package io.foyer.test.context;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.foyer.annotation.Qualifier;
import io.foyer.beans.internal.Container;
import io.foyer.beans.internal.Replacement;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Sources;
import io.foyer.core.internal.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One bean that a test replaces or spies on. Equal stand-ins let tests share a context.
 *
 * @param field where the test wants it, or null if it was declared on the class
 */
record StandIn(Key key, @Nullable Field field) {
  /** All that tells two stand-ins apart; the field's name and annotations may choose the bean. */
  record Key(
      @Nullable String name,
      Type type,
      String fieldName,
      List<Annotation> qualifiers,
      Source source) {}

  /** Where the object comes from. */
  sealed interface Source {}

  /** The answer is Mockito's, which need not be on the class path. */
  record Mock(Enum<?> answer, List<Class<?>> interfaces) implements Source {}

  record Spy() implements Source {}

  record Factory(Method method) implements Source {}

  record FieldValue(Field field) implements Source {}

  static List<StandIn> of(Lineage lineage) {
    List<StandIn> found = new ArrayList<>();
    for (Class<?> owner : lineage.classes()) {
      read(owner.getDeclaredAnnotations(), null, lineage, found);
      for (Field field : owner.getDeclaredFields()) {
        read(field.getDeclaredAnnotations(), field, lineage, found);
      }
    }
    return found;
  }

  private static void read(
      Annotation[] annotations, @Nullable Field field, Lineage lineage, List<StandIn> found) {
    for (Annotation annotation : annotations) {
      Annotation[] one = {annotation};
      if (annotation instanceof MockitoBeans several) {
        read(several.value(), field, lineage, found);
      } else if (annotation instanceof MockBeans several) {
        read(several.value(), field, lineage, found);
      }
      merged(one, MockitoBean.class)
          .ifPresent(
              it ->
                  add(
                      it.name(),
                      it.types(),
                      new Mock(it.answers(), List.of(it.extraInterfaces())),
                      field,
                      lineage,
                      found));
      merged(one, MockBean.class)
          .ifPresent(
              it ->
                  add(
                      it.name(),
                      it.classes(),
                      new Mock(it.answer(), List.of(it.extraInterfaces())),
                      field,
                      lineage,
                      found));
      merged(one, MockitoSpyBean.class)
          .ifPresent(it -> add(it.name(), it.types(), new Spy(), field, lineage, found));
      merged(one, SpyBean.class)
          .ifPresent(it -> add(it.name(), it.classes(), new Spy(), field, lineage, found));
      merged(one, TestBean.class)
          .ifPresent(
              it ->
                  add(
                      it.name(),
                      new Class<?>[0],
                      sourceOf(it, requireNonNull(field), lineage),
                      field,
                      lineage,
                      found));
    }
  }

  private static <A extends Annotation> Optional<A> merged(Annotation[] annotation, Class<A> type) {
    return Optional.ofNullable(Annotations.find(annotation, type));
  }

  private static void add(
      String given,
      Class<?>[] types,
      Source source,
      @Nullable Field field,
      Lineage lineage,
      List<StandIn> found) {
    String name = given.isEmpty() ? null : given;
    if (field == null) {
      if (types.length == 0) {
        throw new IllegalStateException(
            lineage.test().getSimpleName()
                + ": A mock or spy that is declared on a class must name its types.");
      }
      for (Class<?> type : types) {
        found.add(new StandIn(new Key(name, type, "", List.of(), source), null));
      }
      return;
    }
    Qualifier qualifier = Annotations.find(field.getAnnotations(), Qualifier.class);
    if (name == null && qualifier != null && !qualifier.value().isEmpty()) {
      name = qualifier.value();
    }
    Type type =
        types.length == 1 ? types[0] : Types.resolve(field.getGenericType(), lineage.test());
    field.setAccessible(true);
    found.add(
        new StandIn(
            new Key(name, type, field.getName(), List.of(field.getAnnotations()), source), field));
  }

  private static Source sourceOf(TestBean declared, Field field, Lineage lineage) {
    String name = declared.methodName().isEmpty() ? field.getName() : declared.methodName();
    Method factory = null;
    for (Class<?> owner : lineage.classes()) {
      for (Method method : owner.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && Modifier.isStatic(method.getModifiers())
            && method.getParameterCount() == 0) {
          factory = method;
        }
      }
    }
    if (factory == null && !declared.methodName().isEmpty()) {
      throw new IllegalStateException(
          Sources.describe(field) + ": @TestBean finds no static method " + name + "().");
    }
    return factory == null ? new FieldValue(field) : new Factory(factory);
  }

  /** Whether the object belongs to one test instance, so that its context cannot be shared. */
  boolean isPersonal() {
    return key.source() instanceof FieldValue value
        && !Modifier.isStatic(value.field().getModifiers());
  }

  boolean isMockito() {
    return key.source() instanceof Mock || key.source() instanceof Spy;
  }

  /** Has the container make the change, and reports the object once there is one. */
  void applyTo(Container container, List<Object> tests, Consumer<Object> made) {
    if (key.source() instanceof Spy) {
      UnaryOperator<Object> wrapper =
          bean -> {
            Object spy = Mocks.spy(bean);
            made.accept(spy);
            return spy;
          };
      container.replace(new Replacement(key.name(), key.type(), field, null, wrapper));
      return;
    }
    Object instance =
        key.source() instanceof Mock mock
            ? Mocks.mock(Types.raw(key.type()), mock)
            : ownObject(tests);
    made.accept(instance);
    container.replace(new Replacement(key.name(), key.type(), field, instance, null));
  }

  private Object ownObject(List<Object> tests) {
    Field declared = requireNonNull(field);
    Object value;
    try {
      if (key.source() instanceof Factory factory) {
        factory.method().setAccessible(true);
        value = factory.method().invoke(null);
      } else {
        value =
            declared.get(
                tests.stream()
                    .filter(declared.getDeclaringClass()::isInstance)
                    .findFirst()
                    .orElse(null));
      }
    } catch (ReflectiveOperationException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      throw new IllegalStateException(
          Sources.describe(declared) + ": @TestBean failed with " + cause, cause);
    }
    if (value == null) {
      throw new IllegalStateException(
          Sources.describe(declared)
              + ": @TestBean has no object. Give the field a value, or return one from a static method "
              + declared.getName()
              + "().");
    }
    return value;
  }

  /** Fills the field, if this test instance has it and it is not where the object came from. */
  void inject(Object test, Object instance) throws IllegalAccessException {
    if (field != null
        && field.getDeclaringClass().isInstance(test)
        && !(key.source() instanceof FieldValue)) {
      field.set(test, instance);
    }
  }
}

package io.foyer.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestMethod;
import io.foyer.core.AliasFor;
import io.foyer.core.MethodParameter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;

class AnnotationsTest {
  @Retention(RetentionPolicy.RUNTIME)
  @RequestMapping(produces = "text/csv")
  @interface Table {
    @AliasFor(annotation = RequestMapping.class)
    String[] path() default {};
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Table
  @interface Csv {
    @AliasFor(annotation = Table.class, attribute = "path")
    String value();
  }

  interface Api<T> {
    @PostMapping("/save")
    void save(@RequestBody T value);
  }

  static class Base {
    public void save(String value) {}
  }

  static class Leaf extends Base implements Api<String> {}

  static class Sample {
    @GetMapping("/a")
    void shortcut() {}

    @Csv("/b")
    void composed() {}

    @RequestMapping(value = "/a", path = "/b")
    void torn() {}
  }

  private static RequestMapping mappingOf(String method) throws Exception {
    return Annotations.find(Sample.class.getDeclaredMethod(method), RequestMapping.class);
  }

  @Test
  void aShortcutFillsBothNamesOfTheAttribute() throws Exception {
    RequestMapping mapping = mappingOf("shortcut");
    assertThat(mapping.path()).containsExactly("/a");
    assertThat(mapping.value()).containsExactly("/a");
    assertThat(mapping.method()).containsExactly(RequestMethod.GET);
  }

  @Test
  void anAliasReachesThroughAnotherComposedAnnotation() throws Exception {
    RequestMapping mapping = mappingOf("composed");
    assertThat(mapping.value()).containsExactly("/b");
    assertThat(mapping.produces()).containsExactly("text/csv");
  }

  @Test
  void twoValuesForOneAttributeAreAMistake() {
    assertThatThrownBy(() -> mappingOf("torn"))
        .isInstanceOf(Mistake.class)
        .hasMessageMatching(
            "@RequestMapping has different values for \"\\w+\" and \"\\w+\", which are one attribute. Remove one.");
  }

  @Test
  void anInheritedMethodHasTheAnnotationsOfTheSubclassesInterface() throws Exception {
    Method save = Base.class.getMethod("save", String.class);
    assertThat(Methods.of(Leaf.class)).containsExactly(save);
    assertThat(Annotations.find(save, Leaf.class, RequestMapping.class).path())
        .containsExactly("/save");
    assertThat(
            new MethodParameter(save, 0)
                .withContainingClass(Leaf.class)
                .hasParameterAnnotation(RequestBody.class))
        .isTrue();
  }
}

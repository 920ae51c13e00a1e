package io.foyer.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

@SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // They are reached by reflection.
class ReflectionTestUtilsTest {
  static class Base {
    private static String motto;
    private int size;

    private int getSize() {
      return size;
    }

    private void setSize(int size) {
      this.size = size;
    }

    private int share(int parts) {
      return size / parts;
    }
  }

  static class Shelf extends Base {}

  private final Shelf shelf = new Shelf();

  @Test
  void inheritedAndStaticFieldsAreReached() {
    ReflectionTestUtils.setField(shelf, "size", 6);
    ReflectionTestUtils.setField(Shelf.class, "motto", "Read");
    assertThat(ReflectionTestUtils.invokeGetterMethod(shelf, "size")).isEqualTo(6);
    assertThat(ReflectionTestUtils.getField(Base.class, "motto")).isEqualTo("Read");
  }

  @Test
  void methodsReturnAndThrowAsTheyDo() {
    ReflectionTestUtils.invokeSetterMethod(shelf, "setSize", 6);
    assertThat(ReflectionTestUtils.<Integer>invokeMethod(shelf, "share", 2)).isEqualTo(3);
    assertThatThrownBy(() -> ReflectionTestUtils.invokeMethod(shelf, "share", 0))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aMisspeltFieldIsNamed() {
    assertThatThrownBy(() -> ReflectionTestUtils.getField(shelf, "siez"))
        .hasMessage("Shelf has no field \"siez\". Did you mean \"size\"?");
  }
}

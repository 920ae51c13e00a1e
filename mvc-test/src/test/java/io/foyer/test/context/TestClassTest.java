package io.foyer.test.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.core.StartupException;
import io.foyer.test.context.app.Door;
import io.foyer.test.context.app.Prices;
import io.foyer.test.context.app.Till;
import io.foyer.test.setup.MockMvcBuilders;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How annotations add up, and what a test that is set up wrongly is told. */
class TestClassTest {
  @SpringJUnitWebConfig(classes = Prices.class, resourcePath = "classpath:site")
  @ActiveProfiles("a")
  static class Base {}

  @ContextConfiguration(classes = Till.class)
  @ActiveProfiles("b")
  static class Adding extends Base {}

  @ContextConfiguration(classes = Door.class, inheritLocations = false)
  @ActiveProfiles(profiles = "b", inheritProfiles = false)
  static class Replacing extends Base {}

  @SpringJUnitWebConfig(
      value = {Prices.class, Till.class},
      resourcePath = "classpath:site")
  @ActiveProfiles({"b", "a"})
  static class Alike {}

  @SpringJUnitConfig
  static class Bare {}

  @WebMvcTest(Till.class)
  static class WithoutItsService {}

  @SpringJUnitConfig(Door.class)
  static class WithoutAnObject {
    @TestBean static Prices prices;
  }

  @SpringJUnitConfig(SpringExtensionTest.TwoLists.class)
  static class Ambiguous {
    @MockitoBean Prices prices;
  }

  @SpringJUnitConfig(Door.class)
  @TestPropertySource
  static class WithoutItsFile {}

  @SpringJUnitConfig(Prices.class)
  static class Twice {
    @MockitoBean Prices one;
    @MockitoBean Prices other;
  }

  private static void start(Class<?> test) {
    TestClass.of(test).start(List.of()).close();
  }

  @Test
  void aSubclassAddsToItsSuperclassAndSharesWithTestsThatSayTheSame() {
    assertThat(TestClass.of(Adding.class).shared())
        .isSameAs(TestClass.of(Alike.class).shared())
        .isNotSameAs(TestClass.of(Base.class).shared());
  }

  @Test
  void aSubclassCanRefuseToInherit() {
    Blueprint blueprint = TestClass.of(Replacing.class).blueprint();
    assertThat(blueprint.levels())
        .containsExactly(new Blueprint.Level(List.of(Door.class), List.of()));
    assertThat(blueprint.profiles()).containsExactly("b");
    assertThat(blueprint.webRoot()).isEqualTo("classpath:site");
  }

  @Test
  void theBasePackageIsTheOneThatAllClassesOfTheModuleShare() {
    assertThat(BasePackage.of(MockMvcBuilders.class, getClass())).isEqualTo("io.foyer.test");
    assertThat(BasePackage.of(Till.class, getClass())).isEqualTo("io.foyer.test.context.app");
  }

  @Test
  void aTestWithoutConfigurationIsToldItsChoices() {
    assertThatThrownBy(() -> start(Bare.class))
        .hasMessage(
            "Bare has no configuration. Name classes or XML files in @ContextConfiguration, or give it a static nested @Configuration class or a file Bare-context.xml.");
  }

  @Test
  void aSliceHasNoServices() {
    assertThatThrownBy(() -> start(WithoutItsService.class))
        .isInstanceOf(StartupException.class)
        .hasMessageContaining("No bean has the type Prices.");
  }

  @Test
  void aTestBeanNeedsAnObject() {
    assertThatThrownBy(() -> start(WithoutAnObject.class))
        .hasMessageEndingWith(
            ": @TestBean has no object. Give the field a value, or return one from a static method prices().");
  }

  @Test
  void aMockMustSingleOutItsBean() {
    assertThatThrownBy(() -> start(Ambiguous.class))
        .hasMessageContaining("Cannot tell which bean to replace: 2 beans have the type Prices:");
  }

  @Test
  void aBeanHasOneStandIn() {
    assertThatThrownBy(() -> start(Twice.class))
        .hasMessageContaining(
            "\"prices\" has a stand-in already. Declare one only, or give each a bean name.");
  }

  @Test
  void aMissingPropertiesFileIsNamed() {
    assertThatThrownBy(() -> start(WithoutItsFile.class))
        .hasMessageStartingWith("@TestPropertySource: ")
        .hasMessageContaining("io/foyer/test/context/WithoutItsFile.properties");
  }
}

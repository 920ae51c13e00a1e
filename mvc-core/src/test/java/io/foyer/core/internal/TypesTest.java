package io.foyer.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TypesTest {
  interface Store<K, V> {
    Map<K, List<V[]>> all();

    List<? extends V> some();
  }

  interface ByName<V> extends Store<String, V> {}

  interface Numbers extends ByName<Integer> {}

  interface Expected {
    Map<String, List<Integer[]>> all();
  }

  @Test
  void variablesAreResolvedThroughEveryLevelAndEqualTheJdksOwnType() throws Exception {
    Type resolved =
        Types.resolve(Store.class.getMethod("all").getGenericReturnType(), Numbers.class);
    Type expected = Expected.class.getMethod("all").getGenericReturnType();
    assertThat(resolved).isEqualTo(expected).hasSameHashCodeAs(expected);
    assertThat(Types.simpleName(resolved)).isEqualTo("Map<String, List<Integer[]>>");
  }

  @Test
  void aWildcardGivesItsBound() throws Exception {
    Type some = Types.resolve(Store.class.getMethod("some").getGenericReturnType(), Numbers.class);
    assertThat(Types.component(some)).isEqualTo(Integer.class);
  }

  @Test
  void aRawTypeGivesObject() {
    assertThat(Types.component(ArrayList.class)).isEqualTo(Object.class);
    assertThat(Types.component(String.class)).isNull();
  }
}

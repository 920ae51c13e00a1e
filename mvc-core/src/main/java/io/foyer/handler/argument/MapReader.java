package io.foyer.handler.argument;

import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import io.foyer.dispatch.internal.ServletHeaders;
import io.foyer.handler.call.ArgumentReader;
import io.foyer.handler.call.Call;
import io.foyer.http.HttpHeaders;
import io.foyer.http.MultipartFile;
import io.foyer.util.LinkedMultiValueMap;
import io.foyer.util.MultiValueMap;
import jakarta.servlet.http.Part;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads all the values of a {@link Source} into a map: the first of each name, or all of them. */
final class MapReader implements ArgumentReader {
  private final Source source;
  private final @Nullable String pathVariable;
  private final Class<?> type;
  private final Class<?> valueType;
  private final boolean multi;

  MapReader(MethodParameter parameter, Source source, @Nullable String pathVariable) {
    this.source = source;
    this.pathVariable = pathVariable;
    this.type = parameter.getParameterType();
    Type declared = Types.argument(parameter.getGenericParameterType(), Map.class, 1);
    this.multi = MultiValueMap.class.isAssignableFrom(type) || Types.raw(declared) == List.class;
    this.valueType = Types.raw(multi ? Types.argument(declared, List.class, 0) : declared);
    if (type != HttpHeaders.class
        && !type.isAssignableFrom(multi ? LinkedMultiValueMap.class : LinkedHashMap.class)) {
      throw new Mistake(
          source.annotation
              + " cannot fill "
              + Arguments.describe(parameter)
              + ". Declare it as Map or MultiValueMap.");
    }
  }

  static boolean supports(Source source, Class<?> type) {
    return (source == Source.HEADER && type == HttpHeaders.class)
        || (Map.class.isAssignableFrom(type) && source.isText() && source != Source.COOKIE);
  }

  @Override
  public Object read(Call call) throws Exception {
    if (type == HttpHeaders.class) {
      return ServletHeaders.of(call.request());
    }
    MultiValueMap<String, ?> all =
        valueType == MultipartFile.class || valueType == Part.class
            ? UploadReader.all(valueType, call.request())
            : source.all(pathVariable, call.exchange());
    return multi ? all : new LinkedHashMap<>(all.toSingleValueMap());
  }
}

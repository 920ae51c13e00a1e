package io.foyer.json;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.foyer.http.ProblemDetail;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link ProblemDetail} looks: no empty members, and its properties beside the standard ones.
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@JsonPropertyOrder({"type", "title", "status", "detail", "instance"})
interface ProblemShape {
  @JsonAnyGetter
  Map<String, Object> getProperties();

  @JsonAnySetter
  void setProperty(String name, @Nullable Object value);

  /** Returns the mix-in for a mapper's format. */
  static Class<?> of(ObjectMapper mapper) {
    return "XML".equals(mapper.getFactory().getFormatName())
        ? XmlMappers.XmlProblemShape.class
        : ProblemShape.class;
  }
}

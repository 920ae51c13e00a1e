package io.foyer.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import io.foyer.http.MediaType;
import io.foyer.validation.BindingResult;
import io.foyer.view.AbstractView;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Writes the model as a JSON object, leaving out binding results and path variables. */
public class MappingJackson2JsonView extends AbstractView {
  private ObjectMapper mapper;
  private Set<String> modelKeys = Set.of();
  private boolean extractSingleValue;
  private boolean prettyPrint;
  private boolean disableCaching = true;

  public MappingJackson2JsonView() {
    this(Jackson2ObjectMapperBuilder.json().build());
  }

  @SuppressWarnings("this-escape")
  public MappingJackson2JsonView(ObjectMapper mapper) {
    this.mapper = mapper;
    setContentType(MediaType.APPLICATION_JSON_VALUE);
    setExposePathVariables(false);
  }

  public void setObjectMapper(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  public final ObjectMapper getObjectMapper() {
    return mapper;
  }

  /** Writes only this attribute of the model. */
  public void setModelKey(String modelKey) {
    modelKeys = Set.of(modelKey);
  }

  /** Writes only these attributes of the model. */
  public void setModelKeys(Set<String> modelKeys) {
    this.modelKeys = Set.copyOf(modelKeys);
  }

  /** Whether a model with one attribute is written as that attribute's value alone. */
  public void setExtractValueFromSingleKeyModel(boolean extract) {
    extractSingleValue = extract;
  }

  public void setPrettyPrint(boolean prettyPrint) {
    this.prettyPrint = prettyPrint;
  }

  /** Whether responses have {@code Cache-Control: no-store}, as they do by default. */
  public void setDisableCaching(boolean disableCaching) {
    this.disableCaching = disableCaching;
  }

  /** The value to write for the model. */
  protected Object filterModel(Map<String, Object> model) {
    Map<String, Object> shown = new LinkedHashMap<>(model);
    shown.values().removeIf(BindingResult.class::isInstance);
    if (!modelKeys.isEmpty()) {
      shown.keySet().retainAll(modelKeys);
    }
    return extractSingleValue && shown.size() == 1 ? shown.values().iterator().next() : shown;
  }

  @Override
  protected void renderMergedOutputModel(
      Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    ObjectWriter writer = prettyPrint ? mapper.writerWithDefaultPrettyPrinter() : mapper.writer();
    ByteArrayOutputStream json = createTemporaryOutputStream();
    writer.writeValue(json, filterModel(model));
    if (disableCaching) {
      response.setHeader("Cache-Control", "no-store");
    }
    response.setCharacterEncoding("UTF-8"); // or Tomcat would declare the charset of the locale
    writeToResponse(response, json);
  }
}

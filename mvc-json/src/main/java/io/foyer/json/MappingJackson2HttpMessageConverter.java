package io.foyer.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.foyer.http.MediaType;

/** Reads and writes any object as {@code application/json} or {@code application/*+json}. */
public class MappingJackson2HttpMessageConverter extends AbstractJackson2HttpMessageConverter {
  private static final MediaType ANY_JSON = new MediaType("application", "*+json");

  private String prefix = "";

  public MappingJackson2HttpMessageConverter() {
    super(null, MediaType.APPLICATION_JSON, ANY_JSON);
  }

  public MappingJackson2HttpMessageConverter(ObjectMapper mapper) {
    super(mapper, MediaType.APPLICATION_JSON, ANY_JSON);
  }

  /** Sets text to send before each body, which keeps a page of another site from running it. */
  public void setJsonPrefix(String prefix) {
    this.prefix = prefix;
  }

  /** Sets whether each body starts with the customary prefix <code>)]}', </code>. */
  public void setPrefixJson(boolean prefixJson) {
    setJsonPrefix(prefixJson ? ")]}', " : "");
  }

  @Override
  final String prefix() {
    return prefix;
  }

  @Override
  final ObjectMapper defaultMapper() {
    return Jackson2ObjectMapperBuilder.json().build();
  }

  @Override
  final MediaType problemType() {
    return MediaType.APPLICATION_PROBLEM_JSON;
  }

  @Override
  final boolean isPlain() {
    return getClass() == MappingJackson2HttpMessageConverter.class;
  }
}

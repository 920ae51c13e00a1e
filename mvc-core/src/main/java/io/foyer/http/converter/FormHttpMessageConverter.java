package io.foyer.http.converter;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.Limit;
import io.foyer.core.internal.LogText;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.util.LinkedMultiValueMap;
import io.foyer.util.MultiValueMap;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/** Reads and writes {@code application/x-www-form-urlencoded} bodies as a {@link MultiValueMap}. */
public class FormHttpMessageConverter
    extends AbstractHttpMessageConverter<MultiValueMap<String, ?>> {
  private Charset charset = UTF_8;

  public FormHttpMessageConverter() {
    super(MediaType.APPLICATION_FORM_URLENCODED);
  }

  /** Sets the charset of forms whose {@code Content-Type} names none. UTF-8 at first. */
  public void setCharset(Charset charset) {
    this.charset = charset;
  }

  @Override
  protected boolean supports(Class<?> type) {
    return type == MultiValueMap.class || type == LinkedMultiValueMap.class;
  }

  @Override
  protected MultiValueMap<String, String> readInternal(
      Class<? extends MultiValueMap<String, ?>> type, HttpInputMessage message) throws IOException {
    Charset used = charset(message);
    StringTokenizer pairs =
        new StringTokenizer(new String(message.getBody().readAllBytes(), used), "&");
    LimitExceededException.check(Limit.FORM_FIELDS, pairs.countTokens());
    MultiValueMap<String, String> form = new LinkedMultiValueMap<>();
    while (pairs.hasMoreTokens()) {
      String[] pair = pairs.nextToken().split("=", 2);
      try {
        form.add(
            URLDecoder.decode(pair[0], used),
            pair.length == 1 ? "" : URLDecoder.decode(pair[1], used));
      } catch (IllegalArgumentException e) {
        throw new HttpMessageNotReadableException(
            "The form field \""
                + LogText.of(pair[0])
                + "\" has a % that two hexadecimal digits do not follow.",
            e,
            message);
      }
    }
    return form;
  }

  @Override
  protected void writeInternal(MultiValueMap<String, ?> form, HttpOutputMessage message)
      throws IOException {
    Charset used = charset(message).canEncode() ? charset(message) : charset;
    StringJoiner text = new StringJoiner("&");
    for (Map.Entry<String, ? extends List<?>> field : form.entrySet()) {
      for (Object value : field.getValue()) {
        text.add(
            URLEncoder.encode(field.getKey(), used)
                + (value == null ? "" : "=" + URLEncoder.encode(value.toString(), used)));
      }
    }
    message.getBody().write(text.toString().getBytes(US_ASCII));
  }

  private Charset charset(HttpMessage message) {
    MediaType type = message.getHeaders().getContentType();
    return Objects.requireNonNullElse(type == null ? null : type.getCharset(), charset);
  }
}

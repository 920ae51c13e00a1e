package io.foyer.error;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.core.MethodParameter;
import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpMethod;
import io.foyer.http.MediaType;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ErrorsTest {

  private static String describe(ErrorResponse error) {
    return error.getStatusCode().value()
        + " "
        + error.getBody().getDetail()
        + " "
        + error.getHeaders();
  }

  @Test
  void aRefusalSaysWhatWouldHaveWorked() {
    List<MediaType> json = List.of(MediaType.APPLICATION_JSON);

    assertThat(describe(new HttpRequestMethodNotSupportedException("PUT", List.of("GET", "POST"))))
        .isEqualTo("405 Method 'PUT' is not supported. [Allow:\"GET, POST\"]");
    assertThat(
            describe(
                new HttpMediaTypeNotSupportedException(
                    MediaType.TEXT_PLAIN, json, HttpMethod.PATCH)))
        .isEqualTo(
            "415 Content-Type 'text/plain' is not supported. [Accept:\"application/json\", Accept-Patch:\"application/json\"]");
    assertThat(describe(new HttpMediaTypeNotAcceptableException(json)))
        .isEqualTo(
            "406 Acceptable representations: [application/json]. [Accept:\"application/json\"]");
    assertThat(describe(new MaxUploadSizeExceededException(5)))
        .isEqualTo("413 Maximum upload size of 5 bytes exceeded []");
    assertThat(
            describe(
                new UnsatisfiedServletRequestParameterException(
                    new String[] {"a", "b=1"}, Map.of())))
        .isEqualTo("400 The request's parameters do not meet the conditions \"a, b=1\". []");
  }

  @Test
  void aMissingValueIsNamed() throws NoSuchMethodException {
    MethodParameter index = new MethodParameter(String.class.getMethod("charAt", int.class), 0);

    assertThat(new MissingServletRequestParameterException("n", index, true))
        .hasMessage(
            "Required request parameter 'n' for method parameter type int is present but converted to null");
    assertThat(describe(new MissingRequestHeaderException("X", index)))
        .isEqualTo("400 Required header 'X' is not present. []");
    assertThat(describe(new MissingPathVariableException("id", index, true)))
        .isEqualTo("400 Required path variable 'id' is not present. []");
    assertThat(new MissingPathVariableException("id", index).getStatusCode().value())
        .isEqualTo(500);
  }
}

package io.foyer.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import io.foyer.http.ProblemDetail;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.http.converter.internal.ConverterProvider;
import io.foyer.http.internal.PreparedWriter;
import io.foyer.http.internal.PreparingConverter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

class JsonWritingTest {
  private final MappingJackson2HttpMessageConverter converter =
      new MappingJackson2HttpMessageConverter();

  interface Public {}

  record Account(@JsonView(Public.class) String userName, String secret) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  interface Shape {}

  @JsonTypeName("dot")
  record Dot(int x) implements Shape {}

  @JsonView(Public.class)
  void handler() {}

  private static Annotation[] viewed() throws NoSuchMethodException {
    return JsonWritingTest.class.getDeclaredMethod("handler").getAnnotations();
  }

  @Test
  void datesAreIsoText() throws IOException {
    List<Object> values =
        List.of(
            Date.from(Instant.EPOCH),
            Instant.EPOCH,
            LocalDate.of(2020, 1, 2),
            Duration.ofSeconds(5),
            Optional.of(1),
            new Object());

    assertThat(Bodies.write(converter, values))
        .isEqualTo(
            "[\"1970-01-01T00:00:00.000Z\",\"1970-01-01T00:00:00Z\",\"2020-01-02\",\"PT5S\",1,{}]");
  }

  @Test
  void elementsKeepTheirTypeIds() throws IOException {
    PreparedWriter writer =
        PreparingConverter.of(converter)
            .prepareWriter(
                new TypeReference<List<Shape>>() {}.getType(),
                MediaType.APPLICATION_JSON,
                Bodies.NONE);

    assertThat(Bodies.write(writer, List.of(new Dot(1))))
        .isEqualTo("[{\"@type\":\"dot\",\"x\":1}]");
  }

  @Test
  void aProblemIsFlatWhateverTheMapper() throws IOException {
    ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "none left");
    problem.setProperty("left", 0);
    problem.setProperty("errors", List.of());
    problem.setProperty("next", null);
    String json =
        "{\"title\":\"Conflict\",\"status\":409,\"detail\":\"none left\",\"left\":0,\"errors\":[],\"next\":null}";

    assertThat(Bodies.write(converter, problem)).isEqualTo(json);
    assertThat(Bodies.write(new MappingJackson2HttpMessageConverter(new ObjectMapper()), problem))
        .isEqualTo(json);
    assertThat(
            Bodies.write(new MappingJackson2HttpMessageConverter(new ObjectMapper() {}), problem))
        .isEqualTo(json);
    assertThat(Bodies.read(converter, ProblemDetail.class, json)).isEqualTo(problem);
  }

  @Test
  void aViewChoosesThePropertiesInBothDirections() throws Exception {
    InputStream body =
        new ByteArrayInputStream("{\"userName\":\"a\",\"secret\":\"s\"}".getBytes(UTF_8));

    assertThat(
            Bodies.write(
                PreparingConverter.of(converter)
                    .prepareWriter(Account.class, MediaType.APPLICATION_JSON, viewed()),
                new Account("a", "s")))
        .isEqualTo("{\"userName\":\"a\"}");
    assertThat(
            PreparingConverter.of(converter)
                .prepareReader(Account.class, viewed())
                .read(body, null))
        .isEqualTo(new Account("a", null));
  }

  @Test
  void aViewHoldsForASubclassOfTheConverterToo() throws Exception {
    MappingJackson2HttpMessageConverter subclass = new MappingJackson2HttpMessageConverter() {};
    Bodies.Sent sent = new Bodies.Sent(new HttpHeaders(), new ByteArrayOutputStream());
    Bodies.Received received =
        new Bodies.Received(
            new HttpHeaders(), new ByteArrayInputStream("{\"secret\":\"s\"}".getBytes(UTF_8)));
    subclass.write(
        PreparingConverter.of(subclass).annotateOutput(new Account("a", "s"), viewed()),
        Account.class,
        null,
        sent);

    assertThat(
            PreparingConverter.of(subclass)
                .prepareWriter(Account.class, MediaType.APPLICATION_JSON, viewed()))
        .isNull();
    assertThat(sent.getHeaders() + sent.getBody().toString(UTF_8))
        .isEqualTo("[Content-Type:\"application/json\"]{\"userName\":\"a\"}");
    assertThat(
            subclass.read(
                Account.class, PreparingConverter.of(subclass).annotateInput(received, viewed())))
        .isEqualTo(new Account(null, null));
  }

  @Test
  void aLegacyCharsetLosesNoCharacter() throws IOException {
    converter.setPrefixJson(true);

    assertThat(
            Bodies.write(
                PreparingConverter.of(converter)
                    .prepareWriter(
                        Object.class,
                        new MediaType(MediaType.APPLICATION_JSON, ISO_8859_1),
                        Bodies.NONE),
                List.of("文")))
        .isEqualTo(")]}', [\"\\u6587\"]");
  }

  @Test
  void theFactoryBeanConfiguresItsMapper() throws IOException {
    Jackson2ObjectMapperFactoryBean factory = new Jackson2ObjectMapperFactoryBean();
    factory.setSimpleDateFormat("dd.MM.yyyy HH");
    factory.setTimeZone(TimeZone.getTimeZone("GMT+8"));
    factory.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
    factory.setSerializationInclusion(JsonInclude.Include.NON_NULL);
    converter.setObjectMapper(factory.getObject());

    assertThat(Bodies.write(converter, List.of(Date.from(Instant.EPOCH), new Account("a", null))))
        .isEqualTo("[\"01.01.1970 08\",{\"user_name\":\"a\"}]");
  }

  @Test
  void aMapperBeanIsHonouredAndTaughtDatesIfItHasNoModule() throws IOException {
    ObjectMapper bean =
        new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE);
    HttpMessageConverter<?> found =
        ServiceLoader.load(ConverterProvider.class)
            .findFirst()
            .orElseThrow()
            .converters(type -> bean)
            .get(0);

    assertThat(
            Bodies.write(
                (MappingJackson2HttpMessageConverter) found,
                List.of(new Account("a", "s"), LocalDate.of(2020, 1, 2))))
        .isEqualTo("[{\"user-name\":\"a\",\"secret\":\"s\"},\"2020-01-02\"]");
    assertThat(bean.getRegisteredModuleIds()).isEmpty();
  }
}

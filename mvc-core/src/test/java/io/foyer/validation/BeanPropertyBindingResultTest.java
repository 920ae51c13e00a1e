package io.foyer.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.annotation.DateTimeFormat;
import io.foyer.convert.DefaultConversionService;
import io.foyer.validation.internal.FormValues;
import java.beans.PropertyEditor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class BeanPropertyBindingResultTest {

  record Line(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate due, String note) {}

  record Bill(String name, List<Line> lines, Line absent, Object upload) {}

  /** Written by version 1 of the serial form. */
  private static final String STORED =
      "rO0ABXNyACdpby5mb3llci52YWxpZGF0aW9uLlN0b3JlZEJpbmRpbmdSZXN1bHQAAAAAAAAAAQMAAHhwdwcB"
          + "AARiaWxscHcEAAAAAXVyABNbTGphdmEubGFuZy5TdHJpbmc7rdJW5+kde0cCAAB4cAAAAAF0AAx0eXBlTWlz"
          + "bWF0Y2hwdAACbm93AgEBdAADYWdldAADb2xkdwEBeA==";

  private final BeanPropertyBindingResult result =
      new BeanPropertyBindingResult(
          new Bill(" ", List.of(new Line(LocalDate.of(2024, 2, 1), null)), null, new Object()),
          "bill");

  @Test
  void fieldValuesArePrintedInTheirFormat() {
    result.initConversion(new DefaultConversionService());
    assertThat(result.getFieldValue("lines[0].due")).isEqualTo("01.02.2024");
    assertThat(result.getRawFieldValue("lines[0].due")).isEqualTo(LocalDate.of(2024, 2, 1));
    PropertyEditor editor = result.findEditor("lines[0].due", null);
    editor.setAsText("02.03.2025");
    assertThat(editor.getValue()).isEqualTo(LocalDate.of(2025, 3, 2));
  }

  @Test
  void aPathThroughNullHasATypeButNoValue() {
    assertThat(result.getFieldValue("absent.due")).isNull();
    assertThat(result.getFieldValue("lines[5].due")).isNull();
    assertThat(result.getFieldType("absent.due")).isEqualTo(LocalDate.class);
  }

  @Test
  void aMisspeltFieldIsNamedWithASuggestion() {
    assertThatThrownBy(() -> result.rejectValue("lines[0].noet", "x"))
        .hasMessage(Line.class.getName() + " has no property \"noet\". Did you mean \"note\"?");
    assertThatThrownBy(() -> result.getFieldValue("line.due"))
        .hasMessage(Bill.class.getName() + " has no property \"line\". Did you mean \"lines\"?");
  }

  @Test
  void nestedPathsAndWildcardsSelectErrors() {
    result.pushNestedPath("lines[0]");
    ValidationUtils.rejectIfEmpty(result, "note", "required");
    result.popNestedPath();
    ValidationUtils.rejectIfEmpty(result, "name", "empty");
    ValidationUtils.rejectIfEmptyOrWhitespace(result, "name", "blank");
    result.reject("closed");
    assertThat(result.getFieldErrors("lines*"))
        .extracting(FieldError::getField)
        .containsExactly("lines[0].note");
    assertThat(result.getAllErrors())
        .extracting(ObjectError::getCode)
        .containsExactly("required", "blank", "closed");
    assertThat(result.getGlobalError().getCodes()).containsExactly("closed.bill", "closed");
    assertThatThrownBy(result::popNestedPath)
        .hasMessage("popNestedPath was called more often than pushNestedPath");
  }

  @Test
  void entriesOfAMapCanBeReadAsOptions() {
    assertThat(FormValues.read(new TreeMap<>(Map.of("de", "Germany")).firstEntry(), "value"))
        .isEqualTo("Germany");
    assertThat(
            FormValues.read(
                new HashMap<>(Map.of("de", "Germany")).entrySet().iterator().next(), "key"))
        .isEqualTo("de");
  }

  @Test
  void itSurvivesSerializationWhateverItsErrorsHold() throws Exception {
    result.rejectValue("upload", "big", new Object[] {3, new Object()}, "too big");
    result.reject("closed");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(result);
    }
    BindingResult copy = read(bytes.toByteArray());
    assertThat(copy.getFieldError("upload").getCodes())
        .isEqualTo(result.getFieldError().getCodes());
    assertThat(copy.getGlobalErrors()).isEqualTo(result.getGlobalErrors());
  }

  @Test
  void theFirstSerialFormIsStillRead() throws Exception {
    BindingResult stored = read(Base64.getDecoder().decode(STORED));
    assertThat(stored.getObjectName()).isEqualTo("bill");
    assertThat(stored.getAllErrors())
        .containsExactly(
            new FieldError("bill", "age", "old", true, new String[] {"typeMismatch"}, null, "no"));
  }

  private static BindingResult read(byte[] bytes) throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (BindingResult) in.readObject();
    }
  }
}

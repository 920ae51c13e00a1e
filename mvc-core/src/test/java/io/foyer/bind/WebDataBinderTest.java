package io.foyer.bind;

import static io.foyer.bind.Forms.errors;
import static io.foyer.bind.Forms.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import io.foyer.bind.Forms.Address;
import io.foyer.bind.Forms.Point;
import io.foyer.bind.Forms.Role;
import io.foyer.bind.Forms.Student;
import io.foyer.convert.ConverterNotFoundException;
import io.foyer.convert.Formatter;
import io.foyer.convert.TypeMismatchException;
import io.foyer.http.MultipartFile;
import io.foyer.validation.FieldError;
import io.foyer.validation.Validator;
import io.foyer.validation.internal.FormValues;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebDataBinderTest {

  abstract static class NamedUpload implements MultipartFile {
    public abstract void setPath(String path);
  }

  private final Student student = new Student();
  private final WebDataBinder binder =
      Forms.plan(Student.class).prepare(new WebDataBinder(student, "s"));

  private void bind(String query) {
    binder.bind(values(query));
  }

  @Test
  void pathsGrowOnDemand() {
    bind(
        "address.next.city=A&homes[1].city=B&trips[1].city=C&offices['a.b'][0].city=D&grid[1][1]=4&notes[7]=E&point.x=1&point.y=2");
    assertThat(errors(binder)).isEmpty();
    assertThat(student.address.next.city).isEqualTo("A");
    assertThat(student.homes).extracting(Address::getCity).containsExactly(null, "B");
    assertThat(student.trips).extracting(Address::getCity).containsExactly(null, "C");
    assertThat(student.offices.get("a.b").get(0).city).isEqualTo("D");
    assertThat(student.grid).hasToString("[[], [null, 4]]");
    assertThat(student.notes).isEqualTo(Map.of(7, "E"));
    assertThat(student.point).isEqualTo(new Point(1, 2));
  }

  @Test
  void markersEmptyAndDefaultsFillWhatWasNotSent() {
    student.tags = List.of("old");
    bind("_active=on&_tags=on&!name=Ann&_name=on&!age=1&age=2&ids[]=3&ids[]=4&_ids=on&_csrf=token");
    assertThat(student)
        .extracting(s -> s.active, s -> s.tags, s -> s.name, s -> s.age, s -> s.ids)
        .containsExactly(false, List.of(), "Ann", 2, Set.of(3, 4));
  }

  @Test
  void aMismatchKeepsTheInputAndHasTheUsualCodes() {
    bind("homes[0].zip=x&name=Ann");
    FieldError error = binder.getBindingResult().getFieldError("homes[0].zip");
    assertThat(error.getCodes())
        .containsExactly(
            "typeMismatch.s.homes[0].zip",
            "typeMismatch.s.homes.zip",
            "typeMismatch.homes[0].zip",
            "typeMismatch.homes.zip",
            "typeMismatch.zip",
            "typeMismatch.int",
            "typeMismatch");
    assertThat(error.getDefaultMessage())
        .isEqualTo(
            "Failed to convert property value of type 'java.lang.String' to required type 'int' for property 'homes[0].zip'; For input string: \"x\"");
    assertThat(error.contains(TypeMismatchException.class)).isTrue();
    assertThat(binder.getBindingResult().getFieldValue("homes[0].zip")).isEqualTo("x");
    assertThat(student.name).isEqualTo("Ann");
    assertThat(student.homes).hasSize(1);
  }

  @Test
  void badIndexesKeysAndRefusingSettersAreFieldErrors() {
    student.name = "Ann";
    bind("code=1&homes[-1].city=a&ids[0]=1&name[0]=b&notes[x]=c");
    assertThat(errors(binder))
        .containsExactly(
            "code methodInvocation 1",
            "homes[-1].city typeMismatch a",
            "ids[0] typeMismatch 1",
            "name[0] typeMismatch b",
            "notes[x] typeMismatch c");
  }

  @Test
  void anIndexPastTheLimitIsRefusedBeforeAnythingGrows() {
    assertThatThrownBy(() -> bind("homes[99999999999].city=x"))
        .hasMessage(
            "400 BAD_REQUEST \"More than 256 elements in a bound list or array (foyer.limits.binding-index).\"");
    assertThat(student.homes).isNull();
  }

  @Test
  void theBinderCanRaiseTheIndexLimit() {
    binder.setAutoGrowCollectionLimit(1000);
    bind("tags[999]=x");
    assertThat(student.tags).hasSize(1000);
  }

  @Test
  void depthAndTotalGrowthAreLimited() {
    assertThatThrownBy(() -> bind("address" + ".next".repeat(16) + "=x"))
        .hasMessageContaining("foyer.limits.binding-depth");
    Map<String, String> wide = new HashMap<>();
    for (int i = 0; i < 50; i++) {
      wide.put("offices[" + i + "][255].city", "x");
    }
    assertThatThrownBy(() -> binder.bind(wide)).hasMessageContaining("foyer.limits.binding-growth");
  }

  @Test
  void unknownAndOverlongNamesAreIgnored() {
    bind("nope" + ".a".repeat(40) + "=x&address" + ".next".repeat(100_000) + "=x&homes[0=x&=x");
    assertThat(errors(binder)).isEmpty();
    assertThat(student).hasAllNullFieldsOrPropertiesExcept("age");
  }

  @Test
  void aRequestReachesOnlyTheApplicationsOwnProperties() {
    NamedUpload upload = mock(NamedUpload.class);
    ClassLoader loader = mock(ClassLoader.class);
    student.photo = upload;
    student.loader = loader;
    student.anything = loader;
    student.kind = String.class;
    student.role = Role.USER;
    student.joined = Date.from(Instant.EPOCH);
    bind(
        "class.module.classLoader.defaultAssertionStatus=true&loader.defaultAssertionStatus=true&anything.defaultAssertionStatus=true&kind.classLoader.x=1&photo.path=x&role.label=x&role.declaringClass.name=x&joined.time=5");
    verifyNoInteractions(upload, loader);
    assertThat(Role.USER.label).isEqualTo("user");
    assertThat(student.joined).isEqualTo(Date.from(Instant.EPOCH));
    assertThat(errors(binder)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name=x",
        "Name=x",
        "name[]=x",
        "!name=x",
        "_name=x",
        "homes[0].city=x",
        "Homes['00'].City=x",
        "notes[01]=x",
        "notes[0x1]=x",
        "notes[''1'']=x",
        "notes[ 1]=x",
        "tags[0]=x",
        "address.city=x",
        "point.y=1"
      })
  void noSpellingGetsPastADisallowedField(String query) {
    binder.setDisallowedFields("name", "homes[0].city", "notes['1']", "tags", "address", "*.y");
    student.name = "kept";
    bind(query);
    assertThat(student.name).isEqualTo("kept");
    assertThat(student).hasAllNullFieldsOrPropertiesExcept("age", "name");
    assertThat(binder.getBindingResult().getSuppressedFields()).hasSize(1);
  }

  @Test
  void onlyAllowedFieldsAreBound() {
    binder.setAllowedFields("name", "address.*", "point.x");
    bind("name=a&age=9&address.city=c&point.x=1&point.y=2");
    assertThat(student)
        .extracting(s -> s.name, s -> s.age, s -> s.address.city, s -> s.point)
        .containsExactly("a", 0, "c", new Point(1, 0));
    assertThat(binder.getBindingResult().getSuppressedFields()).containsExactly("age", "point.y");
  }

  @Test
  void requiredFieldsMustNotBeBlank() {
    binder.setRequiredFields("name", "age");
    bind("name= ");
    assertThat(errors(binder)).containsExactly("name required ", "age required ");
  }

  @Test
  void uploadsBindAloneAndInLists() {
    MultipartFile file = mock(MultipartFile.class);
    binder.bind(Map.of("photo", List.of(file), "papers", file));
    assertThat(student.photo).isSameAs(file);
    assertThat(student.papers).containsExactly(file);
  }

  @Test
  void editorsReadAndPrintByTypeAndByField() {
    binder.registerCustomEditor(
        Date.class, new CustomDateEditor(new SimpleDateFormat("yyyy.MM.dd", Locale.ROOT), true));
    binder.registerCustomEditor(String.class, new StringTrimmerEditor(true));
    binder.registerCustomEditor(String.class, "homes.city", new StringTrimmerEditor("-", false));
    binder.registerCustomEditor(Boolean.class, new CustomBooleanEditor("ja", "nein", false));
    binder.registerCustomEditor(
        int.class,
        new CustomNumberEditor(
            Integer.class, java.text.NumberFormat.getInstance(Locale.US), false));
    student.name = "old";
    bind("joined=2020.03.04&name= &homes[0].city= a-b &active=JA&age=1,000");
    assertThat(errors(binder)).isEmpty();
    assertThat(student)
        .extracting(s -> s.name, s -> s.homes.get(0).city, s -> s.active, s -> s.age)
        .containsExactly(null, "ab", true, 1000);
    assertThat(List.of("joined", "active", "age"))
        .map(binder.getBindingResult()::getFieldValue)
        .containsExactly("2020.03.04", "ja", "1,000");
  }

  @Test
  void aCollectionEditorConvertsEachElement() {
    binder.registerCustomEditor(
        Set.class,
        "ids",
        new CustomCollectionEditor(Set.class) {
          @Override
          protected Object convertElement(Object element) {
            return element.toString().length();
          }
        });
    bind("ids=a&ids=bbb");
    assertThat(student.ids).containsExactly(1, 3);
  }

  @Test
  void aFormatterServesElementsThatNoConverterCanRead() {
    binder.addCustomFormatter(
        new Formatter<Address>() {
          @Override
          public Address parse(String text, Locale locale) {
            Address address = new Address();
            address.city = text;
            return address;
          }

          @Override
          public String print(Address address, Locale locale) {
            return address.city;
          }
        });
    bind("homes=A&homes=B");
    assertThat(student.homes).extracting(Address::getCity).containsExactly("A", "B");
    assertThat(FormValues.print(binder.getBindingResult(), "homes", student.homes.get(1)))
        .isEqualTo("B");
  }

  @Test
  void directAccessNeedsNoSetters() {
    class Bare {
      private int size;
    }
    Bare bare = new Bare();
    DataBinder direct = new DataBinder(bare);
    direct.initDirectFieldAccess();
    direct.bind(Map.of("size", "3"));
    assertThat(bare.size).isEqualTo(3);
  }

  @Test
  void singleValuesTellAClientsMistakeFromTheApplications() {
    assertThat(binder.convertIfNecessary(new String[] {"4"}, int.class)).isEqualTo(4);
    assertThatThrownBy(() -> binder.convertIfNecessary("x", int.class))
        .isInstanceOf(TypeMismatchException.class)
        .hasMessage(
            "Failed to convert value of type 'java.lang.String' to required type 'int'; For input string: \"x\"");
    assertThatThrownBy(() -> binder.convertIfNecessary("x", Runnable.class))
        .isInstanceOf(ConverterNotFoundException.class);
  }

  @Test
  void aValidatorForAnotherTypeIsRefusedWithARemedy() {
    assertThatThrownBy(() -> binder.addValidators(mock(Validator.class)))
        .hasMessageEndingWith(
            " does not support \"s\", a io.foyer.bind.Forms$Student. Name the attribute that it is meant for in @InitBinder.");
  }

  @Test
  void copiesPropertiesOfTheSameNameAndType() {
    student.name = "Ann";
    student.age = 3;
    Student copy = new Student();
    BeanUtils.copyProperties(student, copy, "age");
    assertThat(copy).extracting(s -> s.name, s -> s.age).containsExactly("Ann", 0);
  }
}

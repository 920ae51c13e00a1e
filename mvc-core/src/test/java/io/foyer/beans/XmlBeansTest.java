package io.foyer.beans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlBeansTest {
  private static final String PART = Part.class.getName();

  @TempDir Path folder;

  /** A bean with one setter of each kind. */
  public static class Part {
    final List<Object> given = new ArrayList<>();

    public Part() {}

    public Part(String name, int size) {
      Collections.addAll(given, name, size);
    }

    public Part(Part other, long weight) {
      Collections.addAll(given, other, weight);
    }

    public static Part named(String name) {
      return new Part(name, 0);
    }

    public Part twin() {
      return new Part(this, 2);
    }

    public void setFirstName(String name) {
      given.add(name);
    }

    public void setSize(int size) {
      given.add(size);
    }

    public void setPart(Part part) {
      given.add(part);
    }

    public void setNumbers(List<Integer> numbers) {
      given.add(numbers);
    }

    public void setShelves(Map<String, Long> shelves) {
      given.add(shelves);
    }

    public void setAny(Object any) {
      given.add(any);
    }

    void open() {
      given.add("open");
    }

    void shut() {
      given.add("shut");
    }
  }

  /** The body starts on line 2. */
  private static String document(String body) {
    StringBuilder root =
        new StringBuilder("<beans xmlns='http://www.springframework.org/schema/beans'");
    for (String prefix : List.of("context", "p", "c", "util", "tx", "aop")) {
      root.append(" xmlns:" + prefix + "='http://www.springframework.org/schema/" + prefix + "'");
    }
    return root + ">\n" + body.replace("PART", PART) + "</beans>";
  }

  private String write(String name, byte[] content) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return "file:" + Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String write(String name, String content) {
    return write(name, content.getBytes(StandardCharsets.UTF_8));
  }

  private ClassPathXmlApplicationContext load(String body) {
    return new ClassPathXmlApplicationContext(write("beans.xml", document(body)));
  }

  private static List<Object> given(ApplicationContext context, String name) {
    return context.getBean(name, Part.class).given;
  }

  @Test
  void propertiesTakeTextReferencesInnerBeansAndCollections() {
    var context =
        load(
            """
        <bean id="a" class="PART" p:first-name="Ada" p:part-ref="b">
          <description>Anything.</description>
          <property name="size" value="#{2*3}"/>
          <property name="numbers"><list><value>1</value><value> 2 </value></list></property>
          <property name="shelves"><map><entry key="x" value="4"/><entry><key><value>y</value></key><value>5</value></entry></map></property>
          <property name="any"><list><null/><idref bean="b"/><value type="int">7</value><props><prop key="k"> v </prop></props><set><bean class="java.lang.String"/></set></list></property>
        </bean>
        <bean id="b" class="PART"/>
        """);

    assertThat(given(context, "a"))
        .containsExactly(
            6,
            List.of(1, 2),
            Map.of("x", 4L, "y", 5L),
            Arrays.asList(null, "b", 7, Map.of("k", "v"), Set.of("")),
            "Ada",
            context.getBean("b"));
  }

  @Test
  void constructorArgumentsGoByOrderIndexNameOrType() {
    var context =
        load(
            """
        <bean id="order" class="PART"><constructor-arg value="x"/><constructor-arg value="1"/></bean>
        <bean id="index" class="PART"><constructor-arg index="1" value="1"/><constructor-arg index="0" value="x"/></bean>
        <bean id="name" class="PART" c:size="1" c:name="x"/>
        <bean id="type" class="PART"><constructor-arg type="int" value="1"/><constructor-arg type="java.lang.String" value="x"/></bean>
        <bean id="mixed" class="PART"><constructor-arg value="1"/><constructor-arg ref="order"/></bean>
        <bean id="text" class="java.lang.StringBuilder" c:_0="12"/>
        """);

    assertThat(List.of("order", "index", "name", "type"))
        .allSatisfy(name -> assertThat(given(context, name)).containsExactly("x", 1));
    assertThat(given(context, "mixed")).containsExactly(context.getBean("order"), 1L);
    assertThat(context.getBean("text")).hasToString("12");
  }

  @Test
  void factoryMethodsAliasesAndUtilitiesDefineBeans() {
    var context =
        load(
            """
        <alias name="made" alias="other"/>
        <bean id="twin" factory-bean="other" factory-method="twin" scope="prototype"/>
        <bean id="made" name="a, b" class="PART" factory-method="named" c:name="x"/>
        <util:list id="list" value-type="java.lang.Integer"><value>1</value></util:list>
        <util:map id="map" map-class="java.util.TreeMap"><entry key="k" value-ref="list"/></util:map>
        <util:properties id="props"><prop key="k">v</prop></util:properties>
        <util:constant id="most" static-field="java.lang.Integer.MAX_VALUE"/>
        """);

    assertThat(context.getAliases("made")).containsExactly("a", "b", "other");
    assertThat(context.getType("twin")).isEqualTo(Part.class);
    assertThat(given(context, "twin")).containsExactly(context.getBean("b"), 2L);
    assertThat(context.getBean("map"))
        .isInstanceOf(TreeMap.class)
        .isEqualTo(Map.of("k", List.of(1)));
    assertThat(context.getBean(Properties.class)).containsOnly(entry("k", "v"));
    assertThat(context.getBean("most")).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void aChildInheritsFromAParentThatMayComeLater() {
    var context =
        load(
            """
        <bean id="child" parent="base" p:size="2">
          <property name="numbers"><list merge="true"><value>2</value></list></property>
        </bean>
        <bean id="base" abstract="true" class="PART" init-method="open" destroy-method="shut" p:size="1">
          <property name="numbers"><list><value>1</value></list></property>
        </bean>
        """);
    List<Object> given = given(context, "child");
    assertThat(context.getBeanDefinitionNames()).containsExactly("child");
    context.close();

    assertThat(given).containsExactly(List.of(1, 2), 2, "open", "shut");
  }

  @Test
  void profilesDefaultsAndAutowiringApplyToNestedGroups() {
    var context =
        load(
            """
        <bean id="part" class="PART"/>
        <beans profile="cloud"><bean id="x" class="not.Here"/><tx:annotation-driven/></beans>
        <beans profile="!cloud" default-init-method="open" default-autowire="byName">
          <bean id="x" class="PART"/><bean class="java.lang.Object"/>
        </beans>
        """);

    assertThat(given(context, "x")).containsExactly(context.getBean("part"), "open");
  }

  @Test
  void importsAreRelativeAndPlaceholdersWorkWhereverTheirFileIsDeclared() {
    write(
        "parts/a.xml",
        document(
            "<import resource='../beans.xml'/><bean id='a' class='${type}' p:firstName='${name}' p:any='${java.version}'/>"));
    write(
        "parts/b.xml",
        document("<context:property-placeholder location='file:" + folder + "/*.properties'/>"));
    write("app.properties", "name=Zoë\njava.version=0\ntype=" + PART);

    assertThat(given(load("<import resource='parts/*.xml'/>"), "a"))
        .containsExactly("Zoë", System.getProperty("java.version"));
  }

  @Test
  void theOlderConfigurerPrefersItsFilesAndMayLeavePlaceholdersAlone() {
    var context =
        load(
            """
        <bean id="a" class="PART" p:firstName="${java.version}" p:any="${unset}"/>
        <bean class="io.foyer.beans.PropertyPlaceholderConfigurer" p:location="%s" p:ignoreUnresolvablePlaceholders="true"/>
        """
                .formatted(write("app.properties", "java.version=0")));

    assertThat(given(context, "a")).containsExactly("0", "${unset}");
  }

  @Test
  void whatIsUnsupportedIsReportedWithItsFileAndLine() {
    assertThat(
            Contexts.problems(
                () ->
                    load(
                        """
        <tx:annotation-driven transaction-manager="x"/>
        <bean id="a" class="PART"
              init-metod="open">
          <propety name="size" value="1"/>
          <lookup-method name="x"/>
        </bean>
        <bean id="b" class="PART">size=3</bean>
        """)))
        .containsExactly(
            "beans.xml:2: <tx:annotation-driven> is not supported. Foyer has no transactions. Commit in the service's own code, or keep the services in Spring's container and reach them through a BeanLookup.",
            "beans.xml:3: The attribute init-metod of <bean> is not supported. Did you mean \"init-method\"?",
            "beans.xml:5: <propety> is not supported in <bean>. Did you mean \"property\"?",
            "beans.xml:6: <lookup-method> is not supported in <bean>.",
            "beans.xml:8: <bean> holds the stray text \"size=3\".");
  }

  @Test
  void everyFaultyPropertyIsReportedAtItsOwnLine() {
    assertThat(
            Contexts.problems(
                () ->
                    load(
                        """
        <bean id="user" class="PART" p:part-ref="faulty"/>
        <bean id="faulty" class="PART">
          <property name="sise" value="1"/>
          <property name="size" value="big"/>
          <property name="part" ref="usr"/>
        </bean>
        <bean class="PART" p:part="user"/>
        <bean class="PART" c:_0="x"/>
        """)))
        .containsExactly(
            "beans.xml:4, property \"sise\": Part has no setter for it. Did you mean \"size\"?",
            "beans.xml:5, property \"size\": \"big\" is not a valid int.",
            "beans.xml:6, property \"part\": No bean is named \"usr\". Did you mean \"user\"?",
            "beans.xml:8, property \"part\": The text \"user\" cannot become Part. To name a bean, use ref.",
            """
            beans.xml:9: Nothing fits the 1 value given:
              Part(): It takes 0.
              Part(Part, long): It takes 2.
              Part(String, int): It takes 2.""");
  }

  @Test
  void aMisspeltClassIsOneProblemHoweverManyBeansReferToIt() {
    assertThat(
            Contexts.problems(
                () ->
                    load(
                        """
        <bean id="a" class="io.foyer.beans.XmlBeanTest" p:size="1"/>
        <bean class="PART" p:part-ref="a"/>
        """)))
        .containsExactly(
            "beans.xml:2: The class io.foyer.beans.XmlBeanTest does not exist. Did you mean \"XmlBeansTest\"?");
  }

  @Test
  void aMissingOrMalformedFileIsExplained() {
    String location = write("beans.xml", document("<bean>\n"));

    assertThat(Contexts.problems(() -> new ClassPathXmlApplicationContext(location)))
        .singleElement()
        .asString()
        .startsWith("beans.xml:3: The XML is malformed. ");
    String misspelt = location.replace("beans.xml", "bean.xml");
    assertThat(Contexts.problems(() -> new ClassPathXmlApplicationContext(misspelt)))
        .containsExactly(misspelt + " does not exist. Did you mean \"beans.xml\"?");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true",
    "UTF-16LE, UTF-16, true",
    "UTF-16BE, UTF-16, false",
    "UTF-16LE, UTF-8, true",
    "ISO-8859-1, ISO-8859-1, false",
    "GBK, GBK, false"
  })
  void theEncodingComesFromTheByteOrderMarkOrElseTheDeclaration(
      String actual, String declared, boolean mark) {
    String text =
        (mark ? "\uFEFF" : "")
            + "<?xml version='1.0' encoding='"
            + declared
            + "'?>\r\n"
            + document("<bean id='a' class=' PART ' p:any='é'/>");

    assertThat(
            given(
                new ClassPathXmlApplicationContext(
                    write("beans.xml", text.getBytes(Charset.forName(actual)))),
                "a"))
        .containsExactly("é");
  }

  @Test
  void aDocumentTypeIsNeverLoadedAndEntitiesAreRefused() {
    String dtd = write("broken.dtd", "not a DTD");
    String old =
        write(
            "old.xml",
            "<!DOCTYPE beans SYSTEM '"
                + dtd
                + "'><beans><bean id='a' class='"
                + PART
                + "'/></beans>");
    String entity =
        write(
            "entity.xml", "<!DOCTYPE beans [<!ENTITY x SYSTEM '" + dtd + "'>]><beans>&x;</beans>");

    assertThat(new ClassPathXmlApplicationContext(old).containsBean("a")).isTrue();
    assertThat(Contexts.problems(() -> new ClassPathXmlApplicationContext(entity)))
        .containsExactly(
            "entity.xml:1: The XML is malformed. The entity \"x\" is not allowed. Use <import> or a ${} placeholder.");
  }
}

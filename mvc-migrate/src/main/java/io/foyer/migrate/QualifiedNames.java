package io.foyer.migrate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites qualified class names wherever they stand: in code, text, markup or comments. */
final class QualifiedNames {
  /** The packages whose classes stop working with Spring gone. */
  static final Pattern SPRING =
      Pattern.compile(
          "(?:org\\.springframework|org\\.thymeleaf\\.spring\\d|org\\.(?:mybatis|apache\\.shiro)\\.spring"
              + "|com\\.alibaba\\.fastjson2?\\.support\\.spring\\d?|springfox|org\\.springdoc|org\\.thymeleaf\\.extras\\.springsecurity\\d)(?:\\.[a-z]\\w*)*");

  static final Pattern NAME =
      Pattern.compile("(?<![\\w.])((?:org|com|springfox)(?:\\.[a-z]\\w*+)++)\\.([A-Z]\\w*|\\*)");

  /** Of {@code javax.annotation}, some classes moved; others belong to the JDK or to JSR 305. */
  private static final Pattern JAVAX =
      Pattern.compile(
          "(?<![\\w.])javax(?=\\.(?:servlet|validation|inject|el|websocket|xml\\.bind|annotation\\.(?:PostConstruct|PreDestroy|Priority|Resources?))\\b|\\.annotation\\.\\*)");

  private final Names names;
  private final Advice advice;
  private final SourceTree tree;

  QualifiedNames(Names names, Advice advice, SourceTree tree) {
    this.names = names;
    this.advice = advice;
    this.tree = tree;
  }

  void convert(SourceFile file) {
    Matcher name = NAME.matcher(file.text());
    while (name.find()) {
      if (file.isEdited(name.start(), name.end()) || tree.declares(name.group(1), name.group(2))) {
        continue;
      }
      String counterpart = names.counterpart(name.group());
      if (counterpart != null) {
        file.replace(name.start(), name.end(), counterpart);
      } else if (SPRING.matcher(name.group(1)).matches() && !tree.ownsPackage(name.group(1))) {
        file.report(name.start(), name.group(), advice.on(name.group()));
      }
    }
    Matcher javax = JAVAX.matcher(file.text());
    while (javax.find()) {
      file.replace(javax.start(), javax.end(), "jakarta");
    }
  }
}

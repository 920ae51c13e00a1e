package io.foyer.routing;

import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestMethod;
import io.foyer.core.internal.Mistake;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a route asks of a request besides its path.
 *
 * @param verbs the {@link Verbs} that it names
 * @param bodyOptional whether {@code consumes} holds for a request without a body
 */
record RouteConditions(
    int verbs,
    List<FieldRule> fields,
    MediaRules consumes,
    MediaRules produces,
    boolean bodyOptional) {

  /** Takes every request, OPTIONS included. */
  static final RouteConditions ANY =
      new RouteConditions(-1, List.of(), MediaRules.NONE, MediaRules.NONE, false);

  /** Those of a method and its class together. Throws a {@link Mistake} if one is malformed. */
  static RouteConditions of(
      @Nullable RequestMapping onClass, RequestMapping onMethod, boolean bodyOptional) {
    int verbs = 0;
    Map<String, FieldRule> fields = new LinkedHashMap<>();
    MediaRules consumes = MediaRules.NONE;
    MediaRules produces = MediaRules.NONE;
    for (RequestMapping mapping :
        onClass == null ? List.of(onMethod) : List.of(onClass, onMethod)) {
      for (RequestMethod method : mapping.method()) {
        verbs |= Verbs.of(method.name());
      }
      for (String text : mapping.params()) {
        fields.put("?" + text, FieldRule.parse(text, false));
      }
      List<String> consumed = new ArrayList<>(List.of(mapping.consumes()));
      List<String> produced = new ArrayList<>(List.of(mapping.produces()));
      for (String text : mapping.headers()) {
        FieldRule rule = FieldRule.parse(text, true);
        boolean isAccept = rule.name().equalsIgnoreCase("Accept");
        if (rule.value() != null && (isAccept || rule.name().equalsIgnoreCase("Content-Type"))) {
          for (String type : rule.value().split(",", -1)) {
            (isAccept ? produced : consumed).add((rule.negated() ? "!" : "") + type.strip());
          }
        } else {
          fields.put(text, rule);
        }
      }
      consumes = consumed.isEmpty() ? consumes : MediaRules.parse(consumed);
      produces = produced.isEmpty() ? produces : MediaRules.parse(produced);
    }
    return new RouteConditions(
        verbs, List.copyOf(fields.values()), consumes, produces, bodyOptional);
  }

  /** The methods that match. OPTIONS is answered for a route that does not name it. */
  int acceptedVerbs() {
    return verbs == 0 ? ~Verbs.OPTIONS : (verbs & Verbs.GET) != 0 ? verbs | Verbs.HEAD : verbs;
  }

  /** Whether only the method matters. */
  boolean arePlain() {
    return fields.isEmpty() && consumes.isEmpty() && produces.isEmpty();
  }

  boolean accept(Question question) {
    return acceptVerb(question)
        && acceptBody(question)
        && canAnswer(question)
        && unmetField(question) == null;
  }

  boolean acceptVerb(Question question) {
    return (acceptedVerbs() & question.verb) != 0;
  }

  boolean acceptBody(Question question) {
    return bodyFit(question) != MediaRules.UNFIT;
  }

  boolean canAnswer(Question question) {
    return produces.isEmpty() || question.preflight || produces.satisfy(question.acceptable());
  }

  /** A rule that does not hold, one on a parameter if there is such; or null. */
  @Nullable FieldRule unmetField(Question question) {
    FieldRule unmet = null;
    for (int i = 0; i < fields.size() && (unmet == null || unmet.isHeader()); i++) {
      unmet = fields.get(i).holds(question) ? unmet : fields.get(i);
    }
    return unmet;
  }

  private int bodyFit(Question question) {
    boolean waived =
        consumes.isEmpty() || question.preflight || (bodyOptional && !question.hasBody());
    return waived ? 0 : consumes.fit(question.contentType());
  }

  /** Negative if these describe a request, which both accept, more closely than the others do. */
  int compare(RouteConditions others, Question question) {
    int order = others.fieldWeight(false) - fieldWeight(false);
    if (order == 0 && !question.preflight) {
      order = others.fieldWeight(true) - fieldWeight(true);
    }
    if (order == 0) {
      order = others.bodyFit(question) - bodyFit(question);
    }
    if (order == 0 && !question.preflight && !(produces.isEmpty() && others.produces.isEmpty())) {
      order = produces.compareOffers(others.produces, question.acceptable());
    }
    if (order == 0) {
      order = others.verbFit(question) - verbFit(question);
    }
    return order != 0 || question.preflight
        ? order
        : Boolean.compare(produces.isEmpty(), others.produces.isEmpty());
  }

  /** More rules win, and then more of those that demand a value. */
  private int fieldWeight(boolean ofHeaders) {
    int weight = 0;
    for (int i = 0; i < fields.size(); i++) {
      FieldRule rule = fields.get(i);
      if (rule.isHeader() == ofHeaders) {
        weight += (1 << 16) + (rule.value() != null && !rule.negated() ? 1 : 0);
      }
    }
    return weight;
  }

  /** Naming the method beats answering HEAD through GET, which beats naming none. */
  private int verbFit(Question question) {
    return (verbs & question.verb) != 0 ? 2 : verbs != 0 ? 1 : 0;
  }

  List<String> fieldTexts(boolean ofHeaders) {
    List<String> texts = new ArrayList<>();
    for (FieldRule rule : fields) {
      if (rule.isHeader() == ofHeaders) {
        texts.add(rule.text());
      }
    }
    return texts;
  }

  /** For example {@code GET /orders params(open)}. */
  String describe(String path) {
    StringBuilder text = new StringBuilder(verbs <= 0 ? "*" : String.join(",", Verbs.names(verbs)));
    text.append(' ').append(path);
    append(text, "params", String.join(", ", fieldTexts(false)));
    append(text, "headers", String.join(", ", fieldTexts(true)));
    append(text, "consumes", consumes.toString());
    append(text, "produces", produces.toString());
    return text.toString();
  }

  private static void append(StringBuilder text, String label, String items) {
    if (!items.isEmpty()) {
      text.append(' ').append(label).append('(').append(items).append(')');
    }
  }
}

package io.foyer.beans.xml;

import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An element with its place. It notes what is asked of it, so that the rest can be reported rather
 * than skipped.
 */
public final class XmlElement {
  private final String namespace;
  private final String name;
  private final String tag;
  private final String place;
  private final XmlBeans reader;

  /** By local name, or for one in a namespace by that namespace, a space and the local name. */
  final Map<String, String> attributes = new LinkedHashMap<>();

  final List<XmlElement> children = new ArrayList<>();
  final StringBuilder text = new StringBuilder();
  @Nullable XmlElement parent;

  private final Set<String> attributesAsked = new HashSet<>();
  private final Set<String> childrenAsked = new HashSet<>();
  private boolean taken;
  private boolean textTaken;
  private boolean skipped;

  XmlElement(String namespace, String name, String tag, String place, XmlBeans reader) {
    this.namespace = namespace;
    this.name = name;
    this.tag = tag;
    this.place = place;
    this.reader = reader;
  }

  public String namespace() {
    return namespace;
  }

  /** The name without a prefix. */
  public String name() {
    return name;
  }

  /** The file and line, such as {@code mvc.xml:12}. */
  public String place() {
    return place;
  }

  /** The attribute with its placeholders resolved and without white space around it, or null. */
  public @Nullable String attribute(String attribute) {
    String value = raw(attribute);
    return value == null ? null : reader.resolve(value).strip();
  }

  public String attribute(String attribute, String byDefault) {
    String value = attribute(attribute);
    return value == null || value.isEmpty() ? byDefault : value;
  }

  public String required(String attribute) {
    String value = attribute(attribute, "");
    if (value.isEmpty()) {
      String misspelt = Suggestions.closest(attribute, attributes.keySet());
      throw new Mistake(
          this
              + " needs the attribute "
              + attribute
              + (misspelt == null ? "." : ", and has " + misspelt + "."));
    }
    return value;
  }

  public boolean flag(String attribute, boolean byDefault) {
    return choice(attribute, String.valueOf(byDefault), "true", "false").equals("true");
  }

  /** The attribute, which must be one of the options; {@code default} stands for leaving it out. */
  public String choice(String attribute, String byDefault, String... options) {
    String value = attribute(attribute, "default");
    if (value.equals("default")) {
      return byDefault;
    }
    for (String option : options) {
      if (option.equalsIgnoreCase(value)) {
        return option;
      }
    }
    throw new Mistake(
        attribute + "=\"" + value + "\" must be one of " + String.join(", ", options) + ".");
  }

  /** All child elements but descriptions. Call {@link #unsupported} on one that you do not know. */
  public List<XmlElement> children() {
    for (XmlElement child : children) {
      child.taken = true;
    }
    return children;
  }

  public List<XmlElement> children(String childName) {
    childrenAsked.add(childName);
    List<XmlElement> found = new ArrayList<>();
    for (XmlElement child : children) {
      if (child.name.equals(childName)) {
        child.taken = true;
        found.add(child);
      }
    }
    return found;
  }

  public void problem(String problem) {
    reader.startup.problem(place + ": " + problem);
  }

  /** Reports this element as unknown, and nothing that is in it. */
  public void unsupported() {
    unsupported(parent == null ? "" : Suggestions.didYouMean(name, parent.childrenAsked));
  }

  void unsupported(String advice) {
    skip();
    problem(
        this
            + " is not supported"
            + (parent == null || parent.name.equals("beans") ? "." : " in " + parent + ".")
            + advice);
  }

  /** The attribute as written. */
  @Nullable String raw(String attribute) {
    attributesAsked.add(attribute);
    return attributes.get(attribute);
  }

  String rawText() {
    textTaken = true;
    return text.toString();
  }

  /**
   * Leaves what is in this element out of the report: it is inactive, or its reading has failed.
   */
  void skip() {
    skipped = true;
  }

  void reportUnused() {
    if (skipped) {
      return;
    }
    for (String attribute : attributes.keySet()) {
      if (!attributesAsked.contains(attribute)) {
        String local = attribute.substring(attribute.indexOf(' ') + 1);
        problem(
            "The attribute "
                + local
                + " of "
                + this
                + " is not supported."
                + Suggestions.didYouMean(local, attributesAsked));
      }
    }
    if (!textTaken && !text.toString().isBlank()) {
      problem(this + " holds the stray text \"" + text.toString().strip() + "\".");
    }
    for (XmlElement child : children) {
      if (child.taken) {
        child.reportUnused();
      } else if (!child.skipped) {
        child.unsupported();
      }
    }
  }

  @Override
  public String toString() {
    return "<" + tag + ">";
  }
}

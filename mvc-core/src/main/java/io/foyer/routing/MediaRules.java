package io.foyer.routing;

import io.foyer.core.internal.Mistake;
import io.foyer.http.InvalidMediaTypeException;
import io.foyer.http.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The media types of a {@code consumes} or {@code produces} condition. Any one of them suffices.
 *
 * @param wanted the most specific first
 * @param unwanted those written with a {@code !}, each of which stands for all other types
 */
record MediaRules(List<MediaType> wanted, List<MediaType> unwanted) {
  static final MediaRules NONE = new MediaRules(List.of(), List.of());

  /** What {@link #fit} gives for a type that does not fit. */
  static final int UNFIT = -1;

  static MediaRules parse(List<String> texts) {
    if (texts.isEmpty()) {
      return NONE;
    }
    List<MediaType> wanted = new ArrayList<>();
    List<MediaType> unwanted = new ArrayList<>();
    for (String text : texts) {
      try {
        if (text.startsWith("!")) {
          unwanted.add(MediaType.parseMediaType(text.substring(1)));
          continue;
        }
        MediaType type = MediaType.parseMediaType(text);
        int place = wanted.size();
        while (place > 0 && concreteness(wanted.get(place - 1)) < concreteness(type)) {
          place--;
        }
        wanted.add(place, type);
      } catch (InvalidMediaTypeException e) {
        throw new Mistake("\"" + text + "\" is not a media type. Write it like text/plain.");
      }
    }
    return new MediaRules(List.copyOf(wanted), List.copyOf(unwanted));
  }

  boolean isEmpty() {
    return wanted.isEmpty() && unwanted.isEmpty();
  }

  /** How closely the rules describe a body of this type: the higher, the closer. */
  int fit(@Nullable MediaType body) {
    int fit = UNFIT;
    for (int i = 0; body != null && i < wanted.size() + unwanted.size(); i++) {
      boolean isWanted = i < wanted.size();
      MediaType rule = isWanted ? wanted.get(i) : unwanted.get(i - wanted.size());
      if (isWanted == (rule.includes(body) && parametersAgree(rule, body))) {
        fit = Math.max(fit, (concreteness(rule) << 8) + rule.getParameters().size());
      }
    }
    return fit;
  }

  /** Whether the rules can give a client something that it accepts. */
  boolean satisfy(List<MediaType> acceptable) {
    for (int i = 0; i < wanted.size(); i++) {
      if (isAccepted(wanted.get(i), acceptable)) {
        return true;
      }
    }
    for (MediaType rule : unwanted) {
      if (!isAccepted(rule, acceptable) || MediaType.ALL.isPresentIn(acceptable)) {
        return true;
      }
    }
    return false;
  }

  /** The wanted types that the client accepts, given that the rules {@link #satisfy} it. */
  List<MediaType> offer(List<MediaType> acceptable) {
    if (wanted.size() == 1 && unwanted.isEmpty()) {
      return wanted;
    }
    List<MediaType> offer = new ArrayList<>();
    for (MediaType rule : wanted) {
      if (isAccepted(rule, acceptable)) {
        offer.add(rule);
      }
    }
    return offer;
  }

  /**
   * Negative if these rules serve the client better than the others. For each of its wishes in
   * turn, naming that very type beats having one that it includes, which beats having none.
   */
  int compareOffers(MediaRules others, List<MediaType> acceptable) {
    List<MediaType> mine = offer(acceptable);
    List<MediaType> theirs = others.offer(acceptable);
    for (MediaType wish : acceptable) {
      int order = compare(answer(mine, wish, true), answer(theirs, wish, true));
      if (order == 0) {
        order = compare(answer(mine, wish, false), answer(theirs, wish, false));
      }
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private static @Nullable MediaType answer(
      List<MediaType> offer, MediaType wish, boolean exactly) {
    for (MediaType type : offer.isEmpty() ? List.of(MediaType.ALL) : offer) {
      if (exactly ? wish.equalsTypeAndSubtype(type) : wish.includes(type)) {
        return type;
      }
    }
    return null;
  }

  /** Between types that are as specific as each other, the alphabet decides. */
  private static int compare(@Nullable MediaType a, @Nullable MediaType b) {
    if (a == null || b == null) {
      return Boolean.compare(a == null, b == null);
    }
    int order = concreteness(b) - concreteness(a);
    if (order == 0 && a.equalsTypeAndSubtype(b)) {
      order = b.getParameters().size() - a.getParameters().size();
    }
    return order != 0 ? order : a.compareTo(b);
  }

  private static boolean isAccepted(MediaType rule, List<MediaType> acceptable) {
    for (int i = 0; i < acceptable.size(); i++) {
      if (rule.isCompatibleWith(acceptable.get(i)) && parametersAgree(rule, acceptable.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** A parameter counts only when both sides have it. */
  private static boolean parametersAgree(MediaType rule, MediaType sent) {
    if (!rule.getParameters().isEmpty() && !sent.getParameters().isEmpty()) {
      for (Map.Entry<String, String> parameter : rule.getParameters().entrySet()) {
        String value = sent.getParameter(parameter.getKey());
        if (value != null
            && !value.replace("\"", "").equalsIgnoreCase(parameter.getValue().replace("\"", ""))) {
          return false;
        }
      }
    }
    return true;
  }

  private static int concreteness(MediaType type) {
    if (type.isConcrete()) {
      return 4;
    }
    return type.isWildcardType() ? 1 : type.getSubtype().equals("*") ? 2 : 3;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    for (MediaType type : wanted) {
      text.add(type.toString());
    }
    for (MediaType type : unwanted) {
      text.add("!" + type);
    }
    return text.toString();
  }
}

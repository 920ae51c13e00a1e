package io.foyer.core.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** A sentence to append to a message, with its leading space; empty if nothing is close. */
  public static String didYouMean(String word, Iterable<String> candidates) {
    String closest = closest(word, candidates);
    return closest == null ? "" : " Did you mean \"" + closest + "\"?";
  }

  public static @Nullable String closest(String word, Iterable<String> candidates) {
    String closest = null;
    int best = Math.min(Math.max(1, word.length() / 3), 4) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < best && !candidate.equals(word)) {
        int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < best) {
          best = distance;
          closest = candidate;
        }
      }
    }
    return closest;
  }

  /** The insertions, deletions, changes and swaps of neighbours that turn one into the other. */
  public static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}

package org.sonde.options.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Words as study files spell them, and guesses at what a user meant. */
public final class Spelling {
    private static final int LONGEST_WORD = 200;

    private Spelling() {}

    /** {@code PENALISED_REML} is written {@code penalised-reml}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A sentence that offers the nearest known word, or else all of them. */
    public static String suggest(String word, Collection<String> known) {
        return nearest(word, known)
                .map(near -> "Did you mean '" + near + "'?")
                .orElseGet(() -> "Use one of: " + String.join(", ", known) + ".");
    }

    /** The known word that differs from this one only by a typing mistake, if there is one. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        if (word.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String lower = word.toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> distance = other -> edits(lower, other.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(other ->
                        distance.applyAsDouble(other) <= Math.max(1, Math.max(word.length(), other.length()) / 3))
                .min(Comparator.comparingDouble(distance));
    }

    /** Optimal string alignment distance: a swap of neighbours counts as one edit. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }

    /** The word itself if it is known, or else the only one that differs from it in letter case alone. */
    public static Optional<String> inAnyCase(String word, Collection<String> known) {
        if (known.contains(word)) {
            return Optional.of(word);
        }
        List<String> alike =
                known.stream().filter(word::equalsIgnoreCase).limit(2).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }
}

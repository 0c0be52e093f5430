package dev.fimg.ops;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the name that a mistyped one was meant to be. */
final class Spelling {
    private static final int LONGEST = 64;

    private Spelling() {}

    /** The name with the fewest edits to go, if they change less than half of it; else one that overlaps it. */
    static Optional<String> nearest(String typed, List<String> names) {
        if (typed.isEmpty() || typed.length() > LONGEST) {
            return Optional.empty();
        }
        return names.stream()
                .min(Comparator.comparingInt(name -> edits(typed, name)))
                .filter(name -> edits(typed, name) <= Math.max(1, (typed.length() + 1) / 3))
                .or(() -> names.stream()
                        .filter(name -> name.contains(typed) || typed.contains(name))
                        .findFirst());
    }

    /** Insertions, deletions, replacements and swaps of neighbours each count as one. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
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
}

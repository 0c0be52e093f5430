package dev.fimg.batch;

import dev.fimg.format.Encoding;
import dev.fimg.format.Formats;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.ops.Ops;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The recipe file: a version line, then a line for each op and setting, named as the command's options are. */
final class RecipeText {
    private static final String MAGIC = "fimg-recipe";
    private static final int VERSION = 1;

    private RecipeText() {}

    static String format(Recipe recipe) {
        List<String> lines = new ArrayList<>(List.of(MAGIC + " " + VERSION));
        for (Op op : recipe.ops()) {
            lines.add("op " + op.text().orElseThrow(() -> new IllegalStateException(op + " has no text form")));
        }
        Encoding encoding = recipe.encoding();
        encoding.format().ifPresent(format -> lines.add("to " + format.name()));
        encoding.quality().ifPresent(quality -> lines.add("quality " + quality));
        encoding.effort().ifPresent(effort -> lines.add("effort " + effort));
        if (encoding.isLossless()) {
            lines.add("lossless");
        }
        if (encoding.background() != Colors.WHITE) {
            lines.add("background " + Colors.format(encoding.background()));
        }
        if (!encoding.keepsMetadata()) {
            lines.add("strip");
        }
        return String.join("\n", lines) + "\n";
    }

    static Recipe parse(String text) {
        Recipe recipe = null;
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] words = line.split("\\s+", 2);
            String key = words[0].toLowerCase(Locale.ROOT);
            String value = words.length == 2 ? words[1] : "";
            try {
                recipe = recipe == null ? start(key, value) : apply(recipe, key, value);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("line " + number + ": " + e.getMessage(), e);
            }
        }
        return recipe == null ? start("", "") : recipe;
    }

    private static Recipe start(String key, String version) {
        if (!key.equals(MAGIC)) {
            throw new IllegalArgumentException("a recipe starts with the line '" + MAGIC + " " + VERSION + "'");
        }
        if (!version.equals(String.valueOf(VERSION))) {
            throw new IllegalArgumentException(
                    "this fimg reads recipes of version " + VERSION + ", not '" + version + "'; upgrade fimg");
        }
        return Recipe.of();
    }

    private static Recipe apply(Recipe recipe, String key, String value) {
        Encoding encoding = recipe.encoding();
        return switch (key) {
            case "op" -> recipe.then(Ops.parse(value));
            case "to" ->
                recipe.to(encoding.withFormat(Formats.byName(value)
                        .orElseThrow(() -> new IllegalArgumentException("'" + value + "' is not a format"))));
            case "quality" -> recipe.to(encoding.withQuality(number(key, value)));
            case "effort" -> recipe.to(encoding.withEffort(number(key, value)));
            case "background" -> recipe.to(encoding.withBackground(Colors.parse(value)));
            case "lossless" -> recipe.to(encoding.withLossless(alone(key, value)));
            case "strip" -> recipe.to(encoding.withMetadata(!alone(key, value)));
            default ->
                throw new IllegalArgumentException(
                        "'" + key + "' is not a setting; use op, to, quality, effort, lossless, background or strip");
        };
    }

    private static int number(String key, String value) {
        if (!value.matches("\\d{1,9}")) {
            throw new IllegalArgumentException(key + " must be a whole number, not '" + value + "'");
        }
        return Integer.parseInt(value);
    }

    private static boolean alone(String key, String value) {
        if (!value.isEmpty()) {
            throw new IllegalArgumentException(key + " takes no value; to turn it off, remove the line");
        }
        return true;
    }
}

package dev.fimg.batch;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pattern of output names, such as <code>{name}-{width}.{ext}</code>. */
record NameTemplate(String text) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w*)}");
    private static final Set<String> KNOWN = Set.of("name", "ext", "page", "width", "height");

    static final NameTemplate DEFAULT = new NameTemplate("{name}.{ext}");

    NameTemplate {
        String rest = PLACEHOLDER.matcher(text).replaceAll(found -> KNOWN.contains(found.group(1)) ? "x" : "{");
        if (rest.contains("{") || rest.contains("}")) {
            throw new IllegalArgumentException("the name '" + text
                    + "' has an unknown placeholder; use {name}, {ext}, {page}, {width} or {height}");
        }
        if (rest.isBlank() || rest.matches("(?s)[/\\\\].*|.*[/\\\\]|(.*[/\\\\])?\\.\\.?([/\\\\].*)?")) {
            throw new IllegalArgumentException("the name '" + text + "' must be that of a file in the output folder");
        }
    }

    /** Whether the name depends on the result, and so is known only after converting. */
    boolean needsResult() {
        return Stream.of("{width}", "{height}", "{page}").anyMatch(text::contains);
    }

    NameTemplate withPage() {
        return text.contains("{page}") ? this : new NameTemplate(text.replaceFirst("(\\.[^./\\\\]*)?$", "-{page}$1"));
    }

    String fill(String name, Rendering.Target target) {
        Map<String, Object> values = Map.of(
                "name",
                name,
                "ext",
                target.format().extension(),
                "page",
                target.page(),
                "width",
                target.width(),
                "height",
                target.height());
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(String.valueOf(values.get(found.group(1)))));
    }
}

package dev.fimg.ops;

import dev.fimg.image.Op;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Ops by name: the text form that the command line and recipe files use. */
public final class Ops {
    private static final List<OpSyntax> ALL = Stream.of(Resize.SYNTAX, Geometry.SYNTAX, Convert.SYNTAX, Tone.SYNTAX)
            .flatMap(List::stream)
            .toList();

    private Ops() {}

    /** Every op that has a name. */
    public static List<OpSyntax> all() {
        return ALL;
    }

    /**
     * Reads {@code NAME} or {@code NAME=ARGUMENTS}, in any letter case, with commas between the arguments.
     *
     * @throws IllegalArgumentException with a message for the user, if the name or an argument is wrong
     */
    public static Op parse(String text) {
        String[] parts = text.split("=", 2);
        String name = parts[0].strip().toLowerCase(Locale.ROOT);
        for (OpSyntax syntax : ALL) {
            if (syntax.name().equals(name)) {
                return syntax.parse(parts.length == 2 ? parts[1] : "");
            }
        }
        throw new IllegalArgumentException("'" + name + "' is not an op; the ops are "
                + String.join(", ", ALL.stream().map(OpSyntax::name).toList()));
    }
}

package dev.fimg.ops;

import dev.fimg.image.Op;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/** Ops by name: the text form that the command line and recipe files use. */
public final class Ops {
    /** Suppliers, so that a command which only resizes does not load every op. */
    private static final List<Supplier<List<OpSyntax>>> FAMILIES = List.of(
            () -> Resize.SYNTAX,
            () -> Geometry.SYNTAX,
            () -> Convert.SYNTAX,
            () -> Tone.SYNTAX,
            () -> Levels.SYNTAX,
            () -> Filter.SYNTAX,
            () -> Gradient.SYNTAX,
            () -> Morphology.SYNTAX,
            () -> Noise.SYNTAX,
            () -> Threshold.SYNTAX,
            () -> Quantize.SYNTAX,
            () -> Channels.SYNTAX,
            () -> Alpha.SYNTAX,
            () -> Blend.SYNTAX,
            () -> Compare.SYNTAX,
            () -> Region.SYNTAX,
            () -> Draw.SYNTAX,
            () -> Fourier.SYNTAX,
            () -> Provided.SYNTAX);

    /** A class of its own, so that the services are scanned on first use. */
    private static final class Provided {
        static final List<OpSyntax> SYNTAX = ServiceLoader.load(OpProvider.class, Ops.class.getClassLoader()).stream()
                .flatMap(provider -> provider.get().ops().stream())
                .toList();
    }

    private Ops() {}

    /** Every op that has a name, with those of any {@link OpProvider} last. */
    public static List<OpSyntax> all() {
        return FAMILIES.stream().flatMap(family -> family.get().stream()).toList();
    }

    /**
     * Reads {@code NAME} or {@code NAME=ARGUMENTS}, in any letter case, with commas between the arguments. An argument
     * that holds a comma goes in double quotes. Some ops name a file to read, so do not take the text from strangers.
     *
     * @throws IllegalArgumentException with a message for the user, if the name or an argument is wrong
     */
    public static Op parse(String text) {
        String[] parts = text.split("=", 2);
        String name = parts[0].strip().toLowerCase(Locale.ROOT).replace('_', '-');
        for (Supplier<List<OpSyntax>> family : FAMILIES) {
            for (OpSyntax syntax : family.get()) {
                if (syntax.name().equals(name)) {
                    return syntax.parse(parts.length == 2 ? parts[1] : "");
                }
            }
        }
        if (name.equals("text")) {
            throw new IllegalArgumentException("the op 'text' is in fimg-desktop; put that jar beside fimg's");
        }
        String hint = Spelling.nearest(name, all().stream().map(OpSyntax::name).toList())
                .map(nearest -> "did you mean '" + nearest + "'? ")
                .orElse("");
        throw new IllegalArgumentException("'" + name + "' is not an op; " + hint + "'fimg ops' lists them all");
    }
}

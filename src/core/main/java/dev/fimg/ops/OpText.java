package dev.fimg.ops;

import static java.util.Objects.requireNonNull;

import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.ops.internal.Footprint;
import dev.fimg.ops.internal.Foreseeable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Checks an op's arguments while it spells them, in the order in which {@link Arguments} reads them back. */
final class OpText {
    private final String name;
    private final List<Supplier<String>> arguments = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private UnaryOperator<Footprint> result = UnaryOperator.identity();
    private boolean spelt = true;

    private OpText(String name) {
        this.name = name;
    }

    static OpText of(String name) {
        return new OpText(name);
    }

    static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    /** Throws an error that names the range, unless the value is in it. */
    static double require(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    "the " + what + " must be from " + plain(least) + " to " + plain(most) + ", was " + plain(value));
        }
        return value;
    }

    OpText number(String what, double value, double least, double most) {
        return add(plain(require(what, value, least, most)));
    }

    /** A whole number that may have any value, such as a seed or an offset. */
    OpText whole(int value) {
        return add(String.valueOf(value));
    }

    OpText numbers(String what, double[] values, double least, double most) {
        return add(Arrays.stream(values)
                .mapToObj(value -> plain(require(what, value, least, most)))
                .collect(Collectors.joining(":")));
    }

    OpText word(Enum<?> constant) {
        return add(Arguments.word(constant));
    }

    OpText color(int argb) {
        return add(Colors.format(argb));
    }

    OpText rect(Rect rect) {
        return whole(rect.left()).whole(rect.top()).whole(rect.width()).whole(rect.height());
    }

    /** Any text, quoted if need be. */
    OpText string(String text) {
        return add(quoted(text));
    }

    /** Spelt only on demand, since it may hold all of an image's pixels. */
    OpText image(Operand image) {
        requireNonNull(image, "image");
        image.file().ifPresent(files::add);
        arguments.add(() -> quoted(image.text()));
        return this;
    }

    /** Must come last. If the op has no text, neither has this one. */
    OpText op(Op op) {
        spelt = op instanceof NamedOp || op.text().isPresent();
        files.addAll(Foreseeable.filesOf(op));
        arguments.add(() -> op.text().orElseThrow());
        return this;
    }

    /** For an op that changes the size, so that a batch can set memory aside. */
    OpText makes(UnaryOperator<Footprint> footprint) {
        result = footprint;
        return this;
    }

    /** For an op that makes pixels of this type, if only on the way. */
    OpText makes(PixelType type) {
        return makes(source -> source.withType(type));
    }

    /** The op of this text that does {@code work}. */
    Op does(Op work) {
        List<Supplier<String>> all = List.copyOf(arguments);
        return !spelt
                ? work
                : new NamedOp(
                        () -> all.isEmpty()
                                ? name
                                : all.stream().map(Supplier::get).collect(Collectors.joining(",", name + "=", "")),
                        work,
                        files,
                        result);
    }

    private OpText add(String argument) {
        arguments.add(() -> argument);
        return this;
    }

    static String quoted(String text) {
        if (!text.isEmpty()
                && text.equals(text.strip())
                && text.chars().noneMatch(c -> ",\"'\n\r\u00A0".indexOf(c) >= 0)) {
            return text;
        }
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}

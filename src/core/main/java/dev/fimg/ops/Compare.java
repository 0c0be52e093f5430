package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.paint.Canvas;
import dev.fimg.ops.internal.paint.Comparison;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Compares pixels. The ops give a {@link PixelType#INDEXED1} image that is white (1) where the relation holds, and
 * black (0) elsewhere. Brightness is the Rec. 709 luma, multiplied by alpha.
 */
public final class Compare {
    /** What is asked of each pixel. None holds for NaN. */
    public enum Relation {
        /** It has the same brightness as a number, or the same samples as a pixel. Invisible pixels are all equal. */
        EQUAL,
        /** It is darker. */
        LESS,
        /** It is brighter. */
        GREATER
    }

    private enum Scale {
        LEVEL,
        STORED
    }

    private static final Pattern NUMBER = Pattern.compile("[+-]?\\.?\\d[\\d.]*([eE][+-]?\\d+)?");

    static final List<OpSyntax> SYNTAX = List.of(new OpSyntax(
            "compare=equal|less|greater,IMAGE|LEVEL|VALUE,stored",
            "White where a pixel compares so with an image, a level or a stored value",
            "compare=greater,other.png",
            Compare::read));

    private Compare() {}

    /** Compares with an image of the same size. If their depths differ, the shallower is converted. */
    public static Op toImage(Relation relation, Operand image) {
        String name = image.toString();
        // A file's name must not read back as a level.
        Operand spelt = NUMBER.matcher(name).matches() ? Operand.of(Path.of(".", name)) : image;
        return OpText.of("compare")
                .word(relation)
                .image(spelt)
                .does(Blend.with(image, (source, other) -> Comparison.of(source, relation, other)));
    }

    /** Compares with a level from 0 (black) to 255 (white), whatever the depth. */
    public static Op toLevel(Relation relation, double level) {
        return OpText.of("compare")
                .word(relation)
                .number("level", level, 0, 255)
                .does(source -> Comparison.of(
                        source, relation, SampleType.of(source.type()).ofLevel(level)));
    }

    /** Compares with a number as samples store it, for images that hold counts or measurements. */
    public static Op toValue(Relation relation, double value) {
        return OpText.of("compare")
                .word(relation)
                .number("value", Draw.finite(value), value, value)
                .word(Scale.STORED)
                .does(source -> Comparison.of(source, relation, value));
    }

    /** Whether the widths and the heights agree. */
    public static boolean sameSize(Bitmap one, Bitmap other) {
        return one.width() == other.width() && one.height() == other.height();
    }

    /** Whether size, type, palette and every bit of every pixel agree. Metadata does not count. */
    public static boolean identical(Bitmap one, Bitmap other) {
        return sameSize(one, other) && Canvas.storedAlike(one, other) && Comparison.sameBits(one, other);
    }

    private static Op read(Arguments arguments) {
        Relation relation = arguments.nextOf("relation", Relation.class);
        String other = arguments.next("image or level");
        if (!NUMBER.matcher(other).matches()) {
            return toImage(relation, Operand.parse(other));
        }
        double number = new Arguments(other).nextDouble("level");
        return arguments.nextOf("scale", Scale.LEVEL) == Scale.LEVEL
                ? toLevel(relation, number)
                : toValue(relation, number);
    }
}

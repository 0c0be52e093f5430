package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.Point;
import dev.fimg.image.Rect;
import dev.fimg.ops.internal.paint.Ink;
import dev.fimg.ops.internal.paint.Painter;
import dev.fimg.ops.internal.paint.Painter.Stroke;
import dev.fimg.ops.internal.paint.PixelSet;
import dev.fimg.ops.internal.paint.Shapes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills, and draws shapes of whole pixels, without smoothing. They are clipped to the image, however far they reach.
 *
 * <p>A shape of a translucent colour is laid over each of its pixels once. An outline grows inwards as it thickens. A
 * grey image gains colour if it needs to, and an indexed one stays so if its palette has the colour.
 */
public final class Draw {
    /** The thickness of an outline that fills any shape. */
    public static final int FILLED = Integer.MAX_VALUE;

    private static final int THICKEST_LINE = 1_000_000;
    private static final Rect EVERYWHERE = new Rect(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** An op that draws one thing. {@link Draw#all} draws many on a single copy of the image. */
    public static final class Shape implements Op {
        private final Stroke stroke;
        private final Op op;

        private Shape(OpText text, PixelSet shape, Ink ink) {
            stroke = new Stroke(shape, ink);
            op = text.does(source -> Painter.paint(source, List.of(stroke)));
        }

        @Override
        public Bitmap applyTo(Bitmap source) {
            return op.applyTo(source);
        }

        @Override
        public Optional<String> text() {
            return op.text();
        }

        @Override
        @SuppressWarnings("exports")
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape && op.equals(shape.op);
        }

        @Override
        public int hashCode() {
            return op.hashCode();
        }

        @Override
        public String toString() {
            return op.toString();
        }
    }

    private static final List<OpSyntax> SHAPES = List.of(
            new OpSyntax(
                    "fill=COLOR[,LEFT,TOP,WIDTH,HEIGHT]",
                    "Set all pixels, or a rectangle, to a colour and its alpha",
                    "fill=navy,20,10,80,60",
                    arguments -> {
                        int color = arguments.nextColor("colour");
                        return arguments.hasNext() ? fill(color, arguments.nextRect()) : fill(color);
                    }),
            new OpSyntax(
                    "fill-value=VALUE[,LEFT,TOP,WIDTH,HEIGHT]",
                    "Store a number in all samples, or in a rectangle",
                    "fill-value=15,20,10,80,60",
                    arguments -> {
                        double value = arguments.nextDouble("value");
                        return arguments.hasNext() ? fillValue(value, arguments.nextRect()) : fillValue(value);
                    }),
            new OpSyntax(
                    "point=X,Y,COLOR[,THICKNESS]",
                    "Draw a pixel, or a round dot",
                    "point=40,30,red,5",
                    arguments -> point(
                            Region.nextPoint(arguments),
                            arguments.nextColor("colour"),
                            arguments.nextInt("thickness", 1))),
            new OpSyntax(
                    "line=X1,Y1,X2,Y2,COLOR[,THICKNESS]",
                    "Draw a line",
                    "line=10,10,150,90,red,3",
                    arguments -> line(
                            Region.nextPoint(arguments),
                            Region.nextPoint(arguments),
                            arguments.nextColor("colour"),
                            arguments.nextInt("thickness", 1))),
            new OpSyntax(
                    "rectangle=LEFT,TOP,WIDTH,HEIGHT,COLOR[,THICKNESS|filled]",
                    "Draw a rectangle",
                    "rectangle=20,10,80,60,yellow,2",
                    arguments ->
                            rectangle(arguments.nextRect(), arguments.nextColor("colour"), nextThickness(arguments))),
            new OpSyntax(
                    "circle=X,Y,RADIUS,COLOR[,THICKNESS|filled]",
                    "Draw a circle",
                    "circle=80,60,40,#ff000080,filled",
                    arguments -> circle(
                            Region.nextPoint(arguments),
                            arguments.nextInt("radius"),
                            arguments.nextColor("colour"),
                            nextThickness(arguments))),
            new OpSyntax(
                    "ellipse=LEFT,TOP,WIDTH,HEIGHT,COLOR[,THICKNESS|filled]",
                    "Draw the ellipse that fits a rectangle",
                    "ellipse=20,30,120,60,white,3",
                    arguments ->
                            ellipse(arguments.nextRect(), arguments.nextColor("colour"), nextThickness(arguments))));

    static final List<OpSyntax> SYNTAX = Stream.concat(
                    SHAPES.stream(),
                    Stream.of(new OpSyntax(
                            "draw=SHAPE[;SHAPE...]",
                            "Draw several shapes and fills in one pass",
                            "draw=line=0,0,90,60,red;circle=90,60,20,blue",
                            Draw::readAll)))
            .toList();

    private Draw() {}

    /** Sets every pixel to a colour. Nothing is blended: a translucent colour makes the image translucent. */
    public static Shape fill(int color) {
        return new Shape(OpText.of("fill").color(color), Shapes.rectangle(EVERYWHERE, FILLED), new Ink.Color(color, 1));
    }

    /** Sets the pixels of a rectangle to a colour, with its alpha. */
    public static Shape fill(int color, Rect rect) {
        return new Shape(
                OpText.of("fill").color(color).rect(rect), Shapes.rectangle(rect, FILLED), new Ink.Color(color, 1));
    }

    /**
     * Stores a number in every sample, as {@link Bitmap#setSample} does, and keeps the type. Alpha becomes opaque, and
     * an imaginary part zero. In an indexed image the number is an index.
     */
    public static Shape fillValue(double value) {
        return new Shape(valueText(value), Shapes.rectangle(EVERYWHERE, FILLED), new Ink.Value(value));
    }

    /** Stores a number in the samples of a rectangle. */
    public static Shape fillValue(double value, Rect rect) {
        return new Shape(valueText(value).rect(rect), Shapes.rectangle(rect, FILLED), new Ink.Value(value));
    }

    /** A round dot that is {@code thickness} pixels across. */
    public static Shape point(Point place, int color, int thickness) {
        OpText text = OpText.of("point")
                .whole(place.x())
                .whole(place.y())
                .color(color)
                .number("thickness", thickness, 1, THICKEST_LINE);
        return new Shape(text, Shapes.line(place, place, thickness), Ink.over(color));
    }

    /** A line that includes both its ends. A thin one has a pixel for each step, and a thick one has round ends. */
    public static Shape line(Point from, Point to, int color, int thickness) {
        OpText text = OpText.of("line")
                .whole(from.x())
                .whole(from.y())
                .whole(to.x())
                .whole(to.y())
                .color(color)
                .number("thickness", thickness, 1, THICKEST_LINE);
        return new Shape(text, Shapes.line(from, to, thickness), Ink.over(color));
    }

    /** A rectangle, outlined or {@link #FILLED}. */
    public static Shape rectangle(Rect rect, int color, int thickness) {
        return outline(OpText.of("rectangle").rect(rect), Shapes.rectangle(rect, thickness), color, thickness);
    }

    /** A circle that is {@code 2 * radius + 1} pixels across, outlined or {@link #FILLED}. */
    public static Shape circle(Point center, int radius, int color, int thickness) {
        OpText text = OpText.of("circle")
                .whole(center.x())
                .whole(center.y())
                .number("radius", radius, 0, Integer.MAX_VALUE - 1);
        return outline(text, Shapes.circle(center, radius, thickness), color, thickness);
    }

    /** The pixels whose centres are in the ellipse that fits a rectangle, outlined or {@link #FILLED}. */
    public static Shape ellipse(Rect bounds, int color, int thickness) {
        return outline(OpText.of("ellipse").rect(bounds), Shapes.ellipse(bounds, thickness), color, thickness);
    }

    /** Draws the shapes in order, and copies the image only once. */
    public static Op all(List<Shape> shapes) {
        List<Shape> own = List.copyOf(shapes);
        List<Stroke> strokes = own.stream().map(shape -> shape.stroke).toList();
        return new NamedOp(
                () -> own.stream()
                        .map(shape -> shape.text().orElseThrow())
                        .collect(Collectors.joining(";", "draw=", "")),
                source -> Painter.paint(source, strokes));
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the value must be a finite number, was " + value);
        }
        return value;
    }

    private static OpText valueText(double value) {
        return OpText.of("fill-value").number("value", finite(value), value, value);
    }

    private static Shape outline(OpText text, PixelSet shape, int color, int thickness) {
        text.color(color);
        return new Shape(
                thickness == FILLED ? text.string("filled") : text.number("thickness", thickness, 1, FILLED),
                shape,
                Ink.over(color));
    }

    private static int nextThickness(Arguments arguments) {
        String word = arguments.isGiven() ? arguments.next("thickness") : "";
        return word.equalsIgnoreCase("filled") ? FILLED : new Arguments(word).nextInt("thickness", 1);
    }

    private static Op readAll(Arguments arguments) {
        StringJoiner text = new StringJoiner(",");
        while (arguments.hasNext()) {
            text.add(arguments.next("shape"));
        }
        return all(Stream.of(text.toString().split(";", -1))
                .filter(shape -> !shape.isBlank())
                .map(Draw::readShape)
                .toList());
    }

    private static Shape readShape(String text) {
        String name = text.split("=", 2)[0].strip();
        List<String> names = SHAPES.stream().map(OpSyntax::name).toList();
        if (!names.contains(name.toLowerCase(Locale.ROOT).replace('_', '-'))) {
            throw new IllegalArgumentException("'" + name + "' is not a shape; use " + String.join(", ", names));
        }
        return (Shape) Ops.parse(text);
    }
}

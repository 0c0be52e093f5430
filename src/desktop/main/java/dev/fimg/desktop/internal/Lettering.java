package dev.fimg.desktop.internal;

import dev.fimg.desktop.BufferedImages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Blend;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Gravity;
import dev.fimg.ops.Operand;
import dev.fimg.ops.Region;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws text on a clear layer no larger than the text, and lays that over the image at the image's own depth. */
public final class Lettering {
    private record Coat(Shape shape, int argb) {}

    private Lettering() {}

    public static Bitmap write(Bitmap source, TextSettings settings) {
        if (settings.text().isBlank()) {
            return source.copy();
        }
        List<Coat> coats = coats(settings, source.width(), source.height());
        Rectangle area = coats.stream()
                .map(coat -> coat.shape.getBounds())
                .reduce(Rectangle::union)
                .orElseThrow()
                .intersection(new Rectangle(source.width(), source.height()));
        // Text outside the image gives the same type as text inside it, as the frames of one file need.
        area = area.isEmpty() ? new Rectangle(1, 1) : area;
        double opacity = settings.number("opacity", 1);
        try (Bitmap layer = paint(coats, area)) {
            return isGrey(source) && coats.stream().allMatch(coat -> isGrey(coat.argb))
                    ? layGrey(source, layer, area, opacity)
                    : source.apply(Blend.composite(Operand.of(layer), area.x, area.y, opacity));
        }
    }

    /** What is painted, from the back, in the image's coordinates. */
    private static List<Coat> coats(TextSettings settings, int width, int height) {
        double size = settings.size(Math.min(width, height));
        Font font = Fonts.of(settings, size);
        Gravity gravity = settings.constant("gravity", Gravity.SOUTH_EAST);
        boolean boxed = settings.get("background").isPresent();
        double border = settings.number("outline-width", settings.get("outline").isPresent() ? size / 16 : 0);
        double padding = border + (boxed ? size / 4 : 0);
        double angle = Math.toRadians(settings.number("angle", 0));
        boolean centered = gravity.horizontal() == 0.5;
        double x = settings.number("x", centered ? 0 : size / 2);
        double y = settings.number("y", gravity.vertical() == 0.5 ? 0 : size / 2);
        double margins = centered ? 2 * Math.abs(x) + size : x + Math.max(0, Math.min(x, size / 2));
        double widest = angle == 0 ? width - margins - 2 * padding : Float.MAX_VALUE;

        TextBlock block = TextBlock.of(settings.text(), font, widest, gravity.horizontal());
        Rectangle2D box = new Rectangle2D.Double(
                -padding,
                -padding,
                Math.ceil(block.box().getWidth() + 2 * padding),
                Math.ceil(block.box().getHeight() + 2 * padding));
        AffineTransform place = AffineTransform.getRotateInstance(angle);
        Rectangle2D turned = place.createTransformedShape(box).getBounds2D();
        place.preConcatenate(AffineTransform.getTranslateInstance(
                position(width - turned.getWidth(), gravity.horizontal(), x) - turned.getX(),
                position(height - turned.getHeight(), gravity.vertical(), y) - turned.getY()));

        List<Coat> coats = new ArrayList<>();
        if (boxed) {
            coats.add(new Coat(place.createTransformedShape(box), settings.color("background", 0)));
        }
        Shape letters = place.createTransformedShape(block.letters());
        if (border > 0) {
            BasicStroke pen = new BasicStroke((float) (2 * border), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            coats.add(new Coat(pen.createStrokedShape(letters), settings.color("outline", Colors.BLACK)));
        }
        coats.add(new Coat(letters, settings.color("color", Colors.BLACK)));
        return coats;
    }

    /** A whole pixel, so that a box has sharp edges. */
    private static double position(double spare, double share, double offset) {
        return Math.rint(spare * share + (share == 1 ? -offset : offset));
    }

    private static Bitmap paint(List<Coat> coats, Rectangle area) {
        BufferedImage layer = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = layer.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.translate(-area.x, -area.y);
            for (Coat coat : coats) {
                graphics.setColor(new Color(coat.argb, true));
                graphics.fill(coat.shape);
            }
        } finally {
            graphics.dispose();
        }
        return BufferedImages.toBitmap(layer);
    }

    /** There is no type for grey with alpha, so compositing would give the image colour. A mask does not. */
    private static Bitmap layGrey(Bitmap source, Bitmap layer, Rectangle area, double opacity) {
        try (Bitmap levels = Bitmap.allocate(area.width, area.height, PixelType.GREY8);
                Bitmap mask = Bitmap.allocate(area.width, area.height, PixelType.GREY16)) {
            int[] row = new int[area.width];
            short[] shares = new short[area.width];
            for (int y = 0; y < area.height; y++) {
                layer.readRows(y, 1, row);
                for (int x = 0; x < row.length; x++) {
                    shares[x] = (short) Math.round((row[x] >>> 24) * 257 * opacity);
                }
                levels.writeRows(y, 1, row);
                mask.writeRows(y, 1, ChannelOrder.GREY, shares);
            }
            try (Bitmap patch = source.apply(
                    Geometry.crop(area.x, area.y, area.width, area.height),
                    Convert.to(source.type().isIndexed() ? PixelType.GREY8 : source.type()),
                    Region.masked(Operand.of(mask), covered -> levels.copy()))) {
                return source.apply(Blend.paste(Operand.of(patch), area.x, area.y));
            }
        }
    }

    private static boolean isGrey(Bitmap bitmap) {
        return bitmap.type().channels() == 1
                && bitmap.palette().map(Lettering::isGrey).orElse(true);
    }

    private static boolean isGrey(Palette palette) {
        return !palette.hasAlpha() && IntStream.of(palette.toArray()).allMatch(Lettering::isGrey);
    }

    private static boolean isGrey(int argb) {
        return (argb & 0xFFFFFF) == (argb & 0xFF) * 0x010101;
    }
}

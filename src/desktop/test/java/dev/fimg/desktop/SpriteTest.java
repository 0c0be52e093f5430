package dev.fimg.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Anchor;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

class SpriteTest {
    private final Picture picture = Picture.take(Samples.noise(10, 6, PixelType.RGB8, 3));
    private final Sprite sprite = sprite(picture);

    private static Sprite sprite(Picture picture) {
        try (Bitmap bitmap = Samples.of(picture)) {
            return Sprite.of(bitmap);
        }
    }

    /** Only {@code area} is drawn on, and its pixels count from its own corner. */
    private static void assertDraws(Consumer<Graphics2D> drawing, Rect area, IntBinaryOperator expected) {
        BufferedImage canvas = new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = canvas.createGraphics();
        drawing.accept(g);
        g.dispose();
        Picture wanted = Picture.of(
                40,
                40,
                (x, y) -> area.intersection(new Rect(x, y, 1, 1)).isPresent()
                        ? expected.applyAsInt(x - area.left(), y - area.top())
                        : 0);
        assertThat(Picture.of(canvas).maxDifference(wanted)).isLessThanOrEqualTo(1);
    }

    private static Graphics2D crisp(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        return g;
    }

    @Test
    void theAnchorLandsOnThePosition() {
        assertDraws(g -> sprite.draw(g, 3, 4), new Rect(3, 4, 10, 6), picture::at);
        assertDraws(g -> sprite.withAnchor(Anchor.CENTER).draw(g, 20, 20), new Rect(15, 17, 10, 6), picture::at);
        assertDraws(
                g -> sprite.withAnchor(Anchor.pixels(2, 1)).draw(crisp(g), 5, 5, 20, 18),
                new Rect(3, 4, 20, 18),
                (x, y) -> picture.at(x / 2, y / 3));
    }

    @Test
    void aPartIsScaledAndAnchoredByItsOwnSize() {
        Sprite part = sprite.withAnchor(Anchor.fraction(1, 1)).withPart(new Rect(2, 1, 4, 3));
        assertDraws(
                g -> part.draw(crisp(g), 30, 30, 12, 6),
                new Rect(18, 24, 12, 6),
                (x, y) -> picture.at(2 + x / 3, 1 + y / 2));
    }

    @Test
    void aPartTakesNoColourFromBesideIt() {
        Sprite one = sprite.withPart(new Rect(4, 3, 1, 1));
        assertDraws(g -> one.draw(g, 0, 0, 20, 20), new Rect(0, 0, 20, 20), (x, y) -> picture.at(4, 3));
    }

    @Test
    void whatIsOutsideTheBitmapIsLeftAlone() {
        assertDraws(g -> sprite.withPart(new Rect(-2, -3, 30, 30)).draw(g, 1, 1), new Rect(3, 4, 10, 6), picture::at);
        assertDraws(g -> sprite.withPart(new Rect(50, 0, 5, 5)).draw(g, 0, 0), new Rect(0, 0, 1, 1), (x, y) -> 0);
        assertDraws(g -> sprite.draw(g, 0, 0, 0, 5), new Rect(0, 0, 1, 1), (x, y) -> 0);
    }

    @Test
    void itMirrorsAndFollowsTheTransform() {
        assertDraws(g -> sprite.draw(g, 10, 0, -10, 6), new Rect(0, 0, 10, 6), (x, y) -> picture.at(9 - x, y));
        assertDraws(
                g -> {
                    g.translate(20, 20);
                    g.rotate(Math.PI / 2);
                    sprite.withAnchor(Anchor.CENTER).draw(g, 0, 0);
                },
                new Rect(17, 15, 6, 10),
                (x, y) -> picture.at(y, 5 - x));
    }

    @Test
    void shrinkingAveragesEveryPixelAndIgnoresHiddenColours() {
        Sprite lines = sprite(Picture.of(256, 256, (x, y) -> x % 4 == 0 ? 0xFFFF0000 : 0x0000FF00));
        assertDraws(g -> lines.draw(g, 0, 0, 16, 16), new Rect(0, 0, 16, 16), (x, y) -> 0x40FF0000);
    }

    @Test
    void aSizeMustBeFinite() {
        Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        assertThatIllegalArgumentException().isThrownBy(() -> sprite.draw(g, 0, 0, Double.NaN, 1));
    }
}

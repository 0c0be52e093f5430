import dev.fimg.Fimg;
import dev.fimg.desktop.Figure;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.ops.Draw;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Shows an image, and prints and marks each point that you click, until you close the window.
 *
 * <pre>java -cp "$(./fimg classpath)" examples/PickPoints.java photo.jpg</pre>
 */
final class PickPoints {
    private static final int GREEN = 0xFF00FF00;

    public static void main(String[] args) throws InterruptedException {
        if (args.length != 1) {
            System.err.println("usage: PickPoints IMAGE");
            System.exit(2);
        }
        try (Bitmap image = Fimg.load(Path.of(args[0]), LoadOptions.defaults().withType(PixelType.RGB8));
                Figure figure = Figure.show(image, "Click points, then close the window")) {
            List<Draw.Shape> marks = new ArrayList<>();
            for (Optional<Point> click = figure.awaitClick(); click.isPresent(); click = figure.awaitClick()) {
                Point point = click.get();
                System.out.println(point.x() + " " + point.y());
                marks.add(Draw.circle(point, 8, GREEN, 3));
                try (Bitmap marked = image.apply(Draw.all(marks))) {
                    figure.draw(marked);
                }
            }
        } catch (IOException e) {
            Figure.showError(e);
            System.exit(1);
        }
    }
}

package dev.fimg.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.awt.AWTException;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs with a window, known only by what is on the screen. */
class OnScreenTest {
    private static final Picture PICTURE = Picture.of(120, 90, (x, y) -> 0xFF0000C3 | (x << 16) | (y << 8));

    @TempDir
    Path folder;

    private final Robot robot;
    private final Point corner = new Point();
    private CompletableFuture<Program.Run> running = new CompletableFuture<>();

    OnScreenTest() throws AWTException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display; tests/run gives one");
        robot = new Robot();
    }

    @BeforeEach
    void writePicture() throws IOException {
        try (Bitmap bitmap = Samples.of(PICTURE)) {
            Fimg.save(bitmap, folder.resolve("a.png"));
        }
        robot.mouseMove(0, 0);
    }

    private void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (!condition.getAsBoolean()) {
            assertThat(!running.isDone() && System.nanoTime() - end < 0)
                    .as(() -> "waiting for " + what
                            + (running.isDone() ? ": " + running.join().err() : ""))
                    .isTrue();
            robot.delay(50);
        }
    }

    private void start(Program program) {
        running = CompletableFuture.supplyAsync(program.in(folder)::run);
        await("the picture", this::findPicture);
    }

    private boolean findPicture() {
        BufferedImage screen = robot.createScreenCapture(
                new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
        for (int y = 0; y + PICTURE.height() <= screen.getHeight(); y++) {
            for (int x = 0; x + PICTURE.width() <= screen.getWidth(); x++) {
                if (screen.getRGB(x, y) == PICTURE.at(0, 0)) {
                    corner.setLocation(x, y);
                    return Picture.of(screen.getSubimage(x, y, PICTURE.width(), PICTURE.height()))
                                    .maxDifference(PICTURE)
                            == 0;
                }
            }
        }
        return false;
    }

    private int colorAt(int x, int y) {
        return robot.getPixelColor(corner.x + x, corner.y + y).getRGB();
    }

    /** The window may not have the keyboard yet, so the key is repeated. */
    private Program.Run quit() {
        robot.mouseMove(corner.x, corner.y);
        await("the end", () -> {
            robot.keyPress(KeyEvent.VK_Q);
            robot.keyRelease(KeyEvent.VK_Q);
            return running.copy()
                            .completeOnTimeout(null, 200, TimeUnit.MILLISECONDS)
                            .join()
                    != null;
        });
        return running.join();
    }

    @Test
    void pickPointsPrintsAndMarksEachClick() {
        start(Example.of("PickPoints", "a.png"));
        for (Point point : new Point[] {new Point(30, 20), new Point(100, 70)}) {
            robot.mouseMove(corner.x + point.x, corner.y + point.y);
            await("cross-hairs", () -> colorAt(point.x, 0) != PICTURE.at(point.x, 0));
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            await("the mark", () -> colorAt(point.x + 7, point.y + 2) == 0xFF00FF00);
        }
        Program.Run run = quit();
        assertThat(run.out()).isEqualTo("30 20\n100 70\n");
        assertThat(run.status()).isZero();
    }

    @Test
    void fimgViewShowsStdin() throws IOException {
        start(Program.of(Program.ROOT.resolve("fimg"), "view", "-").input(Files.readAllBytes(folder.resolve("a.png"))));
        Program.Run run = quit();
        assertThat(run.err()).doesNotContain("stdin");
        assertThat(run.status()).isZero();
    }
}

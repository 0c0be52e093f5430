package dev.fimg.desktop;

import static dev.fimg.desktop.Desk.awaitText;
import static dev.fimg.desktop.Desk.eventually;
import static dev.fimg.desktop.Desk.inBackground;
import static dev.fimg.desktop.Desk.resultOf;
import static java.awt.event.KeyEvent.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.Diagnostics;
import dev.fimg.Fimg;
import dev.fimg.batch.Input;
import dev.fimg.batch.Sandbox;
import dev.fimg.format.Encoding;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.testing.Misbehaving;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.awt.AWTException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewerTest {
    private static final Picture RED = plain(0xFFFF0000, 48);
    private static final Picture GREEN = plain(0xFF00FF00, 48);
    private static final Picture BLUE = plain(0xFF0000FF, 48);
    private static final Duration LONG_WAIT = Duration.ofMinutes(10);

    @TempDir
    Path folder;

    private final Desk desk;

    ViewerTest() throws AWTException {
        desk = new Desk();
    }

    @AfterEach
    void nothingIsLeft() {
        Desk.closeWindows();
        eventually(() -> {
            assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().equals("fimg-viewer"));
            assertThat(Diagnostics.liveBitmaps()).isZero();
        });
    }

    private static Picture plain(int color, int size) {
        return Picture.of(size, size, (x, y) -> color);
    }

    private Path write(String name, Picture... pages) throws IOException {
        return write(name, 0, List.of(), pages);
    }

    private Path write(String name, int plays, List<Duration> delays, Picture... pages) throws IOException {
        Path file = folder.resolve(name);
        Encoding encoding = name.endsWith(".webp") ? Encoding.webp().withLossless(true) : Encoding.automatic();
        Fimg.savePages(Sink.of(file), encoding, writer -> {
            for (int i = 0; i < pages.length; i++) {
                try (Bitmap page = Samples.of(pages[i])) {
                    if (!delays.isEmpty()) {
                        page.metadata().setFrameDelay(delays.get(i));
                        page.metadata().setLoopCount(plays);
                    }
                    writer.add(page);
                }
            }
        });
        return file;
    }

    private List<IOException> quit(FutureTask<List<IOException>> running) throws Exception {
        desk.press(VK_Q);
        return resultOf(running);
    }

    @Test
    void itGoesThroughAFolderAndPastAFileThatItCannotRead() throws Exception {
        write("a.png", RED);
        Files.writeString(folder.resolve("b.png"), "no picture");
        write("c.bmp", BLUE);
        Files.writeString(folder.resolve("notes.txt"), "stray");
        FutureTask<List<IOException>> running = inBackground(Viewer.of(Input.find(folder))::run);
        desk.awaitPicture(RED, 0);
        awaitText("caption", "1/3  ·  a.png  ·  PNG 48 × 48");
        assertThat(Desk.text("zoom")).isEqualTo("100%");
        desk.press(VK_RIGHT);
        awaitText("notice", "b.png: not an image");
        desk.press(VK_RIGHT);
        desk.awaitPicture(BLUE, 0);
        desk.press(VK_RIGHT);
        desk.awaitPicture(RED, 0);
        desk.press(VK_LEFT);
        desk.awaitPicture(BLUE, 0);
        desk.press(VK_F1);
        awaitText("notice", "next, previous file");
        desk.press(VK_ESCAPE);
        desk.press(VK_HOME);
        desk.awaitPicture(RED, 0);
        assertThat(quit(running)).singleElement().asString().contains("b.png");
    }

    @Test
    void pagesTurnAndAnIconOpensAtItsLargestEntry() throws Exception {
        write("a.tif", RED, GREEN, BLUE);
        write("b.ico", plain(0xFFFF0000, 16), GREEN, plain(0xFF0000FF, 32));
        FutureTask<List<IOException>> running = inBackground(Viewer.of(Input.find(folder))::run);
        awaitText("caption", "page 1 of 3");
        desk.press(VK_DOWN);
        desk.awaitPicture(GREEN, 0);
        desk.press(VK_UP);
        desk.press(VK_PAGE_UP);
        desk.awaitPicture(BLUE, 0);
        desk.press(VK_END);
        awaitText("caption", "page 2 of 3  ·  ICO 48 × 48");
        assertThat(quit(running)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gif", "a.webp"})
    void anAnimationKeepsEachFramesDelayAndPausesAndSteps(String name) throws Exception {
        Path file = write(name, 0, List.of(Duration.ofMillis(20), LONG_WAIT, Duration.ofMillis(20)), RED, GREEN, BLUE);
        try (Sandbox sandbox = Sandbox.start(Sandbox.Options.shared())) {
            FutureTask<List<IOException>> running =
                    inBackground(Viewer.of(Input.find(file)).withSandbox(sandbox)::run);
            desk.awaitPicture(GREEN, 0);
            desk.press(VK_SPACE);
            awaitText("caption", "frame 2 of 3, paused");
            desk.press(VK_DOWN);
            awaitText("caption", "frame 3 of 3, paused");
            desk.awaitPicture(BLUE, 0);
            desk.press(VK_SPACE);
            awaitText("caption", "frame 2 of 3  ·");
            assertThat(quit(running)).isEmpty();
        }
    }

    @Test
    void anAnimationEndsAfterItsPlaysAndNoSoonerThanItsDelaysAllow() throws Exception {
        Path file = write("a.gif", 3, List.of(Duration.ZERO, Duration.ofMillis(50)), RED, GREEN);
        long start = System.nanoTime();
        FutureTask<List<IOException>> running = inBackground(Viewer.of(Input.find(file))::run);
        awaitText("caption", "frame 2 of 2, paused");
        // A delay of 0 counts as 100 ms. Only the lower bound holds on a busy machine.
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(400));
        desk.awaitPicture(GREEN, 0);
        assertThat(quit(running)).isEmpty();
    }

    @Test
    void aStreamCanBeSeenAgainAndLimitsHold() throws Exception {
        Source stream = Source.of(new ByteArrayInputStream(Files.readAllBytes(write("a.png", RED))));
        Viewer viewer = Viewer.of(List.of(Input.of(stream), Input.of(Source.of(write("b.png", plain(-1, 100))))))
                .withOptions(LoadOptions.defaults().withLimits(Limits.defaults().withMaxPixels(5000)));
        FutureTask<List<IOException>> running = inBackground(viewer::run);
        desk.awaitPicture(RED, 0);
        desk.press(VK_RIGHT);
        awaitText("notice", "b.png");
        desk.press(VK_LEFT);
        desk.awaitPicture(RED, 0);
        assertThat(quit(running)).singleElement().isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aFileThatNeverArrivesHoldsUpNeitherTheNextNorAnInterrupt() throws Exception {
        try (PipedOutputStream silent = new PipedOutputStream()) {
            Input stuck = Input.of(Source.of(new PipedInputStream(silent)));
            FutureTask<List<IOException>> running =
                    inBackground(Viewer.of(List.of(stuck, Input.of(Source.of(write("a.png", RED)))))::run);
            awaitText("notice", "Loading");
            desk.press(VK_RIGHT);
            desk.awaitPicture(RED, 0);
            running.cancel(true);
            eventually(() -> assertThat(Desk.windows()).isEmpty());
        }
    }

    @Test
    void aDecoderThatCrashesCostsOneFileOrPage() throws Exception {
        List<Input> inputs = List.of(
                Input.of(Source.of(Files.writeString(folder.resolve("bad"), "MISBEHAVE crash"))),
                Input.of(Source.of(write("a.png", RED))),
                Input.of(Source.of(Files.writeString(folder.resolve("late"), "MISBEHAVE pages good crash good"))));
        try (Sandbox sandbox = Sandbox.start(Misbehaving.in(Sandbox.Options.shared(), folder))) {
            FutureTask<List<IOException>> running =
                    inBackground(Viewer.of(inputs).withSandbox(sandbox)::run);
            awaitText("notice", "the decoder crashed");
            desk.press(VK_RIGHT);
            desk.awaitPicture(RED, 0);
            desk.press(VK_RIGHT);
            awaitText("caption", "page 1 of 3");
            desk.press(VK_DOWN);
            awaitText("notice", "late: the decoder crashed");
            desk.press(VK_DOWN);
            awaitText("caption", "page 3 of 3  ·  MISBEHAVING");
            assertThat(quit(running)).hasSize(2);
        }
    }

    @Test
    void aFolderWithoutImagesIsRefused() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "stray");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Viewer.of(Input.find(folder)))
                .withMessageContaining("no image");
    }
}

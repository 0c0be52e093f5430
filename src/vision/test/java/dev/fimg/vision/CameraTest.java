package dev.fimg.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class CameraTest {
    private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

    @TempDir
    Path folder;

    /** A number that no camera has. */
    static int absentDevice() {
        return IntStream.iterate(90, number -> number + 1)
                .filter(number -> Files.notExists(Path.of("/dev/video" + number)))
                .findFirst()
                .orElseThrow();
    }

    private static List<Thread> grabbers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("fimg-camera"))
                .toList();
    }

    private Path video(int rate, int frames) throws IOException {
        return Video.of(75, 50, rate, frames).write(folder.resolve("clip.avi"));
    }

    /** Its second frame is due in an hour, so the test decides what happens until then. */
    private Camera stalled() throws IOException {
        byte[] bytes = Video.of(75, 50, 1, 2).bytes("MJPG", false);
        int timeScale = 128;
        bytes[timeScale + 1] = 14;
        Camera camera = Camera.open(Files.write(folder.resolve("slow.avi"), bytes));
        camera.start();
        return camera;
    }

    @AfterEach
    void noThreadIsLeft() {
        assertThat(grabbers()).isEmpty();
    }

    @Test
    void readGivesEveryFrameUprightAndInItsColours() throws IOException {
        try (Camera camera = Camera.open(video(25, 5))) {
            for (int number = 0; number < 5; number++) {
                assertThat(camera.hasEnded()).isFalse();
                try (Bitmap frame = camera.read().orElseThrow()) {
                    assertThat(frame).hasToString("Bitmap[75x50 RGB8]");
                    assertThat(Picture.of(frame).meanDifference(Video.frame(75, 50, number)))
                            .isLessThan(8);
                    assertThat(Video.numberOf(frame)).isEqualTo(number);
                }
            }
            assertThat(camera.read()).isEmpty();
            assertThat(camera.read()).isEmpty();
            assertThat(camera.hasEnded()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"75, 50", "40, 40", "150, 60"})
    void framesCoverTheSizeAskedFor(int width, int height) throws Exception {
        try (Camera camera = Camera.open(video(1000, 1), width, height)) {
            camera.start();
            try (Bitmap frame = camera.poll(FOREVER).orElseThrow()) {
                assertThat(List.of(frame.width(), frame.height(), frame.type()))
                        .containsExactly(width, height, PixelType.RGB8);
                assertThat(Picture.of(frame).meanDifference(Video.frame(width, height, 0)))
                        .isLessThan(12);
            }
        }
    }

    @Test
    void aFilePlaysInOrderToItsLastFrame() throws Exception {
        List<Integer> seen = new ArrayList<>();
        try (Camera camera = Camera.open(video(100, 12))) {
            camera.start();
            camera.start();
            while (!camera.hasEnded()) {
                camera.poll(FOREVER).map(Video::numberOf).ifPresent(seen::add);
            }
            assertThat(camera.poll(FOREVER)).isEmpty();
        }
        assertThat(seen).isSorted().doesNotHaveDuplicates().endsWith(11);
    }

    @Test
    void aSlowCallerGetsOnlyTheLatestFrame() throws Exception {
        try (Camera camera = Camera.open(video(1000, 12))) {
            camera.start();
            for (Thread grabber : grabbers()) {
                grabber.join();
            }
            assertThat(camera.hasEnded()).isFalse();
            assertThat(camera.poll().map(Video::numberOf)).contains(11);
            assertThat(camera.hasEnded()).isTrue();
        }
    }

    @Test
    void aFrameIsNewOnce() throws Exception {
        try (Camera camera = stalled()) {
            assertThat(camera.poll(FOREVER).map(Video::numberOf)).contains(0);
            assertThat(camera.poll()).isEmpty();
            assertThat(camera.poll(Duration.ofMillis(50))).isEmpty();
            assertThat(camera.poll(FOREVER.negated())).isEmpty();
            assertThat(camera.hasEnded()).isFalse();
        }
    }

    @Test
    void closingEndsAWait() throws Exception {
        Camera camera = stalled();
        camera.poll(FOREVER).orElseThrow().close();
        var wait = new FutureTask<>(() -> camera.poll(FOREVER));
        Thread waiter = new Thread(wait);
        waiter.start();
        while (waiter.getState() != Thread.State.TIMED_WAITING) {
            Thread.yield();
        }
        camera.close();
        assertThatThrownBy(wait::get).hasCauseInstanceOf(IllegalStateException.class);
    }

    @Test
    void anInterruptEndsAWaitButNotAClose() throws Exception {
        try (Camera camera = stalled()) {
            camera.poll(FOREVER).orElseThrow().close();
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> camera.poll(FOREVER)).isInstanceOf(InterruptedException.class);
            Thread.currentThread().interrupt();
        }
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void eachCallNeedsItsState() throws IOException {
        Camera camera = Camera.open(video(25, 3));
        assertThatIllegalStateException().isThrownBy(camera::poll).withMessageContaining("call start");
        camera.start();
        assertThatIllegalStateException().isThrownBy(camera::read).withMessageContaining("use poll");
        camera.close();
        camera.close();
        assertThatIllegalStateException().isThrownBy(camera::poll).withMessageContaining("closed");
        assertThatIllegalStateException().isThrownBy(camera::read).withMessageContaining("closed");
        assertThatIllegalStateException().isThrownBy(camera::start).withMessageContaining("closed");
        assertThatIllegalStateException().isThrownBy(camera::hasEnded).withMessageContaining("closed");
    }

    @Test
    void aDamagedFrameIsAnErrorAndNotTheEnd() throws Exception {
        Video video = Video.of(75, 50, 1000, 3);
        video.frames().set(1, new byte[100]);
        Path file = video.write(folder.resolve("clip.avi"));
        try (Camera camera = Camera.open(file)) {
            assertThat(camera.read().map(Video::numberOf)).contains(0);
            assertThatIOException().isThrownBy(camera::read).withMessageContaining("clip.avi: frame 1 is damaged");
            assertThat(camera.read().map(Video::numberOf)).contains(2);
        }
        try (Camera camera = Camera.open(file)) {
            camera.start();
            assertThat(camera.poll(FOREVER).map(Video::numberOf)).contains(0);
            assertThatThrownBy(() -> camera.poll(FOREVER)).isInstanceOf(DamagedImageException.class);
            assertThat(camera.hasEnded()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"what?.avi", "take %02d.avi", "no extension"})
    void anyNameServes(String name) throws IOException {
        try (Camera camera = Camera.open(Files.move(video(25, 1), folder.resolve(name)))) {
            assertThat(camera.read().map(Video::numberOf)).contains(0);
        }
    }

    @Test
    void whatCannotBeOpenedSaysWhy() throws IOException {
        int device = absentDevice();
        assertThatIOException()
                .isThrownBy(() -> Camera.open(device, 320, 240))
                .withMessageContainingAll("camera " + device, "there is no /dev/video" + device, "plug it in");
        assertThatIllegalArgumentException().isThrownBy(() -> Camera.open(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> Camera.open(device, 0, 240));
        assertThatThrownBy(() -> Camera.open(folder.resolve("absent.avi"))).isInstanceOf(NoSuchFileException.class);
        assertThatIOException().isThrownBy(() -> Camera.open(folder)).withMessageContaining("folder");

        Video video = Video.of(75, 50, 25, 3);
        for (Path other : List.of(
                Files.createFile(folder.resolve("empty.avi")),
                Samples.write(folder.resolve("still01.jpg"), 8, 8),
                Files.write(folder.resolve("h264.avi"), video.bytes("H264", false)),
                Files.write(folder.resolve("sound.avi"), video.bytes("MJPG", true)))) {
            assertThatThrownBy(() -> Camera.open(other).close(), "%s", other)
                    .isInstanceOf(UnsupportedFormatException.class)
                    .hasMessageContainingAll(other.toString(), "Motion JPEG", "ffmpeg");
        }
        byte[] whole = video.bytes("MJPG", false);
        for (int length : new int[] {12, 100, whole.length / 2, whole.length - 1}) {
            Path cut = Files.write(folder.resolve("cut.avi"), Arrays.copyOf(whole, length));
            assertThatIOException().isThrownBy(() -> Camera.open(cut)).withMessageContaining("cut short");
        }
    }
}

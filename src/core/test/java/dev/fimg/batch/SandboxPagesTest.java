package dev.fimg.batch;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Misbehaving;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class SandboxPagesTest {
    private static final Source GOOD = Misbehaving.source("pages good good good");

    /** With one worker, pages that held it would block every other call. */
    private static Sandbox sandbox;

    @TempDir
    static Path folder;

    @BeforeAll
    static void start() throws IOException {
        sandbox = Sandbox.start(Misbehaving.in(Sandbox.Options.defaults().withWorkers(1), folder));
    }

    @AfterAll
    static void stop() {
        sandbox.close();
    }

    private record Counts(int reads, int openReaders) {
        static Counts of(Bitmap page) {
            try (page) {
                return new Counts((int) page.sample(0, 0, 0), (int) page.sample(1, 0, 0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"a.gif, 400", "a.webp, 200", "a.tif, 600", "a.ico, 32"})
    void pagesAreThoseReadInProcess(String name, int size) throws IOException {
        Path file = folder.resolve(name);
        Fimg.savePages(Sink.of(file), Encoding.automatic(), writer -> {
            for (int i = 0; i < 3; i++) {
                int side = name.endsWith(".ico") ? size + 8 * i : size;
                try (Bitmap page = Samples.noise(side, side, PixelType.RGB8, i)) {
                    page.metadata().setFrameDelay(Duration.ofMillis(50 + 10 * i));
                    page.metadata().setLoopCount(4);
                    writer.add(page);
                }
            }
        });
        assertThat(sandbox.info(Source.of(file))).isEqualTo(Fimg.info(file));
        assertSamePages(file, Source.of(file), LoadOptions.defaults().withResize(Resize.fit(20, 20)));
        assertSamePages(file, Source.of(new ByteArrayInputStream(Files.readAllBytes(file))), LoadOptions.defaults());
    }

    private static void assertSamePages(Path file, Source source, LoadOptions options) throws IOException {
        try (Pages here = Fimg.pages(Source.of(file), options);
                Pages there = sandbox.pages(source, options)) {
            assertThat(there.format()).isSameAs(here.format());
            assertThat(there.count()).isEqualTo(3);
            for (int page : new int[] {0, 1, 2, 1}) {
                assertThat(there.info(page)).isEqualTo(here.info(page));
                try (Bitmap expected = here.read(page);
                        Bitmap actual = there.read(page)) {
                    assertThat(Picture.of(actual)).isEqualTo(Picture.of(expected));
                    assertThat(actual.metadata().frameDelay())
                            .isEqualTo(expected.metadata().frameDelay());
                    assertThat(actual.metadata().loopCount())
                            .isEqualTo(expected.metadata().loopCount());
                }
            }
            assertThatThrownBy(() -> there.read(-1)).hasMessageContaining("no page -1");
            assertThatThrownBy(() -> there.info(3)).hasMessageContaining("no page 3");
        }
    }

    @Test
    void optionsAndErrorsAreThoseInProcess() throws IOException {
        Source turned = Source.of(Samples.oriented(Samples.file(9, 7, Format.JPEG), 6, BIG_ENDIAN));
        assertThat(sandbox.info(turned).width()).isEqualTo(7);
        LoadOptions stored = LoadOptions.defaults().withAutoOrient(false);
        assertThat(sandbox.info(turned, stored)).isEqualTo(Fimg.info(turned, stored));
        LoadOptions onlyPng = stored.withLimits(Limits.defaults().withAllowedFormats(Format.PNG));
        assertThatThrownBy(() -> sandbox.pages(turned, onlyPng)).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> sandbox.info(Source.of(new byte[9]))).isInstanceOf(UnsupportedFormatException.class);
    }

    @Test
    void oneReaderServesEveryCallUntilItIsClosed() throws IOException {
        Pages pages = sandbox.pages(Misbehaving.source("pages good damaged good"));
        assertThat(Counts.of(pages.read(0))).isEqualTo(new Counts(1, 1));
        assertThat(Counts.of(sandbox.load(GOOD))).isEqualTo(new Counts(1, 2));
        assertThatThrownBy(() -> pages.read(1)).isInstanceOf(DamagedImageException.class);
        assertThat(Counts.of(pages.read(2))).isEqualTo(new Counts(2, 1));
        assertThat(pages.warnings()).containsExactly("page 0", "page 2");
        try (Pages other = sandbox.pages(GOOD)) {
            Counts.of(other.read(0));
            Thread.currentThread().interrupt();
            pages.close();
            assertThat(Thread.interrupted()).isTrue();
            assertThat(Counts.of(other.read(1))).isEqualTo(new Counts(2, 1));
        }
        pages.close();
        assertThatIllegalStateException().isThrownBy(pages::count);
    }

    @Test
    void aCrashOrAHangCostsOneCallAndOpenTimeIsFree() throws Exception {
        assertThatThrownBy(() -> sandbox.info(Misbehaving.source("crash")))
                .hasMessageStartingWith("bad: the decoder crashed");
        try (Pages bystander = sandbox.pages(GOOD);
                Pages pages =
                        sandbox.withTimeout(Duration.ofSeconds(1)).pages(Misbehaving.source("pages good crash hang"))) {
            Thread.sleep(1100);
            assertThat(Counts.of(pages.read(0)).reads()).isOne();
            assertThatThrownBy(() -> pages.read(2))
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContaining("1 s");
            assertThat(bystander.count()).isEqualTo(3);
            assertThatThrownBy(() -> pages.read(1))
                    .isInstanceOf(DamagedImageException.class)
                    .hasMessageStartingWith("bad: the decoder crashed");
            assertThat(Counts.of(bystander.read(1)).reads()).isOne();
            assertThat(Counts.of(pages.read(0))).isEqualTo(new Counts(1, 2));
        }
    }

    @Test
    void morePagesThanWorkersKeepTheirReaders() throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        Sandbox two = Sandbox.start(Misbehaving.in(Sandbox.Options.defaults().withWorkers(2), folder));
        try (Pages first = two.pages(GOOD);
                Pages second = two.pages(GOOD)) {
            assertThat(Counts.of(first.read(0)).openReaders()).isOne();
            assertThat(Counts.of(second.read(0)).openReaders()).isOne();
            Callable<Integer> reading = () -> {
                try (Pages pages = two.pages(GOOD)) {
                    for (int i = 0; i < 29; i++) {
                        pages.read(i % 3).close();
                    }
                    return Counts.of(pages.read(0)).reads();
                }
            };
            for (Future<Integer> reads : threads.invokeAll(Collections.nCopies(5, reading))) {
                assertThat(reads.get()).isEqualTo(30);
            }
            two.close();
            assertThatIllegalStateException().isThrownBy(first::count).withMessageContaining("sandbox is closed");
        } finally {
            two.close();
            threads.shutdown();
        }
    }

    @Test
    void noExitCodeIsASignalOnWindows() {
        assertThat(WorkerProcess.isSignal(137, false)).isTrue();
        assertThat(WorkerProcess.isSignal(1, false)).isFalse();
        assertThat(List.of(1, 137, 255, 0xC0000135)).noneMatch(code -> WorkerProcess.isSignal(code, true));
    }
}

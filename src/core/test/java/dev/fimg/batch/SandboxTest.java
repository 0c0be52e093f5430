package dev.fimg.batch;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Misbehaving;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SandboxTest {
    private static final Recipe THUMB = Recipe.of(Resize.fit(40, 40)).to(Encoding.png());
    private static Sandbox sandbox;

    @TempDir
    static Path services;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        sandbox = Sandbox.start(
                Misbehaving.in(Sandbox.Options.defaults().withWorkers(2).withMemoryLimit(200 << 20), services));
    }

    @AfterAll
    static void stop() {
        sandbox.close();
    }

    private static List<ProcessHandle> workers(ProcessHandle parent) {
        return parent.children()
                .filter(child ->
                        child.isAlive() && child.info().command().orElse("").endsWith("java"))
                .toList();
    }

    private void assertWorks() throws IOException {
        assertThat(Picture.take(sandbox.load(Source.of(Samples.file(9, 7, Format.PNG)))))
                .hasToString("9x7");
    }

    @Test
    void aRecipeGivesWhatItGivesInProcess() throws IOException {
        Path file = Samples.write(folder.resolve("a.bmp"), 900, 700);
        for (Recipe recipe : List.of(THUMB, Recipe.of())) {
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            Result result = recipe.run(Source.of(file), Sink.of(expected));
            for (Source source :
                    List.of(Source.of(file), Source.of(new ByteArrayInputStream(Files.readAllBytes(file))))) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                assertThat(sandbox.run(recipe, source, Sink.of(out))).hasToString(result.toString());
                assertThat(out.toByteArray()).isEqualTo(expected.toByteArray());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEXED1", "INDEXED8", "RGB8", "RGBA16", "RGBF"})
    void aBitmapArrivesWhole(PixelType type) throws IOException {
        byte[] file;
        try (Bitmap original = Samples.picture(301, 299, type)) {
            original.metadata().setIccProfile(Samples.linearProfile());
            original.metadata().setDpi(254, 127);
            file = Fimg.encode(original, Encoding.of(Format.TIFF));
        }
        try (Bitmap here = Fimg.load(file);
                Bitmap there = sandbox.load(Source.of(file))) {
            assertThat(Fimg.encode(there, Encoding.of(Format.TIFF)))
                    .isEqualTo(Fimg.encode(here, Encoding.of(Format.TIFF)));
        }
    }

    @Test
    void tagsArriveToo() throws IOException {
        Source source = Source.of(Samples.oriented(Samples.file(9, 9, Format.JPEG), 6, BIG_ENDIAN));
        try (Bitmap stored = sandbox.load(source, LoadOptions.defaults().withAutoOrient(false))) {
            assertThat(Fimg.info(Fimg.encode(stored, Encoding.jpeg())).orientation())
                    .isEqualTo(6);
        }
    }

    @Test
    void errorsKeepTheirKindAndAStreamsOwnComesBack() throws IOException {
        byte[] png = Samples.file(50, 50, Format.PNG);
        IOException failure = new IOException("reset");
        assertThatThrownBy(() -> sandbox.load(Source.of(Arrays.copyOf(png, 90)).named("cut")))
                .isInstanceOf(DamagedImageException.class)
                .hasMessageStartingWith("cut: ");
        assertThatThrownBy(() -> sandbox.load(Source.of(new byte[9]))).isInstanceOf(UnsupportedFormatException.class);
        assertThatThrownBy(() -> sandbox.load(Source.of(folder.resolve("none"))))
                .isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> sandbox.load(Source.of(Streams.failing(png, 50, failure))))
                .isSameAs(failure);
        assertThatThrownBy(() -> sandbox.run(THUMB, Source.of(png), Sink.of(Streams.failingOutput(9, failure))))
                .isSameAs(failure);
        assertWorks();
    }

    @Test
    void aCrashOrAHangCostsOneCall() throws IOException {
        Sink sink = Sink.of(folder.resolve("a.png"));
        assertThatThrownBy(() -> sandbox.run(THUMB, Misbehaving.source("crash"), sink))
                .isInstanceOf(DamagedImageException.class)
                .hasMessageStartingWith("bad: the decoder crashed");
        assertThatThrownBy(
                        () -> sandbox.withTimeout(Duration.ofMillis(500)).run(THUMB, Misbehaving.source("hang"), sink))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContainingAll("0.5 s", "--timeout");
        assertThat(folder).isEmptyDirectory();
        assertWorks();
    }

    @Test
    void memoryIsCapped() throws IOException {
        Source small = Source.of(Samples.file(9, 9, Format.PNG));
        assertThatThrownBy(() ->
                        sandbox.run(Recipe.of(Resize.exact(12_000, 12_000)), small, Sink.of(folder.resolve("a.bmp"))))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("withMemoryLimit");
        assertWorks();
    }

    @Test
    void aWorkerCannotWriteRunOrConnect() throws IOException {
        assertThat(sandbox.isConfined()).isTrue();
        Path kept = Files.writeString(folder.resolve("kept"), "kept");
        for (String how :
                List.of("write " + kept, "write " + folder.resolve("new"), "delete " + kept, "run", "socket")) {
            assertThatThrownBy(() -> sandbox.load(Misbehaving.source(how)))
                    .as(how)
                    .hasMessageMatching("(?s).*(not permitted|not implemented).*");
        }
        assertThat(kept).hasContent("kept");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aBatchSurvivesACrashingFileAndAKilledWorker() throws IOException {
        for (int i = 0; i < 150; i++) {
            Samples.write(folder.resolve("in/" + i + ".jpg"), 200, 200);
        }
        Files.writeString(folder.resolve("in/z-bad.jpg"), "MISBEHAVE crash");
        List<ProcessHandle> others = workers(ProcessHandle.current());
        List<Outcome> outcomes = new ArrayList<>();
        try (Sandbox shared = Sandbox.start(Misbehaving.in(Sandbox.Options.shared(), folder))) {
            Batch.Summary summary = Batch.of(THUMB, Destination.folder(folder.resolve("out")))
                    .withJobs(3)
                    .withSandbox(shared)
                    .run(Input.find(folder.resolve("in")), outcome -> {
                        if (outcomes.add(outcome) && outcomes.size() == 2) {
                            workers(ProcessHandle.current()).stream()
                                    .filter(worker -> !others.contains(worker))
                                    .forEach(ProcessHandle::destroyForcibly);
                        }
                    });
            assertThat(summary).as("%s", outcomes).isEqualTo(new Batch.Summary(150, 0, 1));
        }
        assertThat(outcomes.stream().flatMap(outcome -> outcome.error().stream()))
                .singleElement()
                .asString()
                .contains("z-bad.jpg: the decoder crashed");
        assertThat(folder.resolve("out").toFile().list()).hasSize(150);
    }

    static final class Parent {
        public static void main(String[] args) throws IOException {
            Sandbox own = Sandbox.start(Misbehaving.in(Sandbox.Options.defaults(), Path.of(args[0])));
            own.isConfined();
            System.out.println(
                    ProcessHandle.current().children().findFirst().orElseThrow().pid());
            CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)
                    .execute(() -> Runtime.getRuntime().halt(0));
            own.load(Misbehaving.source("hang"));
        }
    }

    @Test
    void aWorkerThatHangsDiesWithItsParent() throws Exception {
        Path status = Path.of(
                "/proc",
                Program.java("-XX:+UseG1GC", Parent.class.getName(), folder)
                        .env("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC")
                        .succeed()
                        .out()
                        .strip(),
                "stat");
        Callable<Boolean> runs =
                () -> Program.of("grep", "-q", ") [^Z]", status).run().status() == 0;
        for (int i = 0; i < 200 && runs.call(); i++) {
            Thread.sleep(50);
        }
        assertThat(runs.call()).isFalse();
    }

    @Test
    void bigImagesTakeTurns() throws Exception {
        MemoryGate gate = new MemoryGate(100);
        long held = gate.exchange(0, 1000);
        FutureTask<Long> second = new FutureTask<>(() -> gate.exchange(0, 60));
        Thread thread = new Thread(second);
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        assertThat(second).isNotDone();
        gate.release(held);
        assertThat(second.get()).isEqualTo(60);
    }

    @Test
    void thePagesBeforeABadOneAreKept() throws IOException {
        Path tiff = folder.resolve("a.tif");
        try (Bitmap large = Samples.picture(20, 20, PixelType.RGB8);
                Bitmap small = Samples.picture(5, 5, PixelType.RGB8)) {
            Fimg.savePages(Sink.of(tiff), Encoding.automatic(), writer -> {
                writer.add(large);
                writer.add(small);
            });
        }
        Batch batch = Batch.of(Recipe.of(Geometry.crop(0, 0, 9, 9)), Destination.folder(folder.resolve("out")))
                .withFilePerPage(true)
                .withSandbox(sandbox);
        assertThat(batch.run(Input.find(tiff)).failed()).isOne();
        assertThat(folder.resolve("out").toFile().list()).containsExactly("a-0.tif");
    }
}

package dev.fimg.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Diagnostics;
import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.image.Bitmap;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** 100,000 rounds of load, resize and save on 8 threads, one in ten of them failing; then rounds that never close. */
final class SoakBenchmark {
    private static final int ROUNDS = 100_000;

    private SoakBenchmark() {}

    /** In a process of its own, whose heap has one size throughout, so that resident memory shows native growth. */
    static void run() {
        System.out.print(Program.java(
                        "-Xms128m",
                        "-Xmx128m",
                        "-XX:+AlwaysPreTouch",
                        "-XX:+UseSerialGC",
                        SoakBenchmark.class.getName())
                .succeed()
                .out());
    }

    public static void main(String[] args) throws Exception {
        List<Format> formats = List.of(
                Format.JPEG,
                Format.PNG,
                Format.WEBP,
                Format.GIF,
                Format.TIFF,
                Format.BMP,
                Format.TGA,
                Format.QOI,
                Format.PPM);
        List<Callable<String>> rounds = new ArrayList<>();
        for (int i = 0; i < 90; i++) {
            byte[] whole = Samples.file(64 + i, 64, formats.get(i % 9));
            byte[] file = i % 10 == 0 ? Arrays.copyOf(whole, whole.length / 2) : whole;
            Format output = formats.get(i / 10);
            rounds.add(() -> convert(file, output));
        }
        List<String> alone = new ArrayList<>();
        for (Callable<String> round : rounds) {
            alone.add(round.call());
        }
        AtomicInteger next = new AtomicInteger();
        AtomicLong early = new AtomicLong();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        for (Future<Object> thread : threads.invokeAll(Collections.<Callable<Object>>nCopies(8, () -> {
            for (int i = next.getAndIncrement(); i < ROUNDS; i = next.getAndIncrement()) {
                assertThat(rounds.get(i % 90).call()).isEqualTo(alone.get(i % 90));
                if (i == ROUNDS / 10) {
                    early.set(PeakMemory.megabytes(ProcessHandle.current(), "VmRSS"));
                }
            }
            return null;
        }))) {
            thread.get();
        }
        System.out.printf(
                "resident: %d MB at round 10,000, %d MB at the end; %d bitmaps and"
                        + " %d streams alive; results as on one thread%n",
                early.get(),
                PeakMemory.megabytes(ProcessHandle.current(), "VmRSS"),
                Diagnostics.liveBitmaps(),
                Diagnostics.liveStreams());
        threads.shutdown();

        byte[] photo = Samples.file(1000, 1000, Format.JPEG);
        for (int i = 0; i < 3000; i++) {
            Fimg.load(photo);
        }
        System.out.printf(
                "never closing 9,000 MB of bitmaps: at most %d MB resident%n",
                PeakMemory.megabytes(ProcessHandle.current(), "VmHWM"));
    }

    private static String convert(byte[] file, Format output) throws IOException {
        try (Bitmap loaded = Fimg.load(new ByteArrayInputStream(file));
                Bitmap small = loaded.apply(Resize.fit(32, 32))) {
            return HexFormat.of().formatHex(Fimg.encode(small, Encoding.of(output)));
        } catch (ImageException e) {
            return e.getMessage();
        }
    }
}

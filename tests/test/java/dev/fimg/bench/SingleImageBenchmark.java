package dev.fimg.bench;

import static dev.fimg.capi.FreeImage.FILTER_LANCZOS3;
import static dev.fimg.capi.FreeImage.FreeImage_Rescale;

import com.sun.management.ThreadMXBean;
import dev.fimg.Fimg;
import dev.fimg.batch.Recipe;
import dev.fimg.format.Encoding;
import dev.fimg.format.ImageInfo;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import dev.fimg.oracle.Corpus;
import dev.fimg.oracle.Magick;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;

/** One image at a time: the resize alone, a warm server, a cold start, and a very large photo. */
final class SingleImageBenchmark {
    private SingleImageBenchmark() {}

    static void resize() throws Exception {
        for (PixelType type : List.of(PixelType.RGB8, PixelType.RGBA8)) {
            try (Bitmap source = Samples.noise(3264, 2448, type, 1)) {
                Rounds rounds = new Rounds()
                        .addTimed(
                                "fimg",
                                () -> new Rounds()
                                        .add(
                                                "",
                                                () -> source.apply(Resize.fit(1024, 1024))
                                                        .close())
                                        .run(0, 11)
                                        .median(""))
                        .addTimed(
                                "sharp",
                                () -> Double.valueOf(Contest.sharp("resize", 3264, 2448, type.channels(), 1024)
                                        .succeed()
                                        .out()))
                        .add(
                                "FreeImage",
                                () -> Bitmap.adopt(
                                                source.lend(dib -> FreeImage_Rescale(dib, 1024, 768, FILTER_LANCZOS3)))
                                        .close())
                        .run(1, 3);
                System.out.printf(
                        "%s, 8 MP to 1024 px: %.1f ms; sharp %s and FreeImage_Rescale %s times that%n",
                        type,
                        rounds.median("fimg") * 1000,
                        rounds.ratio("sharp", "fimg"),
                        rounds.ratio("FreeImage", "fimg"));
            }
        }
    }

    static void warm() throws Exception {
        Path in = PhotosBenchmark.photos(1);
        List<byte[]> photos = new ArrayList<>();
        for (Path photo : Corpus.photos()) {
            photos.add(Files.readAllBytes(photo));
        }
        Recipe thumb = Recipe.of(Resize.fit(256, 256)).to(Encoding.jpeg().withMetadata(false));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        AtomicLong mostHeap = new AtomicLong();
        Callable<Double> pass = () -> {
            long start = System.nanoTime();
            mostHeap.set(0);
            for (byte[] photo : photos) {
                long heap = threads.getCurrentThreadAllocatedBytes();
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                thumb.run(Source.of(new ByteArrayInputStream(photo)), Sink.of(out));
                mostHeap.accumulateAndGet(threads.getCurrentThreadAllocatedBytes() - heap - out.size(), Math::max);
            }
            return (System.nanoTime() - start) / 1e9 / photos.size();
        };
        new Rounds().addTimed("", pass).run(10, 1);
        Rounds rounds = new Rounds()
                .addTimed("fimg", pass)
                .addTimed(
                        "peer",
                        () -> Double.valueOf(
                                Contest.thumbnailator(in, 256).succeed().out()))
                .run(0, 3);
        System.out.printf(
                "stream to 256 px JPEG: %.1f ms; Thumbnailator %s times that;"
                        + " at most %d kB of heap beyond the result%n",
                rounds.median("fimg") * 1000, rounds.ratio("peer", "fimg"), mostHeap.get() / 1000);
    }

    static void cold() throws Exception {
        Path out = Benchmarks.fresh("out").resolve("a.jpg");
        for (Path photo : List.of(
                Corpus.photos().get(1), Corpus.photos().get(3), Corpus.photos().get(8))) {
            Rounds rounds = new Rounds()
                    .add(
                            "fimg",
                            () -> Contest.fimg(photo, out)
                                    .with("--fit", "1024x1024", "--strip", "--overwrite")
                                    .succeed())
                    .add(
                            "peer",
                            () -> Magick.convert(
                                            photo,
                                            "-auto-orient",
                                            "-resize",
                                            "1024x1024",
                                            "-strip",
                                            "-quality",
                                            85,
                                            out)
                                    .succeed())
                    .run(1, 7);
            ImageInfo info = Fimg.info(photo);
            System.out.printf(
                    "one %.0f MP photo: %.2f s; ImageMagick %s times that%n",
                    info.width() * info.height() / 1e6, rounds.median("fimg"), rounds.ratio("peer", "fimg"));
        }
    }

    static void large() throws Exception {
        Path folder = Benchmarks.fresh("large");
        Rounds rounds = new Rounds();
        Map<String, Long> peaks = new TreeMap<>();
        for (int width : new int[] {3652, 11_548}) {
            // Tiles of a photo keep its detail, which enlarging would not.
            Path photo = folder.resolve(width + ".jpg");
            Path tiles = folder.resolve("tiles.v");
            Program.of("vips", "replicate", Corpus.photos().get(3), tiles, width / 3000 + 1, width / 3000 + 1)
                    .succeed();
            Program.of("vips", "crop", tiles, photo + "[Q=92,strip]", 0, 0, width, width * 3 / 4)
                    .succeed();
            Files.delete(tiles);
            String name = Math.round(width * 0.75 * width / 1e6) + " MP";
            rounds.addTimed(name, () -> {
                PeakMemory.Run run = PeakMemory.measure(
                        Contest.fimg(photo, folder.resolve("out.jpg")).with("--fit", "1024x1024", "--overwrite"));
                peaks.merge(name, run.megabytes(), Math::max);
                return run.seconds();
            });
        }
        rounds.run(1, 5);
        System.out.printf(
                "100 MP: %.2f s, %s times 10 MP; peak MB of all processes: %s%n",
                rounds.median("100 MP"), rounds.ratio("100 MP", "10 MP"), peaks);
    }
}

package dev.fimg.bench;

import dev.fimg.Diagnostics;
import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Resize;
import dev.fimg.oracle.Corpus;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/** 1,000 GIF frames against 100, read through Fimg.pages and written through Fimg.savePages. */
final class FramesBenchmark {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;
    private static final int SPRITE = 48;

    private FramesBenchmark() {}

    static void run() throws Exception {
        Path folder = Benchmarks.fresh("frames");
        Path few = animation(folder.resolve("100.gif"), 100);
        Path many = animation(folder.resolve("1000.gif"), 1000);
        Path copy = folder.resolve("copy.gif");
        Rounds rounds = new Rounds()
                .add("read 100", () -> read(few, frame -> {}))
                .add("read 1000", () -> read(many, frame -> {}))
                .add("copy 100", () -> copy(few, copy, page -> {}))
                .add("copy 1000", () -> copy(many, copy, page -> {}))
                .run(2, 7);
        for (String job : List.of("read", "copy")) {
            System.out.printf(
                    "%s  100 frames %6.0f ms   1,000 frames: %s times that (target: at most 12)%n",
                    job, rounds.median(job + " 100") * 1000, rounds.ratio(job + " 1000", job + " 100"));
        }
        reportMemory(few, copy);
        reportMemory(many, copy);
    }

    /** A square that moves over a photo. */
    private static Path animation(Path file, int frames) throws IOException {
        try (Bitmap photo = Fimg.load(Corpus.photos().get(0));
                Bitmap scene = photo.apply(Resize.cover(WIDTH, HEIGHT), Convert.to(PixelType.RGB8))) {
            Fimg.savePages(Sink.of(file), Encoding.automatic(), writer -> {
                for (int i = 0; i < frames; i++) {
                    try (Bitmap frame = scene.copy();
                            Bitmap sprite =
                                    frame.view(i * 7 % (WIDTH - SPRITE), i * 3 % (HEIGHT - SPRITE), SPRITE, SPRITE)) {
                        byte[] levels = new byte[SPRITE * SPRITE * 3];
                        Arrays.fill(levels, (byte) i);
                        sprite.writeRows(0, SPRITE, ChannelOrder.RGB, levels);
                        writer.add(frame);
                    }
                }
            });
        }
        return file;
    }

    private static void read(Path file, Pages.Writer consumer) throws IOException {
        try (Pages pages = Fimg.pages(file)) {
            for (int page = 0; page < pages.count(); page++) {
                try (Bitmap frame = pages.read(page)) {
                    consumer.add(frame);
                }
            }
        }
    }

    private static void copy(Path file, Path target, IntConsumer afterPage) throws IOException {
        AtomicInteger page = new AtomicInteger();
        Fimg.savePages(
                Sink.of(target),
                Encoding.automatic(),
                writer -> read(file, frame -> {
                    writer.add(frame);
                    afterPage.accept(page.incrementAndGet());
                }));
    }

    /** The bitmaps are sampled after every frame, and the heap after a collection at every 50th. */
    private static void reportMemory(Path file, Path target) throws IOException {
        AtomicLong bitmaps = new AtomicLong();
        AtomicLong heap = new AtomicLong();
        copy(file, target, page -> {
            bitmaps.accumulateAndGet(Diagnostics.liveBytes(), Math::max);
            if (page % 50 == 0) {
                System.gc();
                heap.accumulateAndGet(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
            }
        });
        System.out.printf(
                "copy %-8s peak bitmaps %,d bytes, peak live heap %,d bytes%n",
                file.getFileName(), bitmaps.get(), heap.get());
    }
}

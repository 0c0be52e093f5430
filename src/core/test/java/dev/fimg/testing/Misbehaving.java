package dev.fimg.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Pointer;
import dev.fimg.batch.Sandbox;
import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Source;
import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A codec that only workers are given. The word after "MISBEHAVE " says what it does instead of decoding. */
public final class Misbehaving implements Codec {
    private static final AtomicInteger OPEN_READERS = new AtomicInteger();

    public static Sandbox.Options in(Sandbox.Options options, Path folder) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("services/META-INF/services"))
                        .resolve(Codec.class.getName()),
                Misbehaving.class.getName());
        return options.withJavaOptions(List.of(
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + folder.resolve("services")));
    }

    public static Source source(String how) {
        return Source.of(("MISBEHAVE " + how).getBytes(UTF_8)).named("bad");
    }

    @Override
    public Format format() {
        return Format.of("misbehaving", "Misbehaving", "image/x-misbehaving", "bad");
    }

    @Override
    public boolean recognises(byte[] head) {
        return new String(head, UTF_8).startsWith("MISBEHAVE ");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        String[] words = new String(Channels.newInputStream(channel).readAllBytes(), UTF_8).split(" ", 3);
        if (words[1].equals("pages")) {
            return pages(words[2].split(" ", -1), context);
        }
        switch (words[1]) {
            case "crash" -> new Pointer(8).setInt(0, 0);
            case "hang" -> spin();
            case "write" -> Files.writeString(Path.of(words[2]), "escaped");
            case "delete" -> Files.delete(Path.of(words[2]));
            case "run" -> new ProcessBuilder("true").start();
            case "socket" -> java.nio.channels.SocketChannel.open().close();
            default -> throw new IllegalStateException(words[1]);
        }
        throw new DamagedImageException("it was allowed");
    }

    /** A page for each word. A good one's pixel tells how many pages this reader has read, and how many are open. */
    private static Reader pages(String[] pages, Context context) {
        OPEN_READERS.incrementAndGet();
        return new Reader() {
            private int reads;

            @Override
            public int pages() {
                return pages.length;
            }

            @Override
            public PageHeader header(int page) {
                return new PageHeader(2, 1, PixelType.INT32);
            }

            @Override
            public Bitmap read(int page) throws IOException {
                switch (pages[page]) {
                    case "crash" -> new Pointer(8).setInt(0, 0);
                    case "hang" -> spin();
                    case "damaged" -> throw new DamagedImageException("it says so");
                    default -> context.warn("page " + page);
                }
                Bitmap bitmap = context.allocate(2, 1, PixelType.INT32);
                bitmap.writeSamples(0, 1, new double[] {++reads, OPEN_READERS.get()});
                return bitmap;
            }

            @Override
            public void close() {
                OPEN_READERS.decrementAndGet();
            }
        };
    }

    private static void spin() {
        while (true) {
            Thread.onSpinWait();
        }
    }
}

package dev.fimg.oracle;

import static dev.fimg.capi.FreeImage.SEEK_CUR;
import static dev.fimg.capi.FreeImage.SEEK_END;
import static dev.fimg.capi.FreeImage.SEEK_SET;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.plus.FipImage;
import dev.fimg.plus.FipMemoryIO;
import dev.fimg.plus.FipMetadataFind;
import dev.fimg.plus.FipMultiPage;
import dev.fimg.plus.FipTag;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The twin of plus-steps.cpp's scene. {@link PlusDifferentialTest} writes the subclass that has the steps. */
public abstract class PlusScene {
    private static final StringBuilder SEEN = new StringBuilder();

    protected final FreeImageIO io = new FreeImageIO();
    protected final Pointer handle = new Pointer(1);
    protected final FipImage image = new FipImage();
    protected final FipImage other = new FipImage();
    protected final FipImage red = new FipImage();
    protected final FipImage green = new FipImage();
    protected final FipImage blue = new FipImage();
    protected final FipMemoryIO memory = new FipMemoryIO();
    protected final FipMultiPage pages = new FipMultiPage();
    protected final FipTag tag = new FipTag();
    protected final FipMetadataFind find = new FipMetadataFind();
    protected final RGBQUAD quad = new RGBQUAD();
    protected final byte[] bytes = new byte[256];
    protected final int[] histogram = new int[256];
    protected final int[] numbers = new int[1];
    protected final int[] count = new int[1];
    protected String in = "";

    private interface FileCall {
        long run() throws IOException;
    }

    protected abstract void run(int step) throws IOException;

    /** Takes the C++ program's arguments, and prints as it does. */
    protected static void play(Supplier<PlusScene> scenes, String[] args) throws IOException {
        for (String name : List.of(args).subList(1, args.length)) {
            for (int step = 0; step < Integer.parseInt(args[0]); step++) {
                Files.deleteIfExists(Path.of("handle"));
                try (RandomAccessFile file = new RandomAccessFile("handle", "rw")) {
                    scenes.get().play(name, step, file);
                }
                SEEN.append('\f');
            }
        }
        System.out.write(SEEN.toString().getBytes(UTF_8));
        System.out.flush();
    }

    private void play(String name, int step, RandomAccessFile file) throws IOException {
        in = name;
        connect(file);
        quad.getPointer().write(0, new byte[] {10, 20, 30, 40}, 0, 4);
        quad.read();
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) ((i * 7 + 1) % 64);
        }
        see(image.load(in));
        image.setModified(false);
        run(step);
        List<FipImage> images = List.of(image, other, red, green, blue);
        images.forEach(PlusScene::look);
        images.forEach(FipImage::close);
        pages.close();
        memory.close();
    }

    private void connect(RandomAccessFile file) {
        io.read_proc = (to, size, items, unused) ->
                (int) call(() -> Math.max(0, file.getChannel().read(to.getByteBuffer(0, (long) size * items))) / size);
        io.write_proc = (from, size, items, unused) ->
                (int) call(() -> file.getChannel().write(from.getByteBuffer(0, (long) size * items)) / size);
        io.seek_proc = (unused, offset, origin) -> (int) call(() -> {
            file.seek(offset.longValue()
                    + (origin == SEEK_END ? file.length() : origin == SEEK_CUR ? file.getFilePointer() : 0));
            return 0;
        });
        io.tell_proc = unused -> new NativeLong(call(file::getFilePointer));
    }

    private static long call(FileCall call) {
        try {
            return call.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected void restart() {
        Objects.requireNonNull(io.seek_proc).invoke(handle, new NativeLong(0), SEEK_SET);
    }

    protected void lock(FipImage target, int page) {
        target.assign(pages.lockPage(page));
    }

    protected void threePages() {
        red.assign(image);
        if (red.getBitsPerPixel() == 16) {
            red.convertTo24Bits();
        }
        pages.open("pages.tif", true, false);
        for (int page = 0; page < 3; page++) {
            red.crop(0, 0, 24 - page, 16);
            pages.appendPage(red);
        }
        see(pages.close(0));
    }

    protected static void see(double number) {
        see(String.format(Locale.ROOT, "%.2f", number));
    }

    protected static void see(boolean flag) {
        see(flag ? 1 : 0);
    }

    protected static void see(@Nullable String text) {
        SEEN.append(' ').append(text);
    }

    protected static void see(RGBQUAD color) {
        see(sum(new RGBQUAD[] {color}, 4));
    }

    protected static double sum(@Nullable ByteBuffer data, int length) {
        if (data == null) {
            return -1;
        }
        CRC32 crc = new CRC32();
        crc.update(data.slice(0, length));
        return (double) crc.getValue();
    }

    protected static double sum(byte @Nullable [] data, int length) {
        return data == null ? -1 : sum(ByteBuffer.wrap(data), length);
    }

    protected static double sum(int[] data, int length) {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.nativeOrder());
        buffer.asIntBuffer().put(data);
        return sum(buffer, length);
    }

    private static double sum(RGBQUAD @Nullable [] colors, int length) {
        return colors == null
                ? -1
                : sum(
                        Stream.of(colors)
                                .mapToInt(color -> color.address().getInt(0))
                                .toArray(),
                        length);
    }

    protected static void saved(boolean success, String name) throws IOException {
        byte[] file = success ? Files.readAllBytes(Path.of(name)) : null;
        see(file == null ? -1 : sum(file, file.length));
    }

    protected static void look(FipTag tag) {
        see(tag.isValid());
        see(tag.getKey());
        see(tag.getDescription());
        see(tag.getID());
        see(tag.getType());
        see(tag.getCount());
        see(sum(tag.getValue(), tag.getLength()));
    }

    protected static void look(FipImage image) {
        see("|");
        see(image.getFIF());
        see(image.isModified());
        if (!image.isValid()) {
            return;
        }
        see(image.getImageType());
        see(image.getWidth());
        see(image.getHeight());
        see(image.getBitsPerPixel());
        see(image.getHorizontalResolution());
        see(image.getVerticalResolution());
        see(sum(image.getPalette(), image.getPaletteSize()));
        see(sum(image.getTransparencyTable(), image.getTransparencyCount()));
        see(IntStream.range(0, image.getHeight())
                .mapToDouble(y -> (y + 1) * sum(image.getScanLine(y), image.getLine()))
                .sum());
    }
}

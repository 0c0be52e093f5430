package dev.fimg.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Structure;
import dev.fimg.Diagnostics;
import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import nu.pattern.OpenCV;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;

/** The programs of {@link ProcessTest}. */
public final class Scenarios {
    private static final Path CLIP = Path.of("clip.avi");

    /** What glibc's {@code mallinfo2} returns. */
    @Structure.FieldOrder("counts")
    public static final class MallocInfo extends Structure implements Structure.ByValue {
        public long[] counts = new long[10];
    }

    private Scenarios() {}

    public static void main(String[] args) throws Exception {
        Scenarios.class.getDeclaredMethod(args[0]).invoke(null);
    }

    private static List<String> mapped(String name) throws IOException {
        return Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.contains(name))
                .map(line -> line.substring(line.indexOf('/')))
                .distinct()
                .toList();
    }

    static void matrices() throws IOException {
        try (Bitmap bitmap = Samples.picture(8, 8, PixelType.GREY8)) {
            Matrices.toBitmap(Matrices.of(bitmap).transpose(), PixelType.FLOAT).close();
        }
        assertThat(mapped("libfreeimage")).isNotEmpty();
        assertThat(mapped("libopencv")).isEmpty();
    }

    static void freeImageFirst() throws IOException {
        Samples.file(8, 8, Format.JPEG);
        assertThatIOException().isThrownBy(() -> Camera.open(CameraTest.absentDevice()));
        assertThatIOException().isThrownBy(() -> Camera.open(Path.of("cut.avi")));
        assertThatIOException().isThrownBy(() -> Camera.open(Cascade.find(Cascade.SYSTEM_FOLDERS)));
        assertThatIOException().isThrownBy(() -> FaceDetector.open(CLIP));
        useBoth();
        Runtime.getRuntime().halt(0);
    }

    static void openCvFirst() throws IOException {
        OpenCV.loadLocally();
        assertThat(mapped("libfreeimage")).isEmpty();
        useBoth();
    }

    /** Each library has its own copy of these codecs, and must read what the other writes. */
    private static void useBoth() throws IOException {
        FaceDetector.open().close();
        try (Camera camera = Camera.open(CLIP)) {
            assertThat(camera.read().map(Video::numberOf)).contains(0);
        }
        assertThat(mapped("libopencv")).hasSize(1);
        Picture original = Picture.take(Samples.picture(64, 48, PixelType.RGB8));
        for (Format format : List.of(Format.JPEG, Format.PNG, Format.TIFF, Format.WEBP, Format.JP2)) {
            Mat theirs = Imgcodecs.imdecode(new MatOfByte(Samples.file(64, 48, format)), Imgcodecs.IMREAD_COLOR);
            byte[] pixels = new byte[64 * 48 * 3];
            theirs.get(0, 0, pixels);
            MatOfByte file = new MatOfByte();
            Imgcodecs.imencode("." + format.extensions().get(0), theirs, file);
            try (Bitmap decoded = Bitmap.allocate(64, 48, PixelType.RGB8)) {
                decoded.writeRows(0, 48, ChannelOrder.BGR, pixels);
                assertThat(Picture.of(decoded).meanDifference(original)).isLessThan(5);
            }
            assertThat(Picture.take(Fimg.load(file.toArray())).meanDifference(original))
                    .isLessThan(5);
        }
    }

    static void cycles() throws Exception {
        cycle(0);
        cycle(1);
        long bytes = allocatedBytes();
        int descriptors = new File("/proc/self/fd").list().length;
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        for (int i = 0; i < 16; i++) {
            cycle(i);
        }
        // One forgotten Mat or cascade a cycle would make at least 4.9 MB.
        assertThat(allocatedBytes() - bytes).isLessThan(3_000_000);
        assertThat(new File("/proc/self/fd").list()).hasSize(descriptors);
        assertThat(Thread.getAllStackTraces().keySet()).isEqualTo(threads);
        assertThat(Diagnostics.liveBitmaps()).isZero();
    }

    private static void cycle(int number) throws Exception {
        try (FaceDetector detector = FaceDetector.open();
                Camera camera = Camera.open(CLIP, 320, 240);
                Bitmap blank = Bitmap.allocate(640, 480, PixelType.GREY8)) {
            detector.detect(blank);
            camera.start();
            if (number % 2 == 0) {
                camera.poll(Duration.ofMinutes(1)).orElseThrow().close();
            }
        }
    }

    private static long allocatedBytes() {
        MallocInfo info = (MallocInfo)
                NativeLibrary.getInstance("c").getFunction("mallinfo2").invoke(MallocInfo.class, new Object[0]);
        int mappedBlocks = 4;
        int inUse = 7;
        return info.counts[mappedBlocks] + info.counts[inUse];
    }
}

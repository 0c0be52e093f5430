package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fimg.Fimg;
import dev.fimg.batch.Recipe;
import dev.fimg.format.Encoding;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Resize;
import dev.fimg.vision.FaceDetector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The face detector on a real portrait, of 128 by 128. */
class FacesTest {
    private Bitmap hopper;
    private FaceDetector detector;

    @TempDir
    Path folder;

    @BeforeEach
    void open() throws IOException {
        hopper = Fimg.load(Corpus.folder().resolve("jpeg/pillow-hopper.jpg"));
        detector = FaceDetector.open();
    }

    @AfterEach
    void close() {
        if (detector != null) {
            detector.close();
            hopper.close();
        }
    }

    /** For a portrait that was scaled and then moved. Her nose is at 62, 50. */
    private static void assertIsHerFace(Rect face, double scale, int left, int top) {
        double x = (face.left() + face.width() / 2.0 - left) / scale;
        double y = (face.top() + face.height() / 2.0 - top) / scale;
        assertThat(Math.hypot(x - 62, y - 50)).as("%s", face).isLessThan(6);
        assertThat(face.width() / scale).isCloseTo(56, withinPercentage(25));
    }

    private static void assertIsHerFace(List<Rect> faces, double scale, int left, int top) {
        assertThat(faces).hasSize(1);
        assertIsHerFace(faces.get(0), scale, left, top);
    }

    @ParameterizedTest
    @EnumSource(value = PixelType.class, mode = EnumSource.Mode.EXCLUDE, names = "INDEXED1")
    void theFaceIsFoundInAnyType(PixelType type) {
        try (Bitmap converted = hopper.apply(Convert.to(type))) {
            assertIsHerFace(detector.detect(converted), 1, 0, 0);
        }
    }

    @Test
    void theFaceIsFoundInADitheredScan() {
        try (Bitmap scan = hopper.apply(Resize.scale(8), Convert.to(PixelType.INDEXED1))) {
            assertIsHerFace(detector.detect(scan, 200), 8, 0, 0);
        }
    }

    @Test
    void theFaceIsFoundInTheDark() {
        try (Bitmap dim = hopper.apply(Convert.cast(PixelType.GREY8, 0.08, 0))) {
            assertIsHerFace(detector.detect(dim), 1, 0, 0);
        }
    }

    @Test
    void aLargePhotoGivesItsOwnCoordinates() {
        try (Bitmap large = hopper.apply(Resize.scale(6), Geometry.pad(4200, 2500, 1032, 732))) {
            assertIsHerFace(detector.detect(large), 6, 4200, 2500);
        }
    }

    @Test
    void aSmallFaceIsFoundWhenAskedFor() {
        try (Bitmap crowd = hopper.apply(Geometry.pad(3000, 2000, 872, 872))) {
            assertThat(detector.detect(crowd)).isEmpty();
            assertIsHerFace(detector.detect(crowd, 50), 1, 3000, 2000);
        }
    }

    @Test
    void theLargestComesFirst() {
        try (Bitmap pair = hopper.apply(Resize.scale(2), Geometry.pad(200, 0, 0, 0))) {
            for (int i = 0; i < 128 * 128; i++) {
                pair.setArgb(i % 128, i / 128, hopper.argb(i % 128, i / 128));
            }
            List<Rect> faces = detector.detect(pair);
            assertThat(faces).hasSize(2);
            assertIsHerFace(faces.get(0), 2, 200, 0);
            assertIsHerFace(faces.get(1), 1, 0, 0);
        }
    }

    @Test
    void aGivenCascadeServesUnderAnyName() throws IOException {
        Path lbp = Path.of("/usr/share/opencv4/lbpcascades/lbpcascade_frontalface.xml");
        try (FaceDetector other = FaceDetector.open(Files.copy(lbp, folder.resolve("which?.xml")))) {
            assertIsHerFace(other.detect(hopper), 1, 0, 0);
        }
    }

    @Test
    void coverKeepsAFaceThatTheCentreLoses() throws IOException {
        Path cropped = folder.resolve("cropped.png");
        try (Bitmap tall = hopper.apply(Geometry.pad(0, 400, 0, 60));
                Bitmap centre = tall.apply(Resize.cover(192, 192))) {
            assertThat(detector.detect(centre)).isEmpty();
            Recipe.of(detector.cover(192, 192))
                    .to(Encoding.png())
                    .run(Source.of(Fimg.encode(tall, Encoding.png())), Sink.of(cropped));
        }
        try (Bitmap square = Fimg.load(cropped)) {
            assertThat(Rect.of(square)).isEqualTo(new Rect(0, 0, 192, 192));
            assertIsHerFace(detector.detect(square), 1.5, 0, 96 - 75);
        }
    }

    @Test
    void threadsShareADetector() throws Exception {
        List<Callable<List<Rect>>> searches = IntStream.range(0, 16)
                .<Callable<List<Rect>>>mapToObj(i -> () -> {
                    try (Bitmap moved = hopper.apply(Geometry.pad(10 * i, 0, 0, 0))) {
                        return detector.detect(moved);
                    }
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<Future<List<Rect>>> results = pool.invokeAll(searches);
        pool.shutdown();
        for (int i = 0; i < results.size(); i++) {
            assertIsHerFace(results.get(i).get(), 1, 10 * i, 0);
        }
    }
}

package dev.fimg.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no face. Real ones are in the corpus, and so in the tests module's {@code FacesTest}. */
class FaceDetectorTest {
    @TempDir
    Path folder;

    @Test
    void aGradientHasNoFaceAndIsCroppedAboutItsCentre() throws IOException {
        try (FaceDetector detector = FaceDetector.open();
                Bitmap gradient = Samples.of(Picture.of(256, 128, (x, y) -> 0xFF000000 | x << 16 | x << 8 | y))) {
            assertThat(detector.detect(gradient)).isEmpty();
            assertThat(Picture.take(gradient.apply(detector.cover(50, 70))))
                    .isEqualTo(Picture.take(gradient.apply(Resize.cover(50, 70))));
        }
    }

    @Test
    void anyShapeCanBeSearched() throws IOException {
        try (FaceDetector detector = FaceDetector.open()) {
            for (int[] size : new int[][] {{1, 1}, {19, 19}, {20, 20}, {5000, 1}, {1, 5000}}) {
                try (Bitmap image = Samples.picture(size[0], size[1], PixelType.RGB8)) {
                    assertThat(detector.detect(image)).isEmpty();
                    assertThat(detector.detect(image, Integer.MAX_VALUE)).isEmpty();
                }
            }
        }
    }

    @Test
    void aBadCascadeNamesItsRemedy() throws IOException {
        assertThatIOException()
                .isThrownBy(() -> Cascade.find(List.of(folder.toString())))
                .withMessageContainingAll(folder.toString(), "apt install opencv-data");
        assertThatIOException()
                .isThrownBy(() -> FaceDetector.open(folder.resolve("absent.xml")))
                .withMessageContaining("absent.xml: no such file");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            assertThatIOException()
                    .isThrownBy(() -> FaceDetector.open(zip.getPath("cascade.xml")))
                    .withMessageContaining("copy it to a file");
        }
        String whole = Files.readString(Cascade.find(Cascade.SYSTEM_FOLDERS));
        String storage = "<?xml version=\"1.0\"?>\n<opencv_storage>%s</opencv_storage>\n";
        for (String text : List.of(
                "",
                "no cascade",
                "<?xml version=\"1.0\"?>\n<html/>\n",
                storage.formatted(""),
                storage.formatted("<cascade><width>20</width></cascade>"),
                whole.substring(0, whole.length() / 2))) {
            Path file = Files.writeString(folder.resolve("bad.xml"), text);
            assertThatIOException()
                    .isThrownBy(() -> FaceDetector.open(file))
                    .withMessageContainingAll("bad.xml", "not a cascade", "opencv-data");
        }
    }

    @Test
    void misuseIsRefused() throws IOException {
        FaceDetector detector = FaceDetector.open();
        Op cover = detector.cover(8, 8);
        try (Bitmap image = Samples.picture(40, 40, PixelType.GREY8)) {
            assertThatIllegalArgumentException().isThrownBy(() -> detector.detect(image, 0));
            assertThatIllegalArgumentException().isThrownBy(() -> detector.cover(0, 8));
            detector.close();
            detector.close();
            assertThatIllegalStateException().isThrownBy(() -> detector.detect(image));
            assertThatIllegalStateException().isThrownBy(() -> detector.cover(8, 8));
            assertThatIllegalStateException().isThrownBy(() -> image.apply(cover));
        }
    }
}

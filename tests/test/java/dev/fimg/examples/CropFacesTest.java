package dev.fimg.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Resize;
import dev.fimg.oracle.Corpus;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CropFacesTest {
    @Test
    void itKeepsAFaceAtTheEdge(@TempDir Path folder) throws IOException {
        try (Bitmap hopper = Fimg.load(Corpus.folder().resolve("jpeg/pillow-hopper.jpg"));
                Bitmap wide = hopper.apply(Geometry.pad(0, 0, 400, 0))) {
            Fimg.save(wide, folder.resolve("wide.png"));
            Program.Run run =
                    Example.of("CropFaces", "wide.png", "face.png").in(folder).succeed();
            assertThat(run.out()).matches("face of [56]\\d px at 3\\d,[12]\\d\n");
            assertThat(run.err()).isEmpty();
            assertThat(Picture.take(Fimg.load(folder.resolve("face.png")))
                            .meanDifference(Picture.take(hopper.apply(Resize.exact(256, 256)))))
                    .isLessThan(15);
        }
    }
}

package dev.fimg.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.ops.OpSyntax;
import dev.fimg.ops.Ops;
import dev.fimg.testing.Picture;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalleryTest {
    @Test
    void everyOpIsShown() throws IOException {
        assertThat(Gallery.entries().stream().map(Gallery.Entry::name).distinct())
                .containsAll(Ops.all().stream().map(OpSyntax::name).toList());
    }

    @Test
    void theJavaCallsExist() throws IOException {
        assertThat(Table.rows(Gallery.PAGE))
                .isNotEmpty()
                .allSatisfy(
                        row -> Table.code(row.get(1).replaceFirst("<br>.*", "")).forEach(Calls::resolve));
    }

    @Test
    void thePicturesAreWhatTheOpsMakeToday(@TempDir Path folder) throws IOException {
        Gallery gallery = new Gallery(folder);
        for (Gallery.Entry entry : Gallery.entries()) {
            Picture today = Picture.take(gallery.draw(entry));
            Picture shown = Picture.take(Fimg.load(entry.picture()));
            // Fonts differ between machines, so letters may move.
            boolean loose = entry.name().equals("text");
            assertThat(loose ? today.meanDifference(shown) : today.maxDifference(shown))
                    .as("%s; run tests/gallery", entry.picture())
                    .isLessThanOrEqualTo(loose ? 8 : 1);
        }
    }
}

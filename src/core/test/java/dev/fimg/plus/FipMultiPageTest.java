package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.FIF_ICO;
import static dev.fimg.capi.FreeImage.FIF_PCX;
import static dev.fimg.capi.FreeImage.FIF_TIFF;
import static dev.fimg.capi.FreeImage.FILTER_BOX;
import static dev.fimg.capi.FreeImage.FIT_RGBF;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FipMultiPageTest {
    @TempDir
    Path folder;

    private final FipMultiPage pages = new FipMultiPage();
    private final FipImage image = new FipImage();

    @AfterEach
    void closeAll() {
        pages.close();
        image.close();
    }

    /** Pages that are 16, 17 and 18 pixels wide, opened for editing. */
    private String openThree() {
        String name = folder.resolve("a.tif").toString();
        pages.open(name, true, false);
        for (int width = 16; width < 19; width++) {
            image.setSize(width, 16, 24);
            pages.appendPage(image);
        }
        assertThat(pages.open(name, false, false)).isTrue();
        return name;
    }

    private List<Integer> widths() {
        return IntStream.range(0, pages.getPageCount())
                .mapToObj(page -> {
                    int width = image.assign(pages.lockPage(page)).getWidth();
                    pages.unlockPage(image, false);
                    return width;
                })
                .toList();
    }

    @Test
    void leavesNeighbouringFilesAlone() throws IOException {
        Path cache = Files.writeString(folder.resolve("a.ficache"), "mine");
        openThree();
        assertThat(widths()).containsExactly(16, 17, 18);
        assertThat(cache).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.ficache", "a.tif");
    }

    @Test
    void aLockedPageMayBeReplacedOrOutliveItsFile() {
        String name = openThree();
        image.assign(pages.lockPage(2)).rescale(5, 5, FILTER_BOX);
        assertThat(pages.unlockPage(image, true)).isTrue();
        pages.open(name, false, true);
        assertThat(widths()).containsExactly(16, 17, 5);

        image.assign(pages.lockPage(1));
        pages.close();
        assertThat(image.invert()).isTrue();
        assertThat(image.getWidth()).isEqualTo(17);
    }

    @Test
    void streamsCarryPages() {
        openThree();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(pages.save(FIF_TIFF, out)).isTrue();
        assertThat(pages.open(Streams.trickle(out.toByteArray()))).isTrue();
        assertThat(widths()).containsExactly(16, 17, 18);
    }

    @Test
    void refusesWhatWouldKill() {
        openThree();
        assertThat(pages.deletePage(3) || pages.deletePage(-1) || pages.insertPage(-1, image))
                .isFalse();
        assertThat(pages.getLastError()).contains("a.tif", "page -1");
        assertThat(pages.lockPage(3)).isNull();
        assertThat(pages.unlockPage(image, true)).isFalse();
        assertThat(pages.save(FIF_PCX, new ByteArrayOutputStream())).isFalse();
        try (FipMemoryIO readOnly = new FipMemoryIO(new byte[9])) {
            assertThat(pages.saveToMemory(FIF_TIFF, readOnly)).isFalse();
        }
        image.setSize(FIT_RGBF, 16, 16, 96);
        assertThat(pages.appendPage(image)).isTrue();
        assertThat(pages.save(FIF_ICO, new ByteArrayOutputStream())).isFalse();

        pages.deletePage(0);
        pages.deletePage(0);
        image.assign(pages.lockPage(2));
        assertThat(pages.unlockPage(image, true)).as("its place is gone").isFalse();
        assertThat(pages.getPageCount()).isEqualTo(2);
    }

    @Test
    void aNewFileHasNothingToLockAndReportsAMissingFolder() {
        assertThat(pages.open(folder.resolve("absent/a.gif").toString(), true, false))
                .isTrue();
        assertThat(pages.lockPage(0)).isNull();
        image.setSize(4, 4, 24);
        assertThat(pages.appendPage(image)).isFalse();
        image.convertTo8Bits();
        assertThat(pages.appendPage(image)).isTrue();
        assertThatThrownBy(pages::close)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("folder does not exist");
    }

    @Test
    void refusesWhatIsNoImage() {
        try (FipMemoryIO text = new FipMemoryIO("only some words".getBytes(UTF_8))) {
            assertThat(pages.open(text)).isFalse();
            assertThat(text.loadMultiPage(FIF_ICO)).isNull();
            assertThat(text.getLastError()).contains("no ICO pages");
        }
    }
}

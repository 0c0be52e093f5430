package dev.fimg.capi;

import static dev.fimg.capi.FreeImage.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Pointer;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultiPageTest extends CApi {
    private static final Pointer HANDLE = new Pointer(1);

    private String build(int fif, boolean cacheInMemory, int... sides) {
        FIMULTIBITMAP pages = FreeImage_OpenMultiBitmap(fif, file("pages.bin"), true, false, cacheInMemory);
        for (int side : sides) {
            FreeImage_AppendPage(pages, sample(side, side, PixelType.GREY8));
        }
        assertThat(FreeImage_CloseMultiBitmap(pages)).isTrue();
        return file("pages.bin");
    }

    /** Closes the pages. */
    private static List<Integer> sides(FIMULTIBITMAP pages) {
        List<Integer> sides = new ArrayList<>();
        for (int i = 0; i < FreeImage_GetPageCount(pages); i++) {
            FIBITMAP page = FreeImage_LockPage(pages, i);
            sides.add(FreeImage_GetWidth(page));
            FreeImage_UnlockPage(pages, page, false);
        }
        FreeImage_CloseMultiBitmap(pages);
        return sides;
    }

    @ParameterizedTest
    @ValueSource(ints = {FIF_ICO, FIF_TIFF, FIF_GIF})
    void buildAndEdit(int fif) {
        String file = build(fif, true, 16, 24, 32);
        FIMULTIBITMAP pages = FreeImage_OpenMultiBitmap(fif, file, false, false, true);
        FIBITMAP page = FreeImage_LockPage(pages, 2);
        int[] locked = new int[1];
        assertThat(FreeImage_GetLockedPageNumbers(pages, locked, new int[] {1})).isTrue();
        assertThat(locked).containsExactly(2);
        FIBITMAP clone = own(FreeImage_Clone(page));
        FreeImage_UnlockPage(pages, page, false);
        FreeImage_DeletePage(pages, 1);
        FreeImage_InsertPage(pages, 0, clone);
        assertThat(FreeImage_MovePage(pages, 1, 0)).isTrue();
        assertThat(FreeImage_CloseMultiBitmap(pages)).isTrue();
        assertThat(sides(FreeImage_OpenMultiBitmap(fif, file, false, true))).containsExactly(16, 32, 32);
    }

    @Test
    void theDiskCacheHoldsManyPages() {
        int[] sides = IntStream.range(100, 140).toArray();
        assertThat(sides(FreeImage_OpenMultiBitmap(FIF_TIFF, build(FIF_TIFF, false, sides), false, true)))
                .isEqualTo(IntStream.of(sides).boxed().toList());
    }

    @Test
    void throughHandles() throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(build(FIF_TIFF, true, 16, 24, 32), "r");
                RandomAccessFile out = new RandomAccessFile(file("out.tif"), "rw")) {
            FreeImageIO reader = io(in);
            FIMULTIBITMAP pages = FreeImage_OpenMultiBitmapFromHandle(FIF_TIFF, reader, HANDLE);
            FreeImage_DeletePage(pages, 0);
            assertThat(FreeImage_SaveMultiBitmapToHandle(FIF_TIFF, pages, io(out), HANDLE))
                    .isTrue();
            FreeImage_CloseMultiBitmap(pages);
            Reference.reachabilityFence(reader);
        }
        assertThat(sides(FreeImage_OpenMultiBitmap(FIF_TIFF, file("out.tif"), false, true)))
                .containsExactly(24, 32);
    }

    @Test
    void throughMemory() {
        FIMULTIBITMAP pages = FreeImage_OpenMultiBitmap(FIF_TIFF, build(FIF_TIFF, true, 16, 24), false, true);
        FIMEMORY memory = FreeImage_OpenMemory();
        assertThat(FreeImage_SaveMultiBitmapToMemory(FIF_TIFF, pages, memory, 0))
                .isTrue();
        FreeImage_CloseMultiBitmap(pages);
        assertThat(sides(FreeImage_LoadMultiBitmapFromMemory(FIF_TIFF, memory))).containsExactly(16, 24);
        FreeImage_CloseMemory(memory);
    }
}

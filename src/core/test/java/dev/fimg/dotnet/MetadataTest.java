package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.dotnet.Fixtures.*;
import static dev.fimg.dotnet.FreeImageFlags.*;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.Format;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetadataTest {
    private static FreeImageBitmap reloaded(FreeImageBitmap bitmap, int format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bitmap.save(out, format);
        return new FreeImageBitmap(new ByteArrayInputStream(out.toByteArray()));
    }

    @Test
    void aFilesTagsAreReadAndOutliveTheBitmap() throws IOException {
        MetadataTag tag;
        try (FreeImageBitmap bitmap = new FreeImageBitmap(
                Streams.trickle(Samples.oriented(Samples.file(9, 7, Format.JPEG), 6, BIG_ENDIAN)))) {
            assertThat(bitmap.getMetadata().get(Mdm.ExifMain.ORIENTATION)).isEqualTo(6);
            assertThat(bitmap.getMetadata().getModel(FIMD_IPTC)).isNull();
            assertThat(bitmap.getMetadata().getModel(FIMD_EXIF_MAIN).regexSearch("right.*top", SEARCH_TOSTRING))
                    .hasSize(1);
            tag = bitmap.getPropertyItem(0x112);
            tag.setValue((short) 3, FIDT_SHORT);
            assertThat(bitmap.getMetadata().get(Mdm.ExifMain.ORIENTATION)).isEqualTo(3);
            bitmap.removePropertyItem(0x112);
            assertThat(bitmap.getPropertyIdList()).doesNotContain(0x112);
        }
        assertThat(tag).hasToString("bottom, right side");
    }

    @Test
    void typedPropertiesSurviveSaving() throws IOException {
        try (FreeImageBitmap bitmap = picture(PixelType.INDEXED8)) {
            bitmap.setComment("Grüße");
            bitmap.getMetadata().set(Mdm.Iptc.CAPTION_ABSTRACT, "A caption");
            bitmap.getMetadata().set(Mdm.Xmp.XML, "<x:xmpmeta/>");
            GifInformation gif = new GifInformation(bitmap);
            gif.set(Mdm.Animation.FRAME_TIME, 250L);
            gif.set(Mdm.Animation.DISPOSAL_METHOD, DisposalMethodType.PREVIOUS);
            gif.createGlobalPalette();
            try (FreeImageBitmap asGif = reloaded(bitmap, FIF_GIF);
                    FreeImageBitmap asJpeg = reloaded(bitmap, FIF_JPEG)) {
                assertThat(asGif.getMetadata().getModel(FIMD_COMMENTS).get(0).getValue())
                        .isEqualTo("Grüße");
                assertThat(asJpeg.getComment()).isEqualTo("Grüße");
                assertThat(asGif.getMetadata().get(Mdm.Animation.FRAME_TIME)).isEqualTo(250);
                assertThat(asGif.getMetadata().get(Mdm.Animation.DISPOSAL_METHOD))
                        .isEqualTo(DisposalMethodType.PREVIOUS);
                assertThat(new GifInformation(asGif).getUseGlobalPalette()).isTrue();
                assertThat(pixels(asGif)).isEqualTo(pixels(bitmap));
                assertThat(asJpeg.getMetadata().get(Mdm.Iptc.CAPTION_ABSTRACT)).isEqualTo("A caption");
                assertThat(asJpeg.getMetadata().get(Mdm.Xmp.XML)).isEqualTo("<x:xmpmeta/>");
            }
            bitmap.setComment(null);
            try (FreeImageBitmap asPng = reloaded(bitmap, FIF_PNG)) {
                assertThat(asPng.getComment()).isNull();
            }
            assertThatIllegalArgumentException().isThrownBy(() -> gif.set(Mdm.Animation.FRAME_LEFT, 70_000));
        }
    }

    @Test
    void everyKindOfValueIsWhatFreeImageReads() {
        Map<String, Object> values = Map.of(
                "1 255",
                new byte[] {1, -1},
                "-2",
                new short[] {-2},
                "3 -4",
                new int[] {3, -4},
                "1.500000",
                new float[] {1.5f},
                "2.500000",
                new double[] {2.5},
                "1/3",
                new FIURational[] {new FIURational(1, 3)},
                "-1/3",
                new FIRational[] {new FIRational(-1, 3)},
                "text",
                "text");
        try (FreeImageBitmap bitmap = new FreeImageBitmap(1, 1)) {
            values.forEach((text, value) -> {
                MetadataTag tag = new MetadataTag(FIMD_CUSTOM);
                tag.setKey("key");
                assertThat(bitmap.getMetadata().addTag(tag)).isFalse();
                tag.setValue(value);
                assertThat(bitmap.getMetadata().addTag(tag)).isTrue();
                MetadataTag stored = bitmap.getMetadata().getModel(FIMD_CUSTOM).get(0);
                assertThat(stored).isEqualTo(tag);
                assertThat(stored.getValue()).isEqualTo(value);
                // FreeImage prints a negative integer through an unsigned conversion on 64-bit systems.
                if (!(value instanceof short[] || value instanceof int[] || value instanceof FIRational[])) {
                    assertThat(stored).hasToString(text);
                }
            });
        }
        assertThatIllegalArgumentException().isThrownBy(() -> new MetadataTag(FIMD_CUSTOM).setValue(1.5, FIDT_SHORT));
    }

    @ParameterizedTest
    @CsvSource({"0, old, kept", "1, new,", "2, new, kept"})
    void copyingKeepsClearsOrReplaces(int flags, String comment, String make) {
        try (FreeImageBitmap source = new FreeImageBitmap(1, 1);
                FreeImageBitmap target = new FreeImageBitmap(1, 1)) {
            source.setComment("new");
            target.setComment("old");
            target.getMetadata().set(Mdm.ExifMain.MAKE, "kept");
            target.cloneMetadataFrom(source, flags);
            assertThat(target.getComment()).isEqualTo(comment);
            assertThat(target.getMetadata().get(Mdm.ExifMain.MAKE)).isEqualTo(make);
        }
    }

    @Test
    void aSearchSurvivesAModelThatTheCApiEmptied() {
        FIBITMAP dib = FreeImageEx.allocate(1, 1, 24);
        MetadataTag[] tag = new MetadataTag[1];
        FreeImage_SetMetadataKeyValue(FIMD_COMMENTS, dib, "a", "1");
        Iterator<MetadataTag> search = FreeImageEx.findFirstMetadata(FIMD_COMMENTS, dib, tag);
        assertThat(tag[0].getValue()).isEqualTo("1");
        assertThat(FreeImageEx.findNextMetadata(search, tag)).isFalse();
        FreeImage_SetMetadata(FIMD_COMMENTS, dib, "a", null);
        assertThat(FreeImageEx.findFirstMetadata(FIMD_COMMENTS, dib, tag)).isNull();
        FreeImageEx.unloadEx(dib);
    }
}

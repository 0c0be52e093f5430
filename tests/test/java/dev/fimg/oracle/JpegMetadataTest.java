package dev.fimg.oracle;

import static dev.fimg.capi.FreeImage.FIF_JPEG;
import static dev.fimg.capi.FreeImage.FreeImage_Load;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.ImageException;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Exif;
import dev.fimg.image.ExifTag;
import dev.fimg.image.GpsPosition;
import dev.fimg.image.Iptc;
import dev.fimg.image.Metadata;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.ops.Resize;
import dev.fimg.ops.internal.ColorManagement;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** exiftool must see in our JPEG files what we read and edited. */
class JpegMetadataTest {
    @TempDir
    Path folder;

    private static Path sample(String name) {
        return Corpus.folder().resolve("jpeg").resolve(name);
    }

    private static List<String> exiftool(Object... words) {
        return Program.of("exiftool", "-a", "-S", "-n")
                .with(words)
                .succeed()
                .out()
                .lines()
                .toList();
    }

    private static String xmp(String attributes, String elements) {
        return "<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                + "<rdf:Description rdf:about='' xmlns:exif='http://ns.adobe.com/exif/1.0/'"
                + " xmlns:pdf='http://ns.adobe.com/pdf/1.3/' "
                + attributes + ">" + elements + "</rdf:Description></rdf:RDF></x:xmpmeta>";
    }

    private Path save(Bitmap bitmap, Encoding encoding) throws IOException {
        return Files.write(folder.resolve("out.jpg"), Fimg.encode(bitmap, encoding));
    }

    @Test
    void editsAreSavedAndReadBack() throws IOException {
        GpsPosition place = new GpsPosition(-33.5, -70.25, OptionalDouble.of(-12.5));
        Exif exif = Exif.empty()
                .with(ExifTag.ARTIST, "Zoë")
                .with(ExifTag.EXPOSURE_TIME, 0.004)
                .with(ExifTag.EXPOSURE_BIAS, -1.5)
                .with(ExifTag.ISO, 200)
                .with(ExifTag.USER_COMMENT, "雪")
                .with(ExifTag.DATE_TIME_ORIGINAL, "2020:02:29 13:14:15")
                .withGps(place);
        Iptc iptc = Iptc.empty().with(Iptc.KEYWORDS, "a;b", "é").with(Iptc.CITY, "Łódź");
        try (Bitmap bitmap = Samples.picture(40, 30, PixelType.RGB8)) {
            bitmap.metadata().setExif(exif);
            bitmap.metadata().setIptc(iptc);
            bitmap.metadata().setXmp(xmp("pdf:Producer='ß'", ""));
            bitmap.metadata().setComment("naïve");
            bitmap.metadata().setDpi(300, 150);
            Path file = save(bitmap, Encoding.jpeg());
            assertThat(exiftool(file))
                    .contains(
                            "Artist: Zoë",
                            "ExposureTime: 0.004",
                            "ExposureCompensation: -1.5",
                            "ISO: 200",
                            "UserComment: 雪",
                            "GPSPosition: -33.5 -70.25",
                            "GPSAltitude: -12.5",
                            "Keywords: a;b, é",
                            "City: Łódź",
                            "Producer: ß",
                            "Comment: naïve",
                            "XResolution: 300",
                            "YResolution: 150")
                    .noneMatch(line -> line.startsWith("Warning"));
            try (Bitmap back = Fimg.load(file)) {
                Metadata read = back.metadata();
                assertThat(read.exif()).isEqualTo(exif);
                assertThat(read.exif().gps()).contains(place);
                assertThat(read.exif().text(ExifTag.USER_COMMENT)).contains("雪");
                assertThat(read.exif().dateTaken()).contains(LocalDateTime.of(2020, 2, 29, 13, 14, 15));
                assertThat(read.iptc().values(Iptc.KEYWORDS)).containsExactly("a;b", "é");
                assertThat(read.xmp()).isEqualTo(bitmap.metadata().xmp());
                assertThat(read.comments()).isEqualTo(Map.of("Comment", "naïve"));
                assertThat(read.dpiY()).isCloseTo(150, within(0.02));
            }
        }
    }

    @Test
    void blocksBeyondOneSegmentAreSplitOrRefused() throws IOException {
        String text = "0123456789".repeat(14_000);
        byte[] profile = Arrays.copyOf(Samples.linearProfile(), 2 * 65_519);
        ByteBuffer.wrap(profile).putInt(profile.length);
        try (Bitmap bitmap = Samples.picture(40, 30, PixelType.RGB8)) {
            bitmap.metadata().setXmp(xmp("pdf:Producer='" + text + "'", ""));
            bitmap.metadata().setIptc(Iptc.empty().with(Iptc.CAPTION, text));
            bitmap.metadata().setComment(text);
            bitmap.metadata().setIccProfile(profile);
            Path file = save(bitmap, Encoding.jpeg());
            assertThat(exiftool("-m", file)).contains("Producer: " + text, "Caption-Abstract: " + text);
            assertThat(Program.of("exiftool", "-b", "-ICC_Profile", file)
                            .succeed()
                            .bytes())
                    .isEqualTo(profile);
            try (Bitmap back = Fimg.load(file)) {
                assertThat(back.metadata().xmp()).isEqualTo(bitmap.metadata().xmp());
                assertThat(back.metadata().iptc().value(Iptc.CAPTION)).contains(text);
                assertThat(back.metadata().comment()).contains(text);
                assertThat(back.metadata().iccProfile().orElseThrow()).isEqualTo(profile);
            }
            bitmap.metadata().setExif(Exif.empty().with(ExifTag.DESCRIPTION, text));
            assertThatThrownBy(() -> save(bitmap, Encoding.jpeg()))
                    .isInstanceOf(ImageException.class)
                    .hasMessageContaining("EXIF");
        }
    }

    @Test
    void extendedXmpOfAnotherProgramIsJoined() throws IOException {
        Path file = Samples.write(folder.resolve("in.jpg"), 40, 30);
        String text = "x".repeat(70_000);
        Program.of("exiftool", "-xmp:Label=small", "-xmp-pdf:Producer=" + text, file)
                .succeed();
        try (Bitmap bitmap = Fimg.load(file)) {
            assertThat(exiftool(save(bitmap, Encoding.jpeg()))).contains("Label: small", "Producer: " + text);
        }
    }

    @Test
    void anEditLeavesEveryOtherTagAndTheMakerNotesAsTheyWere() throws IOException {
        List<Path> originals = new ArrayList<>();
        List<Path> edited = new ArrayList<>();
        for (Path file : Corpus.files()) {
            String name = file.getFileName().toString();
            if (file.getParent().endsWith("jpeg") && name.matches("exifsamples.*|pillow-(flower|frozen).*")) {
                try (Bitmap photo = Fimg.load(file)) {
                    Exif exif = photo.metadata().exif();
                    photo.metadata().setExif(exif.with(ExifTag.ARTIST, "long ".repeat(300)));
                    originals.add(file);
                    edited.add(Files.write(folder.resolve(name), Fimg.encode(photo, Encoding.jpeg())));
                }
            }
        }
        List<String> tags = List.of(
                "-q",
                "-IFD0:all",
                "-ExifIFD:all",
                "-GPS:all",
                "-MakerNotes:all",
                "-IPTC:all",
                "-Warning",
                "--Artist",
                "--ExifImage*",
                "--ImageWidth",
                "--ImageHeight");
        assertThat(exiftool(tags, edited))
                .anyMatch(line -> line.startsWith("CanonImageType"))
                .containsExactlyInAnyOrderElementsOf(exiftool(tags, originals));
        assertThat(exiftool("-q", "-IFD1:all", "-xmp:ThumbnailImage", edited)).isEmpty();
    }

    @Test
    void gpsAloneIsErased() throws IOException {
        try (Bitmap photo = Fimg.load(sample("exifsamples-DSCN0010.jpg"))) {
            photo.metadata()
                    .setXmp(xmp(
                            "exif:GPSLatitude='43,28.04N' pdf:Producer='kept'",
                            "<exif:GPSLongitude>11,53.10E</exif:GPSLongitude>"));
            assertThat(photo.metadata().exif().gps().orElseThrow().latitude()).isCloseTo(43.467448, within(1e-6));
            ExifTag latitude = ExifTag.of(ExifTag.Directory.GPS, 2, ExifTag.Type.RATIONAL);
            IfdEntry stored = new IfdEntry(
                    2,
                    IfdEntry.RATIONAL,
                    photo.metadata().exif().bytes(latitude).orElseThrow(),
                    ByteOrder.BIG_ENDIAN);
            String bytes = new String(stored.bytes(ByteOrder.LITTLE_ENDIAN), ISO_8859_1);
            assertThat(Files.readString(save(photo, Encoding.jpeg()), ISO_8859_1)
                            .contains(bytes))
                    .isTrue();

            Path file = save(photo, Encoding.jpeg().withGps(false));
            assertThat(Stream.of(bytes, "43,28", "11,53").filter(Files.readString(file, ISO_8859_1)::contains))
                    .isEmpty();
            assertThat(exiftool(file))
                    .contains("Make: NIKON", "Producer: kept")
                    .noneMatch(line -> line.startsWith("GPS"));
            assertThat(photo.metadata().exif().gps()).isPresent();
        }
    }

    @Test
    void strippingLeavesNothing() throws IOException {
        try (Bitmap photo = Fimg.load(sample("exifsamples-BlueSquare.jpg"))) {
            assertThat(photo.metadata().iptc().values(Iptc.KEYWORDS)).contains("XMP");
            assertThat(ColorManagement.isSrgb(photo)).isTrue();
            photo.metadata().setComment("private");
            assertThat(exiftool(
                            "--System:all",
                            "--Composite:all",
                            "--JFIF:all",
                            "--ExifTool:all",
                            "-G",
                            save(photo, Encoding.jpeg().withMetadata(false))))
                    .allMatch(line -> line.startsWith("[File]") && !line.contains("private"));
        }
    }

    @Test
    void iptcThatFreeImageParsedIsFound() {
        try (Bitmap photo = Bitmap.adopt(
                FreeImage_Load(FIF_JPEG, sample("exifsamples-BlueSquare.jpg").toString(), 0))) {
            assertThat(photo.metadata().iptc().values(Iptc.KEYWORDS)).contains("XMP", "Photoshop");
            photo.metadata().setIptc(Iptc.empty());
            assertThat(photo.metadata().iptc().datasets()).isEmpty();
        }
    }

    @Test
    void aNewResolutionReachesExif() throws IOException {
        try (Bitmap photo = Fimg.load(sample("exifsamples-DSCN0010.jpg"))) {
            assertThat(photo.metadata().dpiX()).isCloseTo(300, within(0.02));
            photo.metadata().setDpi(96, 96);
            assertThat(exiftool("-XResolution", save(photo, Encoding.jpeg())))
                    .containsExactly("XResolution: 96", "XResolution: 96");
        }
    }

    @Test
    void impossibleEditsAreRefused() {
        Exif exif = Exif.empty();
        assertThatIllegalArgumentException().isThrownBy(() -> exif.with(ExifTag.ISO, 70_000));
        assertThatIllegalArgumentException().isThrownBy(() -> exif.with(ExifTag.F_NUMBER, "wide"));
        assertThatIllegalArgumentException().isThrownBy(() -> exif.with(ExifTag.ARTIST, "a\0b"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> exif.with(ExifTag.of(ExifTag.Directory.MAIN, 0x111, ExifTag.Type.LONG), 8));
        assertThatIllegalArgumentException().isThrownBy(() -> new GpsPosition(91, 0));
    }

    @Test
    void damagedMetadataSparesThePicture() throws IOException {
        byte[] whole;
        try (Bitmap photo = Fimg.load(
                sample("exifsamples-DSCN0010.jpg"), LoadOptions.defaults().withResize(Resize.fit(16, 16)))) {
            whole = Fimg.encode(photo, Encoding.jpeg());
        }
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            byte[] damaged = whole.clone();
            for (int j = 0; j < 8; j++) {
                damaged[30 + random.nextInt(1000)] = (byte) random.nextInt(256);
            }
            try (Bitmap photo = Fimg.load(damaged)) {
                Exif exif = photo.metadata().exif();
                exif.tags()
                        .forEach(tag -> assertThat(exif.text(tag).isPresent()
                                        || exif.number(tag).isPresent())
                                .isTrue());
                photo.metadata().removeGps();
                assertThat(photo.metadata().exif().gps()).isEmpty();
            }
        }
    }
}

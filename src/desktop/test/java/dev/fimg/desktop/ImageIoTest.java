package dev.fimg.desktop;

import static dev.fimg.desktop.BufferedImagesTest.shown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageIoTest {
    private static final BufferedImage PHOTO = image(PixelType.RGB8);

    private final List<ImageReader> readers = new ArrayList<>();

    @AfterEach
    void tidy() {
        readers.forEach(ImageReader::dispose);
        if (System.getProperties().keySet().removeIf(name -> name.toString().startsWith("fimg.imageio."))) {
            ImageIO.scanForPlugins();
        }
    }

    static List<Format> formats() {
        return Samples.writableFormats();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatIsWrittenAndReadAsFimgDoesIt(Format format) throws IOException {
        System.setProperty("fimg.imageio.prefer", "true");
        ImageIO.scanForPlugins();
        byte[] file = Samples.file(48, 40, format);
        Picture expected = Picture.take(Fimg.load(file, LoadOptions.defaults().withFormatHint(format)));
        ImageReader reader = open(ImageIO.getImageReadersByFormatName(format.name()), file);
        assertThat(List.of(reader.getWidth(0), reader.getHeight(0)))
                .containsExactly(expected.width(), expected.height());
        ImageTypeSpecifier announced = reader.getRawImageType(0);
        BufferedImage image = reader.read(0);
        assertThat(image.getColorModel()).isEqualTo(announced.getColorModel());
        assertThat(image.getSampleModel()).isEqualTo(announced.getSampleModel(image.getWidth(), image.getHeight()));
        assertThat(shown(image).maxDifference(expected)).isLessThanOrEqualTo(1.01);
        if (!format.equals(Format.WBMP)) {
            assertThat(open(file).getFormatName()).isEqualTo(format.name());
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format.extension(), out)).isTrue();
        try (Bitmap bitmap = BufferedImages.toBitmap(image)) {
            assertThat(out.toByteArray()).isEqualTo(Fimg.encode(bitmap, Encoding.of(format)));
        }
    }

    @Test
    void onlyWhatWorksIsOfferedAndOnlyOnce() {
        ImageIO.scanForPlugins();
        for (Format format : Formats.all()) {
            assertThat(ImageIO.getImageReadersByMIMEType(format.mimeType()).hasNext())
                    .as("%s", format)
                    .isEqualTo(Formats.canRead(format));
        }
        assertThat(ImageIO.getImageWritersBySuffix("webp")).toIterable().hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "png", "gif", "bmp", "tiff"})
    void theJdkKeepsItsFormatsUnlessOursArePreferred(String name) throws IOException {
        byte[] file = Samples.file(20, 20, Formats.byName(name).orElseThrow());
        for (String preferred : List.of("webp", "qoi," + name)) {
            System.setProperty("fimg.imageio.prefer", preferred);
            ImageIO.scanForPlugins();
            String prefix = preferred.equals("webp") ? "com.sun." : "dev.fimg.";
            assertThat(open(file).getClass().getName()).startsWith(prefix);
            assertThat(ImageIO.getImageWritersByFormatName(name)
                            .next()
                            .getClass()
                            .getName())
                    .startsWith(prefix);
        }
    }

    @Test
    void whatIsNoImageIsNotClaimed() throws IOException {
        List<byte[]> files = new ArrayList<>(List.of(new byte[0], new byte[1], new byte[5000]));
        for (String text : List.of("P1 is a priority\n", "#define X 1\n", "8BPS and more", "<svg></svg>", "%PDF-1.7")) {
            files.add(text.getBytes(UTF_8));
        }
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            files.add(new byte[random.nextInt(3000)]);
            random.nextBytes(files.get(files.size() - 1));
        }
        for (byte[] file : files) {
            assertThat(ImageIO.getImageReaders(stream(file))).toIterable().isEmpty();
        }
    }

    @Test
    void sniffingLeavesTheStreamAloneAndReadingStartsWhereItStands() throws IOException {
        byte[] file = Samples.file(30, 20, Format.TGA);
        byte[] shifted = new byte[file.length + 5];
        System.arraycopy(file, 0, shifted, 5, file.length);
        ImageInputStream stream = new MemoryCacheImageInputStream(Streams.trickle(shifted));
        stream.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        stream.seek(5);
        assertThat(ImageIO.getImageReaders(stream)).toIterable().hasSize(1);
        assertThat(stream.getStreamPosition()).isEqualTo(5);
        assertThat(stream.getByteOrder()).isEqualTo(ByteOrder.LITTLE_ENDIAN);
        assertThat(shown(ImageIO.read(stream))).isEqualTo(Picture.take(Fimg.load(file)));
    }

    @Test
    void sizesNeedNoPixelsAndDamageIsAnError() throws IOException {
        byte[] file = Samples.file(300, 200, Format.PPM);
        ImageReader reader = open(Arrays.copyOf(file, file.length / 2));
        assertThat(reader.getWidth(0)).isEqualTo(300);
        assertThatThrownBy(() -> reader.read(0))
                .isInstanceOf(IIOException.class)
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxPixels", "maxStreamBytes"})
    void theLimitsHold(String limit) throws IOException {
        byte[] file = Samples.file(300, 200, Format.PPM);
        System.setProperty("fimg.imageio." + limit, "59999");
        assertThatThrownBy(() -> ImageIO.read(new ByteArrayInputStream(file)))
                .isInstanceOf(IIOException.class)
                .hasMessageContainingAll("limit", "fimg.imageio");
        System.setProperty("fimg.imageio.allow", "webp,psd");
        assertThat(ImageIO.read(new ByteArrayInputStream(file))).isNull();
    }

    @Test
    void aHugeHeaderIsRefusedByDefault() {
        assertThatThrownBy(() -> ImageIO.read(new ByteArrayInputStream("P6 60000 60000 255 abc".getBytes(UTF_8))))
                .hasMessageContaining("over the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RGB8", "RGBA16", "GREY8", "INDEXED4"})
    void regionsAndSubsamplingMatchTheJdk(PixelType type) throws IOException {
        byte[] png = write("png", image(type), param -> {});
        Random random = new Random(3);
        ImageReader jdk = open(png);
        ImageReader ours = open(ours(ImageIO.getImageReadersByFormatName("png")), png);
        for (int i = 0; i < 30; i++) {
            ImageReadParam param = new ImageReadParam();
            param.setSourceRegion(new Rectangle(
                    random.nextInt(30), random.nextInt(20), 5 + random.nextInt(80), 5 + random.nextInt(60)));
            int step = 1 + random.nextInt(4);
            param.setSourceSubsampling(step, 1 + random.nextInt(3), random.nextInt(step), 0);
            param.setDestinationOffset(new Point(random.nextInt(3), random.nextInt(2)));
            assertThat(samples(ours.read(0, param))).isEqualTo(samples(jdk.read(0, param)));
        }
    }

    @Test
    void aDestinationATypeAndBandsAreHonoured() throws IOException {
        ImageReader reader = open(write("qoi", PHOTO, param -> {}));
        ImageReadParam param = reader.getDefaultReadParam();
        param.setDestinationType(ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_INT_BGR));
        assertThat(reader.read(0, param).getType()).isEqualTo(BufferedImage.TYPE_INT_BGR);
        BufferedImage canvas = new BufferedImage(20, 20, BufferedImage.TYPE_INT_ARGB);
        param.setDestination(canvas);
        param.setDestinationOffset(new Point(4, -3));
        assertThat(reader.read(0, param)).isSameAs(canvas);
        assertThat(shown(canvas)).isEqualTo(Picture.of(20, 20, (x, y) -> x < 4 ? 0 : PHOTO.getRGB(x - 4, y + 3)));
        ImageReadParam green = reader.getDefaultReadParam();
        green.setSourceBands(new int[] {1});
        green.setDestinationType(ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_BYTE_GRAY));
        assertThat(samples(reader.read(0, green)))
                .isEqualTo(PHOTO.getRaster().getSamples(0, 0, 64, 48, 1, (int[]) null));
    }

    @Test
    void qualityLosslessAndRegionsReachTheEncoder() throws IOException {
        for (String name : List.of("webp", "jp2")) {
            byte[] exact = write(name, PHOTO, param -> explicit(param).setCompressionType("Lossless"));
            assertThat(Picture.take(Fimg.load(exact))).as(name).isEqualTo(shown(PHOTO));
        }
        try (Bitmap bitmap = BufferedImages.toBitmap(PHOTO)) {
            assertThat(write("webp", PHOTO, param -> explicit(param).setCompressionQuality(0.3f)))
                    .isEqualTo(Fimg.encode(bitmap, Encoding.webp().withQuality(30)));
        }
        byte[] part = write("qoi", PHOTO, param -> {
            param.setSourceRegion(new Rectangle(10, 5, 100, 9));
            param.setSourceSubsampling(2, 3, 1, 0);
            param.setSourceBands(new int[] {2});
        });
        assertThat(Picture.take(Fimg.load(part)))
                .isEqualTo(Picture.of(
                        27, 3, (x, y) -> 0xFF000000 | ((PHOTO.getRGB(11 + 2 * x, 5 + 3 * y) & 0xFF) * 0x010101)));
    }

    @Test
    void aSequenceKeepsItsFramesAndTheirDelays() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("webp").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            ImageWriteParam param = explicit(writer.getDefaultWriteParam());
            param.setCompressionType("Lossless");
            for (int i = 0; i < 3; i++) {
                IIOMetadata metadata = writer.getDefaultImageMetadata(null, param);
                IIOMetadataNode tree = new IIOMetadataNode("fimg_image_1.0");
                tree.setAttribute("delayMillis", String.valueOf(50 + i));
                metadata.mergeTree("fimg_image_1.0", tree);
                writer.writeToSequence(new IIOImage(PHOTO.getSubimage(9 * i, i, 20, 10), null, metadata), param);
            }
            writer.endWriteSequence();
        }
        try (Bitmap last = Fimg.load(out.toByteArray(), LoadOptions.defaults().withPage(2))) {
            assertThat(last.metadata().frameDelay()).contains(Duration.ofMillis(52));
        }
        ImageReader reader = open(out.toByteArray());
        assertThat(reader.getNumImages(true)).isEqualTo(3);
        for (int i : new int[] {2, 0, 1}) {
            IIOMetadataNode tree = (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("fimg_image_1.0");
            assertThat(tree.getAttribute("delayMillis")).isEqualTo(String.valueOf(50 + i));
            assertThat(shown(reader.read(i))).isEqualTo(shown(PHOTO.getSubimage(9 * i, i, 20, 10)));
        }
        assertThatThrownBy(() -> reader.read(3)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void withoutTheNativeLibraryImageIoWorksAsBeforeAndNothingIsPrinted() {
        Program.Run run = Program.java(
                        "--enable-native-access=ALL-UNNAMED",
                        "-Dfimg.library=/no/such/library.so",
                        Child.class.getName())
                .succeed();
        assertThat(run.out()).isEqualTo("false 3 null");
        assertThat(run.err().lines()).allMatch(line -> line.startsWith("Picked up "));
    }

    static final class Child {
        private Child() {}

        public static void main(String[] args) throws IOException {
            BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(image, "png", png);
            System.out.print(ImageIO.write(image, "webp", new ByteArrayOutputStream()) + " "
                    + ImageIO.read(new ByteArrayInputStream(png.toByteArray())).getWidth() + " "
                    + ImageIO.read(new ByteArrayInputStream("P5 1 1 255 a".getBytes(UTF_8))));
        }
    }

    private static BufferedImage image(PixelType type) {
        try (Bitmap bitmap = Samples.noise(64, 48, type, 5)) {
            return BufferedImages.toBufferedImage(bitmap);
        }
    }

    private static int[] samples(BufferedImage image) {
        return image.getRaster().getPixels(0, 0, image.getWidth(), image.getHeight(), (int[]) null);
    }

    private static ImageWriteParam explicit(ImageWriteParam param) {
        param.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        return param;
    }

    private static byte[] write(String name, BufferedImage image, Consumer<ImageWriteParam> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName(name).next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam param = writer.getDefaultWriteParam();
            change.accept(param);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), param);
        }
        return out.toByteArray();
    }

    /** Past the JDK's. */
    private static Iterator<ImageReader> ours(Iterator<ImageReader> all) {
        all.next();
        return all;
    }

    private static ImageInputStream stream(byte[] file) {
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(file));
    }

    private ImageReader open(byte[] file) {
        return open(ImageIO.getImageReaders(stream(file)), file);
    }

    private ImageReader open(Iterator<ImageReader> candidates, byte[] file) {
        ImageReader reader = candidates.next();
        readers.add(reader);
        reader.setInput(stream(file));
        return reader;
    }
}

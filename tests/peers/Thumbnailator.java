import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import net.coobird.thumbnailator.Thumbnails;

/** With IN SIDE OUT, converts a folder on all cores. With IN SIDE, prints the seconds a file in a warm JVM. */
final class Thumbnailator {
    private Thumbnailator() {}

    public static void main(String[] args) throws IOException {
        File[] files = new File(args[0]).listFiles();
        int side = Integer.parseInt(args[1]);
        if (args.length > 2) {
            Stream.of(files).parallel().forEach(file -> convert(file, side, Path.of(args[2], file.getName())));
            return;
        }
        long nanos = 0;
        for (int pass = 0; pass < 3; pass++) {
            nanos = 0;
            for (File file : files) {
                byte[] photo = Files.readAllBytes(file.toPath());
                long start = System.nanoTime();
                thumbnail(photo, side, new ByteArrayOutputStream());
                nanos += System.nanoTime() - start;
            }
        }
        System.out.println(nanos / 1e9 / files.length);
    }

    private static void convert(File file, int side, Path output) {
        try (OutputStream out = Files.newOutputStream(output)) {
            thumbnail(Files.readAllBytes(file.toPath()), side, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void thumbnail(byte[] photo, int side, OutputStream out) throws IOException {
        Thumbnails.of(new ByteArrayInputStream(photo))
                .size(side, side)
                .outputFormat("jpg")
                .outputQuality(0.85)
                .toOutputStream(out);
    }
}

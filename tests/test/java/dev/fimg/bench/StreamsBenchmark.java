package dev.fimg.bench;

import static dev.fimg.capi.FreeImage.FreeImage_GetFIFFromFilename;
import static dev.fimg.capi.FreeImage.FreeImage_Load;
import static dev.fimg.capi.FreeImage.FreeImage_Unload;
import static dev.fimg.capi.FreeImage.JPEG_ACCURATE;
import static dev.fimg.capi.FreeImage.PNG_IGNOREGAMMA;
import static dev.fimg.capi.FreeImage.RAW_DISPLAY;

import dev.fimg.Fimg;
import dev.fimg.batch.Recipe;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.LoadOptions;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import dev.fimg.oracle.Corpus;
import dev.fimg.oracle.Magick;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Fimg.load from an InputStream against FreeImage_Load of the same file, with the same flags. */
final class StreamsBenchmark {
    private StreamsBenchmark() {}

    static void run() throws Exception {
        Path folder = Benchmarks.fresh("formats");
        Path master = folder.resolve("master.ppm");
        Recipe.of(Resize.cover(1000, 1000)).run(Source.of(Corpus.photos().get(0)), Sink.of(master));
        for (Format format : Formats.all()) {
            Optional<Path> file = Formats.canRead(format) ? sample(master, format) : Optional.empty();
            if (file.isPresent()) {
                compare(format, file.get());
            } else if (Formats.canRead(format)) {
                System.out.printf("%-6s no sample%n", format);
            }
        }
        // A small BMP is one copy within the processor's cache, so a photo's size is shown too.
        Recipe.of(Resize.cover(4000, 3000)).run(Source.of(master), Sink.of(folder.resolve("large.bmp")));
        compare(Format.BMP, folder.resolve("large.bmp"));
    }

    /** One megapixel, from our writer or else ImageMagick's; failing both, the corpus's largest file that loads. */
    private static Optional<Path> sample(Path master, Format format) throws IOException {
        Path file = master.resolveSibling("sample." + format.extension());
        if (Formats.canWrite(format)) {
            Recipe.of(Resize.fitWidth(format == Format.ICO || format == Format.CUR ? 256 : 1000))
                    .run(Source.of(master), Sink.of(file));
        } else {
            Magick.convert(master, format + ":" + file).run();
        }
        Stream<Path> real = Corpus.files().stream()
                .filter(other -> other.getParent().endsWith(format.name()))
                .sorted(Comparator.comparing(other -> -other.toFile().length()));
        return Stream.concat(Stream.of(file).filter(Files::exists), real)
                .filter(other -> plainLoad(other, format))
                .findFirst();
    }

    private static boolean plainLoad(Path file, Format format) {
        int flags =
                switch (format.name()) {
                    case "jpeg", "jng" -> JPEG_ACCURATE;
                    case "png" -> PNG_IGNOREGAMMA;
                    case "raw" -> RAW_DISPLAY;
                    default -> 0;
                };
        FIBITMAP dib = FreeImage_Load(FreeImage_GetFIFFromFilename("a." + format.extension()), file.toString(), flags);
        FreeImage_Unload(dib);
        return dib != null;
    }

    private static void compare(Format format, Path file) throws Exception {
        LoadOptions options = LoadOptions.defaults().withFormatHint(format);
        long start = System.nanoTime();
        plainLoad(file, format);
        long repeats = Math.max(1, 30_000_000 / (System.nanoTime() - start));
        Rounds rounds = new Rounds()
                .add("plain", () -> LongStream.range(0, repeats).forEach(i -> plainLoad(file, format)))
                .add("stream", () -> {
                    for (int i = 0; i < repeats; i++) {
                        try (InputStream in = new FileInputStream(file.toFile())) {
                            Fimg.load(in, options).close();
                        }
                    }
                })
                .run(repeats == 1 ? 2 : 20, 11);
        System.out.printf(
                "%-6s %,10d bytes %9.3f ms   stream: %s times that%n",
                format, Files.size(file), rounds.median("plain") * 1000 / repeats, rounds.ratio("stream", "plain"));
    }
}

package dev.fimg.bench;

import dev.fimg.format.Format;
import dev.fimg.oracle.Corpus;
import dev.fimg.oracle.Magick;
import dev.fimg.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writing PNG of each kind of content, and resizing PNG with alpha. */
final class PngBenchmark {
    private PngBenchmark() {}

    static void run() throws Exception {
        new Contest(PhotosBenchmark.photos(4), Format.PNG, 0).run("40 photos to full-size PNG", 3);

        withAlpha();
        graphics();
    }

    private static void withAlpha() throws Exception {
        Path alpha = Benchmarks.fresh("alpha");
        for (Path photo : Corpus.photos()) {
            Path first = alpha.resolve("0-" + photo.getFileName() + ".png");
            Magick.convert(
                            photo,
                            "-auto-orient",
                            "-strip",
                            "-resize",
                            "2000x2000",
                            "(",
                            "+clone",
                            "-sparse-color",
                            "barycentric",
                            "0,0 black 1500,0 white",
                            "-colorspace",
                            "gray",
                            ")",
                            "-alpha",
                            "off",
                            "-compose",
                            "CopyOpacity",
                            "-composite",
                            "-quality",
                            15,
                            "png32:" + first)
                    .succeed();
            for (int copy = 1; copy < 6; copy++) {
                Files.copy(first, alpha.resolve(copy + "-" + photo.getFileName() + ".png"));
            }
        }
        new Contest(alpha, Format.PNG, 720).run("60 PNGs with alpha, 2000 px to 720 px", 3);
    }

    private static void graphics() throws Exception {
        Path screen = Benchmarks.fresh("screen");
        String page = Files.readString(Program.ROOT.resolve("LICENSE")).substring(0, 3500);
        Magick.convert(
                        "-size",
                        "1920x1080",
                        "xc:#f4f4f4",
                        "-fill",
                        "#2b3a55",
                        "-draw",
                        "rectangle 0,0 1920,60 rectangle 0,0 240,1080",
                        "-font",
                        "DejaVu-Sans",
                        "-pointsize",
                        14,
                        "-fill",
                        "#202020",
                        "-annotate",
                        "+280+90",
                        page,
                        "-fill",
                        "#1050c0",
                        "-annotate",
                        "+1100+90",
                        page,
                        "png24:" + screen.resolve("0-screen.png"))
                .succeed();
        new Contest(screen, Format.PNG, 0).run("A screenshot to PNG", 1);

        Path art = Benchmarks.fresh("art");
        Random random = new Random(1);
        String shapes = IntStream.range(0, 60)
                .mapToObj(i -> "fill #%06x translate %d,%d circle 0,0 0,%d translate -%2$d,-%3$d"
                        .formatted(
                                random.nextInt(1 << 24),
                                random.nextInt(1600),
                                random.nextInt(1200),
                                20 + random.nextInt(200)))
                .collect(Collectors.joining(" "));
        Magick.convert("-size", "1600x1200", "xc:none", "-draw", shapes, "png32:" + art.resolve("0-art.png"))
                .succeed();
        new Contest(art, Format.PNG, 0).run("Flat art to PNG", 1);
    }
}

package dev.fimg.bench;

import dev.fimg.format.Format;
import dev.fimg.oracle.Compiler;
import dev.fimg.oracle.Corpus;
import dev.fimg.testing.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The corpus's photos in bulk, timing whole processes. */
final class PhotosBenchmark {
    private PhotosBenchmark() {}

    /** A folder of the corpus's ten photos, so many times each. */
    static Path photos(int copies) throws IOException {
        Path in = Benchmarks.fresh("photos");
        for (Path photo : Corpus.photos()) {
            for (int copy = 0; copy < copies; copy++) {
                Files.copy(photo, in.resolve(copy + "-" + photo.getFileName()));
            }
        }
        return in;
    }

    static void run() throws Exception {
        Path in = photos(20);
        new Contest(in, Format.JPEG, 1024).run("200 photos to 1024 px JPEG", 5);
        new Contest(in, Format.JPEG, 256).run("200 photos to 256 px JPEG", 3);
        new Contest(in, Format.WEBP, 1024).run("200 photos to 1024 px WebP", 3);
        in = photos(1);
        for (int side : new int[] {1024, 256}) {
            Path out = Benchmarks.fresh("out");
            Contest.fimg(in, out)
                    .with("--fit", side + "x" + side, "--to", "png")
                    .succeed();
            double least = Double.POSITIVE_INFINITY;
            for (File photo : in.toFile().listFiles()) {
                least = Math.min(
                        least,
                        Contest.psnr(out.resolve(photo.getName().replace(".jpg", ".png")), photo.toPath(), side));
            }
            System.out.printf("before encoding, at %d px: at least %.1f dB%n", side, least);
        }
    }

    /** The slower peers, which take a minute a round. */
    static void runAllPeers() throws Exception {
        Path in = photos(20);
        List<File> files = List.of(in.toFile().listFiles());
        int cores = Runtime.getRuntime().availableProcessors();
        Path plain = Compiler.build(Benchmarks.PEERS.resolve("freeimage-convert.c"), Benchmarks.WORK.resolve("plain"));
        String onAllCores = "ls | xargs -P " + cores + " -n 20 \"$@\"";
        new Contest(in, Format.JPEG, 1024)
                .add("FreeImage", out -> Program.of(plain, out, 1024, cores, files))
                .add(
                        "vipsthumbnail",
                        out -> Program.of(
                                        "sh",
                                        "-c",
                                        onAllCores,
                                        "sh",
                                        "vipsthumbnail",
                                        "-s",
                                        1024,
                                        "-o",
                                        out + "/%s.jpg[Q=85,strip]")
                                .in(in))
                .add(
                        "ImageMagick",
                        out -> Program.of(
                                        "sh",
                                        "-c",
                                        onAllCores,
                                        "sh",
                                        "mogrify",
                                        "-path",
                                        out,
                                        "-auto-orient",
                                        "-resize",
                                        "1024x1024",
                                        "-strip",
                                        "-quality",
                                        85)
                                .in(in))
                .add("Thumbnailator", out -> Contest.thumbnailator(in, 1024, out))
                .run("200 photos to 1024 px JPEG", Integer.getInteger("fimg.rounds", 1));
    }
}

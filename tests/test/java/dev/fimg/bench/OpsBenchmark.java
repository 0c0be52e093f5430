package dev.fimg.bench;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Geometry;
import dev.fimg.ops.Ops;
import dev.fimg.ops.Resize;
import dev.fimg.oracle.Corpus;
import dev.fimg.oracle.Magick;
import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Each op on an 8 megapixel photo and one thread, against sharp and ImageMagick, and how cost grows with a radius. */
final class OpsBenchmark {
    private static final int WIDTH = 3264;
    private static final int HEIGHT = 2448;
    private static final String SOFTEN = "convolve=1:1:1:1:8:1:1:1:1";

    /** Below this ratio, one round is too noisy to tell who wins. */
    private static final double CLOSE = 2;

    private OpsBenchmark() {}

    static void againstSharp() throws Exception {
        Path folder = inputs();
        Map<String, String> pairs = new LinkedHashMap<>();
        pairs.put("blur=5", "blur");
        pairs.put(SOFTEN, "convolve");
        pairs.put("erode=1", "erode");
        pairs.put("invert", "negate");
        pairs.put("gamma=2.2", "gamma");
        pairs.put("median=1", "median");
        try (Bitmap photo = Fimg.load(folder.resolve("photo.tif"))) {
            byte[] rgb = new byte[WIDTH * HEIGHT * 3];
            photo.readRows(0, HEIGHT, ChannelOrder.RGB, rgb);
            Path raw = Files.write(folder.resolve("photo.rgb"), rgb);
            for (var pair : pairs.entrySet()) {
                Rounds rounds = new Rounds()
                        .addTimed("fimg", () -> seconds(photo, Ops.parse(pair.getKey())))
                        .addTimed(
                                "sharp",
                                () -> Double.valueOf(
                                        reusingMemory(Contest.sharp("op", raw, WIDTH, HEIGHT, pair.getValue()))
                                                .succeed()
                                                .out()))
                        .run(0, 3);
                System.out.printf(
                        "%-40s %7.1f ms; sharp %s times that%n",
                        pair.getKey(), rounds.median("fimg") * 1000, rounds.ratio("sharp", "fimg"));
            }
        }
    }

    static void againstImageMagick() throws Exception {
        Path folder = inputs();
        String only = System.getenv().getOrDefault("OPS", ".*");
        try (Bitmap photo = Fimg.load(folder.resolve("photo.tif"))) {
            for (String line : Files.readAllLines(Benchmarks.PEERS.resolve("magick-ops.txt"))) {
                String[] sides = line.split("\\s*\\|\\s*");
                if (line.startsWith("#") || !sides[0].split("=")[0].matches(only)) {
                    continue;
                }
                Op op = Ops.parse(sides[0].replaceAll("\\w+\\.tif", Matcher.quoteReplacement(folder + "/") + "$0"));
                List<String> words = Stream.of(sides[1].split(" "))
                        .map(word -> word.replace('_', ' '))
                        .toList();
                Rounds rounds = new Rounds()
                        .addTimed("fimg", () -> seconds(photo, op))
                        .addTimed("magick", () -> magickSeconds(folder, words))
                        .run(0, 1);
                if (rounds.median("magick") < CLOSE * rounds.median("fimg")) {
                    rounds.run(0, 4);
                }
                System.out.printf(
                        "%-44s %7.1f ms; ImageMagick %s times that%n",
                        sides[0], rounds.median("fimg") * 1000, rounds.ratio("magick", "fimg"));
            }
        }
    }

    static void radii() throws Exception {
        try (Bitmap photo = Fimg.load(inputs().resolve("photo.tif"))) {
            for (String name : List.of("blur", "erode", "median")) {
                StringJoiner times = new StringJoiner(", ");
                for (int radius : new int[] {4, 8, 16, 32, 64}) {
                    times.add("%d: %.0f ms".formatted(radius, 1000 * seconds(photo, Ops.parse(name + "=" + radius))));
                }
                System.out.println(name + " at " + times);
            }
        }
    }

    private static double seconds(Bitmap photo, Op op) throws Exception {
        Benchmarks.Work work = () -> photo.apply(op).close();
        boolean slow = new Rounds().add("", work).run(0, 1).median("") > 0.5;
        return new Rounds().add("", work).run(slow ? 0 : 2, slow ? 1 : 5).median("");
    }

    /** The difference of two processes leaves start-up out. A quick op is repeated, to rise above the noise. */
    private static double magickSeconds(Path folder, List<String> words) throws Exception {
        double once = magick(folder, words, 1);
        if (once > 1) {
            return once - magick(folder, List.of(), 1);
        }
        int more = once > 0.3 ? 8 : 60;
        return (magick(folder, words, 1 + more) - once) / more;
    }

    /** The seconds of a process that applies the op to several clones. */
    private static double magick(Path folder, List<String> words, int times) throws Exception {
        Program program = Magick.convert("-limit", "thread", 1, folder.resolve("photo.mpc"))
                .in(folder);
        for (int i = 0; i < times; i++) {
            program = program.with("(", "+clone", words, ")", "-delete", "1--1");
        }
        Program whole = reusingMemory(program.with("null:"));
        return new Rounds().add("", whole::succeed).run(0, 1).median("");
    }

    /** Faulting in fresh pages can cost more than a quick op. fimg avoids most of it, so the peers are spared it. */
    private static Program reusingMemory(Program program) {
        return program.env("MALLOC_MMAP_MAX_", "0")
                .env("MALLOC_ARENA_MAX", "1")
                .env("MALLOC_TRIM_THRESHOLD_", "2000000000");
    }

    /** Both sides read a second image from an uncompressed file, as part of the op. */
    private static Path inputs() throws IOException {
        Path folder = Benchmarks.fresh("ops");
        try (Bitmap loaded = Fimg.load(Corpus.photos().get(3))) {
            Op size = Resize.exact(WIDTH, HEIGHT);
            Map<String, List<Op>> files = Map.of(
                    "photo",
                    List.of(size),
                    "other",
                    List.of(size, Geometry.flip()),
                    "mask",
                    List.of(size, Geometry.mirror(), Convert.to(PixelType.GREY8)),
                    "logo",
                    List.of(Resize.exact(800, 600), Convert.to(PixelType.RGBA8)));
            for (var file : files.entrySet()) {
                Path tiff = folder.resolve(file.getKey() + ".tif");
                try (Bitmap made = loaded.apply(file.getValue().toArray(Op[]::new))) {
                    Fimg.save(
                            made,
                            tiff,
                            Encoding.automatic()
                                    .withCompression(Encoding.Compression.NONE)
                                    .withMetadata(false));
                }
            }
        }
        Magick.convert(folder.resolve("photo.tif"), folder.resolve("photo.mpc")).succeed();
        return folder;
    }
}

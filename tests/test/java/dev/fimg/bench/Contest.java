package dev.fimg.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.format.Format;
import dev.fimg.oracle.Magick;
import dev.fimg.testing.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Whole processes that convert one folder, timed in turn, with the size and the fidelity of what each wrote. */
final class Contest {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Path in;
    private final Format format;
    private final int side;
    private final Map<String, Function<Path, Program>> programs = new LinkedHashMap<>();

    /** A side of 0 keeps the size. fimg and sharp always take part. */
    Contest(Path in, Format format, int side) {
        this.in = in;
        this.format = format;
        this.side = side;
        add(
                "fimg",
                out -> fimg(in, out)
                        .with("--to", format, "--strip", side == 0 ? List.of() : List.of("--fit", side + "x" + side)));
        add("sharp", out -> sharp("convert", in, out, format, side, 2 * CORES));
    }

    static Program fimg(Path in, Path out) {
        return Program.of(Program.ROOT.resolve("fimg"), "convert", in, "-o", out);
    }

    static Program sharp(Object... words) {
        return Program.of("node", Benchmarks.PEERS.resolve("sharp.js"))
                .with(words)
                .env("NODE_PATH", Benchmarks.WORK.resolve("node_modules"));
    }

    static Program thumbnailator(Object... words) {
        Path jars = Benchmarks.WORK.resolve("jars");
        return Program.of("java", "-cp", jars + ":" + jars + "/*", "Thumbnailator")
                .with(words);
    }

    Contest add(String name, Function<Path, Program> program) {
        programs.put(name, program);
        return this;
    }

    void run(String title, int count) throws Exception {
        Map<String, Long> peaks = new HashMap<>();
        Rounds rounds = new Rounds();
        programs.forEach((name, program) -> rounds.addTimed(name, () -> {
            Program run = program.apply(Benchmarks.fresh("out-" + name));
            PeakMemory.Run measured = PeakMemory.measure(run);
            peaks.merge(name, measured.megabytes(), Math::max);
            return measured.seconds();
        }));
        rounds.run(0, count);
        System.out.println(title);
        for (String name : programs.keySet()) {
            assertThat(outputs(name)).as(name).hasSameSizeAs(in.toFile().list());
            System.out.printf(
                    "  %-14s %6.2f s  %s times fimg's  files %.2f times fimg's  %4d MB  %s%n",
                    name,
                    rounds.median(name),
                    rounds.ratio(name, "fimg"),
                    bytes(name) / bytes("fimg"),
                    peaks.get(name),
                    fidelity(name));
        }
    }

    private static File[] outputs(String name) {
        return Benchmarks.WORK.resolve("out-" + name).toFile().listFiles();
    }

    private static double bytes(String name) {
        return Stream.of(outputs(name)).mapToLong(File::length).sum();
    }

    private String fidelity(String name) throws IOException {
        DoubleSummaryStatistics psnr = new DoubleSummaryStatistics();
        for (File input : in.toFile().listFiles((parent, file) -> file.startsWith("0-"))) {
            Path output = Benchmarks.WORK
                    .resolve("out-" + name)
                    .resolve(input.getName().replaceFirst("\\w+$", format.extension()));
            psnr.accept(psnr(output, input.toPath(), side));
        }
        return "%.1f to %.1f dB".formatted(psnr.getMin(), psnr.getMax());
    }

    /** Against ImageMagick's Lanczos resize of the whole input. */
    static double psnr(Path output, Path input, int side) throws IOException {
        Path reference = Files.createDirectories(Benchmarks.WORK.resolve("references"))
                .resolve(side + "-" + input.getFileName() + ".miff");
        if (!Files.exists(reference)) {
            Magick.convert(
                            input,
                            "-auto-orient",
                            side == 0 ? List.of() : List.of("-filter", "Lanczos", "-resize", side + "x" + side),
                            "-depth",
                            8,
                            reference)
                    .succeed();
        }
        String printed = Magick.convert(
                        output,
                        reference,
                        "-background",
                        "white",
                        "-alpha",
                        "remove",
                        "-alpha",
                        "off",
                        "-metric",
                        "RMSE",
                        "-compare",
                        "-format",
                        "%[distortion]",
                        "info:")
                .succeed()
                .out();
        return -20 * Math.log10(Double.parseDouble(printed));
    }
}

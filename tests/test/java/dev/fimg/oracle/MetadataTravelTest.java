package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.batch.Recipe;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Metadata must survive between any two of the four formats, as exiftool sees it, and go when it is told to. */
class MetadataTravelTest {
    private static final List<String> EXTENSIONS = List.of("jpg", "png", "webp", "tif");

    @TempDir
    Path folder;

    @Test
    void betweenEveryPair() throws IOException {
        for (String extension : EXTENSIONS) {
            Samples.write(folder.resolve("in/a." + extension), 64, 48);
        }
        Path profile = Files.write(folder.resolve("linear.icc"), Samples.linearProfile());
        Program.of(
                        "exiftool",
                        "-overwrite_original",
                        "-EXIF:Artist=Ada",
                        "-EXIF:ISO=400",
                        "-EXIF:Orientation#=6",
                        "-EXIF:GPSLatitude=51.5",
                        "-EXIF:GPSLatitudeRef=N",
                        "-XMP:Title=Sea",
                        "-XMP:GPSLongitude=7.25",
                        "-ICC_Profile<=" + profile,
                        folder.resolve("in"))
                .succeed();
        Map<String, String> expected = Map.of(
                "kept",
                "Ada 400 1 51.5 Sea 7.25 acsp 24",
                "strip-gps",
                "Ada 400 1 - Sea - acsp 24",
                "strip",
                "- - [1-] - - - - 24");
        for (Map.Entry<String, String> mode : expected.entrySet()) {
            Path out = Files.createDirectory(folder.resolve(mode.getKey()));
            Recipe recipe = Recipe.of(Resize.fit(32, 32));
            for (String from : EXTENSIONS) {
                for (String to : EXTENSIONS) {
                    (mode.getKey().equals("kept") ? recipe : recipe.with(mode.getKey(), ""))
                            .run(Source.of(folder.resolve("in/a." + from)), Sink.of(out.resolve(from + "." + to)));
                }
            }
            String table = Program.of(
                            "exiftool",
                            "-n",
                            "-T",
                            "-FileName",
                            "-Artist",
                            "-ISO",
                            "-Orientation",
                            "-GPSLatitude",
                            "-Title",
                            "-GPSLongitude",
                            "-ProfileFileSignature",
                            "-ImageWidth",
                            out)
                    .succeed()
                    .out();
            assertThat(table.replace('\t', ' ').lines())
                    .hasSize(16)
                    .allMatch(line -> line.matches("\\S+ " + mode.getValue()), mode.getValue());
        }
    }
}

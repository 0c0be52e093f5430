package dev.fimg.safety;

import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageException;
import dev.fimg.format.LoadOptions;
import dev.fimg.io.Source;
import dev.fimg.oracle.Magick;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** A small file of our own making in each format that fimg or ImageMagick writes. */
final class Specimens {
    private Specimens() {}

    static Map<Format, byte[]> of(int width, int height, Path folder) throws IOException {
        Path master = Samples.write(folder.resolve("master.ppm"), width, height);
        Map<Format, byte[]> files = new LinkedHashMap<>();
        // For a format that it does not know, ImageMagick writes a file named after the argument.
        for (Format format : Formats.all().stream().filter(Formats::canRead).toList()) {
            byte[] file = Formats.canWrite(format)
                    ? Samples.file(width, height, format)
                    : Magick.convert(master, format + ":-")
                            .in(Files.createDirectories(folder.resolve("strays")))
                            .run()
                            .bytes();
            if (loads(file, format)) {
                files.put(format, file);
            }
        }
        return files;
    }

    static LoadOptions hint(Format format) {
        return LoadOptions.defaults().withFormatHint(format);
    }

    private static boolean loads(byte[] file, Format format) throws IOException {
        try {
            return Fimg.info(Source.of(file), hint(format)).format().equals(format);
        } catch (ImageException e) {
            return false;
        }
    }
}

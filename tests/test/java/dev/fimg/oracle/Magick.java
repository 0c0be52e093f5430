package dev.fimg.oracle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** ImageMagick, as an independent reader and writer. */
public final class Magick {
    /** For a file of linear light. */
    public static final List<String> FROM_LINEAR = List.of("-set", "colorspace", "RGB", "-colorspace", "sRGB");

    /** ImageMagick takes the colours of an EXR as they are stored, multiplied by alpha. */
    public static final List<String> UNPREMULTIPLY = List.of("-channel", "RGB", "-fx", "u/max(u.a,1e-6)", "+channel");

    /** Debian's own name comes first, since other programs are called convert too. */
    private static final String COMMAND = Stream.of("convert-im6", "magick")
            .filter(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))))
            .findFirst()
            .orElse("convert");

    private Magick() {}

    public static Program convert(Object... words) {
        return Program.of(COMMAND).with(words);
    }

    /** The first page's stored colours, upright, after the given operations. */
    public static Picture read(Path file, Object... operations) {
        byte[] pam = convert(file + "[0]", "-auto-orient")
                .with(operations)
                .with("+set", "comment", "-type", "TrueColorAlpha", "-depth", 8, "pam:-")
                .succeed()
                .bytes();
        String header = new String(pam, 0, Math.min(pam.length, 200), ISO_8859_1);
        String[] words = header.split("\\s+");
        int width = Integer.parseInt(words[2]);
        assertThat(words[6]).as("channels").isEqualTo("4");
        IntBuffer rgba =
                ByteBuffer.wrap(pam).position(header.indexOf("ENDHDR\n") + 7).asIntBuffer();
        return Picture.of(width, Integer.parseInt(words[4]), (x, y) -> Integer.rotateRight(rgba.get(y * width + x), 8));
    }
}

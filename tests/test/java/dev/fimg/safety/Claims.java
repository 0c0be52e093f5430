package dev.fimg.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.io.Source;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** Makes and loads files whose headers claim 60,000 by 60,000 pixels. */
final class Claims {
    private Claims() {}

    /** Replaces the first sides of a 251 by 251 file, however the format spells them. */
    static byte[] enlarged(byte[] file, Format format) {
        String text = new String(file, ISO_8859_1);
        String large = "\u00ea\u0060";
        String backwards = "\u0060\u00ea";
        String changed =
                switch (format.name()) {
                    case "ppm", "pgm", "pbm", "pfm", "xpm", "xbm", "hdr" ->
                        text.replaceFirst("251", "60000").replaceFirst("251", "60000");
                    case "wbmp" -> text.replace("\u0081\u007b\u0081\u007b", "\u0083\u00d4\u0060\u0083\u00d4\u0060");
                    case "pcx", "exr" -> inHead(text, 400, "\u00fa\u0000", "\u005f\u00ea");
                    case "bmp", "dds", "tga", "gif", "jxr" -> inHead(text, 40, "\u00fb\u0000", backwards);
                    case "tiff" ->
                        text.replaceAll(
                                "([\u0000\u0001]\u0001[\u0003\u0004]\u0000\u0001\u0000{3})\u00fb\u0000",
                                "$1" + backwards);
                    default -> inHead(text, 1000, "\u0000\u00fb", large);
                };
        assertThat(changed).as("%s", format).isNotEqualTo(text);
        byte[] bytes = changed.getBytes(ISO_8859_1);
        if (format.name().endsWith("ng")) {
            repairChecksums(ByteBuffer.wrap(bytes));
        }
        return bytes;
    }

    private static String inHead(String text, int length, String from, String to) {
        int end = Math.min(length, text.length());
        return text.substring(0, end).replace(from, to) + text.substring(end);
    }

    private static void repairChecksums(ByteBuffer chunks) {
        for (int at = 8;
                at + 12 <= chunks.limit() && chunks.getInt(at) <= chunks.limit() - at - 12;
                at += 12 + chunks.getInt(at)) {
            CRC32 crc = new CRC32();
            crc.update(chunks.array(), at + 4, 4 + chunks.getInt(at));
            chunks.putInt(at + 8 + chunks.getInt(at), (int) crc.getValue());
        }
    }

    /** Prints the peak memory, then the time and the error of each file in the folder. */
    public static void main(String[] args) throws IOException {
        List<String> lines = new ArrayList<>();
        for (File file : new File(args[0]).listFiles()) {
            long start = System.nanoTime();
            Throwable thrown =
                    catchThrowable(() -> Fimg.load(Source.of(file.toPath()).named(file.getName())));
            lines.add((System.nanoTime() - start) / 1_000_000 + " ms: " + thrown);
        }
        System.out.println(Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .findFirst()
                .orElseThrow());
        lines.forEach(System.out::println);
    }
}

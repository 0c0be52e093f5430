package dev.fimg.format.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/**
 * Finds a file's format: by signature, then by the hint, then by the extension.
 *
 * <p>FreeImage's own detection reads a stream to its end for most formats, takes any C header for an XBM, and knows
 * only what it can load.
 */
public final class Detector {
    private Detector() {}

    public static Optional<Format> detect(SeekableByteChannel channel, String name, Optional<Format> hint)
            throws IOException {
        String head = new String(ChannelBytes.read(channel, 0, BuiltIn.HEAD_SIZE), ISO_8859_1);
        if (head.isEmpty()) {
            return Optional.empty();
        }
        for (BuiltIn candidate : BuiltIn.ALL) {
            if (candidate.recognises(head)) {
                // Most cameras' RAW files are TIFF on the outside.
                boolean raw = candidate.format == Format.TIFF && isValid(Format.RAW, channel);
                return Optional.of(raw ? Format.RAW : candidate.format);
            }
        }
        Optional<Format> suggested = hint.or(() ->
                Formats.byFileName(name).filter(format -> BuiltIn.of(format).has(Quirk.WEAK_SIGNATURE)));
        return suggested.isPresent() || !isValid(Format.TGA, channel) ? suggested : Optional.of(Format.TGA);
    }

    private static boolean isValid(Format format, SeekableByteChannel channel) throws IOException {
        BuiltIn plugin = BuiltIn.of(format);
        return plugin.canRead() && new PluginCalls(plugin, channel).validate();
    }
}

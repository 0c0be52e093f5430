package dev.fimg.format.internal;

import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Optional;

/**
 * Finds a file's codec: by signature, then by the hint, then by the extension, then by a guess.
 *
 * <p>FreeImage's own detection reads a stream to its end for most formats, takes any C header for an XBM, and knows
 * only what it can load.
 */
public final class Detector {
    private Detector() {}

    public static Optional<Codec> detect(SeekableByteChannel channel, String name, Optional<Format> hint)
            throws IOException {
        byte[] head = ChannelBytes.read(channel, 0, Codec.HEAD_SIZE);
        if (head.length == 0) {
            return Optional.empty();
        }
        for (Codec codec : Registry.codecs()) {
            if (codec.recognises(head) && (!(codec instanceof BuiltIn builtIn) || builtIn.confirms(channel))) {
                return Optional.of(
                        codec.canRead()
                                ? codec
                                : Registry.reader(codec.format()).orElse(codec));
            }
        }
        Optional<Codec> suggested = hint.flatMap(Registry::reader)
                .or(() -> Formats.byFileName(name)
                        .flatMap(Registry::reader)
                        .filter(codec -> !(codec instanceof BuiltIn builtIn) || builtIn.trustsExtension()));
        for (Codec codec : suggested.isPresent() ? List.<Codec>of() : Registry.codecs()) {
            if (codec instanceof BuiltIn builtIn && builtIn.guesses(channel)) {
                return Optional.of(codec);
            }
        }
        return suggested;
    }
}

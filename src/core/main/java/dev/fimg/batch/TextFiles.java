package dev.fimg.batch;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Reads text as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
final class TextFiles {
    private TextFiles() {}

    static String read(Source source) throws IOException {
        byte[] bytes;
        try (InputStream in = Channels.newInputStream(source.open())) {
            bytes = in.readAllBytes();
        }
        try {
            String text =
                    charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new IOException(source.name() + ": it is not UTF-8 or UTF-16 text; save it as UTF-8", e);
        }
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4 || bytes.length % 2 != 0) {
            return UTF_8;
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[1] == 0 && bytes[3] == 0)) {
            return UTF_16LE;
        }
        return (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[2] == 0)
                ? UTF_16BE
                : UTF_8;
    }
}

package dev.fimg.image.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;

/** Text in metadata, whose character set is seldom declared. */
public final class Texts {
    private Texts() {}

    /** As UTF-8 if it is that, and otherwise as ISO 8859-1. */
    public static String decode(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, ISO_8859_1);
        }
    }

    public static byte[] untilZero(byte[] bytes) {
        int end = 0;
        while (end < bytes.length && bytes[end] != 0) {
            end++;
        }
        return Arrays.copyOf(bytes, end);
    }

    /** Readers would take a zero for the end. */
    public static String requireNoZero(String text) {
        if (text.indexOf(0) >= 0) {
            throw new IllegalArgumentException("a text in metadata cannot hold the character U+0000");
        }
        return text;
    }
}

package dev.fimg.image.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** Text in metadata, whose character set is seldom declared. */
public final class Texts {
private Texts() {}

/** As UTF-8 if it is that, and otherwise as ISO 8859-1. */
public static String decode(byte[] bytes) {
 try { return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(); }
 catch (CharacterCodingException notUtf8) { return new String(bytes, ISO_8859_1); }
}
}

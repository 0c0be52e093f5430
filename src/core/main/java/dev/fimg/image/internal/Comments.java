package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.FIDT_ASCII;
import static dev.fimg.capi.FreeImage.FIMD_COMMENTS;
import static dev.fimg.capi.FreeImage.FreeImage_GetTagKey;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FITAG;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** A FIBITMAP's texts, in UTF-8 under FreeImage's comment model. */
public final class Comments {
    /** The key of the one text that has no name of its own. */
    public static final String PLAIN = "Comment";

    private Comments() {}

    public static Optional<String> get(FIBITMAP dib, String key) {
        return Tags.get(dib, FIMD_COMMENTS, key).map(bytes -> Texts.decode(Texts.untilZero(bytes)));
    }

    /** In order of key. */
    public static Map<String, String> all(FIBITMAP dib) {
        Map<String, String> texts = new TreeMap<>();
        for (FITAG tag : Tags.all(dib, FIMD_COMMENTS)) {
            texts.put(
                    Objects.requireNonNullElse(FreeImage_GetTagKey(tag), PLAIN),
                    Texts.decode(Texts.untilZero(Tags.value(tag))));
        }
        return texts;
    }

    public static void set(FIBITMAP dib, String key, String text) {
        Tags.set(dib, FIMD_COMMENTS, key, FIDT_ASCII, (text + '\0').getBytes(UTF_8));
    }
}

package dev.fimg.faithful.internal;

import static dev.fimg.capi.FreeImage.FreeImage_TagToString;

import dev.fimg.capi.FITAG;
import org.jspecify.annotations.Nullable;

/** FreeImage_TagToString, which returns a buffer that all threads share. */
public final class TagText {
    private TagText() {}

    public static synchronized @Nullable String of(int model, @Nullable FITAG tag, @Nullable String make) {
        return FreeImage_TagToString(model, tag, make);
    }
}

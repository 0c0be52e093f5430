package dev.fimg.gen;

import java.util.Set;

/** What a safe mapping must know about FreeImage and its header does not say. */
final class Quirks {
    /** These keep using a buffer after they return, so a Java array, which is only lent for the call, will not do. */
    static final Set<String> KEEP_BUFFERS = Set.of("FreeImage_OpenMemory", "FreeImage_ConvertFromRawBitsEx");

    /** These store their strings without copying them. */
    static final Set<String> KEEP_STRINGS = Set.of("FreeImage_RegisterLocalPlugin", "FreeImage_RegisterExternalPlugin");

    /** These work in a static buffer, and give wrong answers when two threads are inside. */
    static final Set<String> NOT_REENTRANT = Set.of(
            "FreeImage_GetVersion",
            "FreeImage_GetFIFFromFilename",
            "FreeImage_GetFIFFromFilenameU",
            "FreeImage_TagToString");

    /** An untyped pointer of this name is one pixel, often NULL; an array overload would make that ambiguous. */
    static final Set<String> PIXEL_PARAMETERS = Set.of("color", "bkcolor");

    private Quirks() {}
}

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

    /** Debian's build lacks these, and dev.fimg.capi.JpegFunctions stands in. */
    static final String SUPPLIED_PREFIX = "FreeImage_JPEG";

    /** Some builds that call themselves 3.18 lack these, and detection stands in. */
    static final String LATE_PREFIX = "FreeImage_Validate";

    /** These copy the name of a file that they cannot open into a buffer of 512 bytes. */
    static final Set<String> QUOTE_FILE_NAMES = Set.of("FreeImage_Load", "FreeImage_Save");

    private Quirks() {}
}

package dev.fimg.dotnet;

import dev.fimg.capi.FreeImageIO;

/** The callbacks for a {@link FiHandle} of an InputStream, an OutputStream or a blocking channel. */
public final class FreeImageStreamIO {
    /**
     * Serves all streams, seekable or not. Offset 0 is where the stream stood at the first call. A stream may be read
     * to its end, and gets what is written when the handle is closed. A channel that cannot seek but goes both ways
     * counts as input.
     */
    public static final FreeImageIO IO = HandleBuffers.IO;

    private FreeImageStreamIO() {}
}

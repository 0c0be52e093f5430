package dev.fimg.dotnet;

import dev.fimg.capi.FreeImageIO;
import dev.fimg.io.internal.ChannelCallbacks;
import java.io.IOException;

/** The callbacks for a {@link FiHandle} of an InputStream, an OutputStream or a blocking channel. */
public final class FreeImageStreamIO {
    /**
     * Serves all streams, seekable or not. Offset 0 is where the stream stood at the first call. A stream may be read
     * to its end, and gets what is written when the handle is closed. A channel that cannot seek but goes both ways
     * counts as input.
     */
    public static final FreeImageIO IO = FreeImageCallbacks.io(
            (buffer, size, count, handle) -> bridge(handle).read(buffer, size, count),
            (buffer, size, count, handle) -> bridge(handle).write(buffer, size, count),
            (handle, offset, origin) -> bridge(handle).seek(offset, origin),
            handle -> bridge(handle).tell().longValue());

    private FreeImageStreamIO() {}

    private static ChannelCallbacks bridge(FiHandle handle) throws IOException {
        HandleTarget target = handle.target();
        if (target == null) {
            throw new IllegalStateException(handle + " is closed or foreign; keep it open while FreeImage uses it");
        }
        return target.bridge();
    }
}

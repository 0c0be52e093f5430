package dev.fimg.format.internal.png;

import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** MNG. Its images are counted as frames, and the first is read. */
public final class MngCodec extends BuiltIn {
    public MngCodec() {
        super(Format.MNG, "\\x8AMNG\\r\\n");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new MngReader(channel, context);
    }

    @Override
    public PageKind pageKind() {
        return PageKind.ANIMATION;
    }

    @Override
    public boolean readsAllPages() {
        return false;
    }
}

package dev.fimg.format.internal;

import dev.fimg.format.Format;
import dev.fimg.format.UnsupportedFormatException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** A format that is recognised only to be named in the error. */
public final class Unreadable extends BuiltIn {
    private final String remedy;

    public Unreadable(Format format, String signature, String remedy) {
        super(format, signature);
        this.remedy = remedy;
    }

    @Override
    public boolean canRead() {
        return false;
    }

    @Override
    public String remedy() {
        return remedy;
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        throw new UnsupportedFormatException("this build has no decoder for it");
    }
}

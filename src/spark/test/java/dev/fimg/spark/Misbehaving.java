package dev.fimg.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Pointer;
import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.concurrent.locks.LockSupport;

/** A user's codec, which ends its process with a segmentation fault, or never returns. */
public final class Misbehaving implements Codec {
    static final String CRASH = "MISBEHAVE crash";
    static final String HANG = "MISBEHAVE hang";

    @Override
    public Format format() {
        return Format.of("misbehaving", "Misbehaving", "image/x-misbehaving", "bad");
    }

    @Override
    public boolean recognises(byte[] head) {
        return new String(head, UTF_8).startsWith("MISBEHAVE ");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        if (new String(Channels.newInputStream(channel).readAllBytes(), UTF_8).equals(CRASH)) {
            new Pointer(8).setInt(0, 0);
        }
        while (true) {
            LockSupport.park();
        }
    }
}

package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.fimg.format.Format;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** HEIC or AVIF, read by the system's libheif, which turns and crops the picture as the file says. */
final class HeifCodec extends BuiltIn {
    HeifCodec(Format format, String signature) {
        super(format, signature);
    }

    @Override
    public boolean canRead() {
        return LibHeif.find().isPresent();
    }

    @Override
    public String remedy() {
        return "install libheif (apt install libheif1, dnf install libheif or brew install libheif)";
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        LibHeif library = LibHeif.find().orElseThrow(() -> new UnsupportedFormatException("libheif is not installed"));
        Box.requireMediaData(channel);
        boolean turns = hasTurn(new ByteReader(channel, BIG_ENDIAN), channel.size());
        return new HeifReader(library, Foreign.inMemory(channel, 0), turns, context);
    }

    /** Whether a rotation or a mirroring is among the properties of its images. */
    private static boolean hasTurn(ByteReader in, long size) throws IOException {
        for (long end = size; in.position() < end; ) {
            Box box = Box.read(in);
            switch (box.type()) {
                case "irot", "imir" -> {
                    return true;
                }
                case "meta", "iprp", "ipco" -> {
                    end = Math.min(end, box.end());
                    // Only this one starts with a version.
                    in.skip(box.type().equals("meta") ? 4 : 0);
                }
                default -> in.seek(Math.min(end, box.end()));
            }
        }
        return false;
    }
}

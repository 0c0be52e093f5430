package dev.fimg.format.internal.photo;

import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.format.internal.Unreadable;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.List;

/** The formats of cameras and photo editors, and those of high dynamic range. */
public final class PhotoCodecs {
    private PhotoCodecs() {}

    public static List<Codec> all() {
        return List.of(
                new PsdCodec(),
                new Jpeg2000Codec(Format.JP2, "JP2", "\\x00{3}\\x0CjP  \\r\\n"),
                new Jpeg2000Codec(Format.J2K, "J2K", "\\xFF\\x4F\\xFF\\x51"),
                new JxrCodec(),
                new ExrCodec(),
                new PluginCodec(
                        Format.HDR,
                        "#\\?[A-Z]",
                        new FreeImagePlugin("HDR", 0, Quirk.BYTEWISE),
                        Output.of(PixelType.RGBF)) {
                    @Override
                    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
                        return new HdrReader(channel, context);
                    }
                },
                new HeifCodec(Format.AVIF, "....ftyp.{0,32}avi[fs]"),
                new HeifCodec(Format.HEIC, "....ftyp(hei[cxms]|hev[cx]|mif1|msf1)"),
                new Unreadable(Format.JXL, "\\xFF\\x0A|\\x00{3}\\x0CJXL ", "convert it first with djxl, from libjxl"),
                new RawCodec());
    }
}

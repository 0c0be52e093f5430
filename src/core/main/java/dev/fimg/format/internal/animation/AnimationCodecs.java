package dev.fimg.format.internal.animation;

import static dev.fimg.capi.FreeImage.JPEG_ACCURATE;
import static dev.fimg.capi.FreeImage.WEBP_LOSSLESS;
import static dev.fimg.image.PixelType.*;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.format.internal.jpeg.JpegCodec;
import java.util.List;

/** GIF, WebP, MNG and JNG. */
public final class AnimationCodecs {
    private AnimationCodecs() {}

    public static List<Codec> all() {
        return List.of(
                new PluginCodec(
                        Format.WEBP,
                        "RIFF....WEBP",
                        new FreeImagePlugin("WebP", 0, Quirk.FLIPS_ON_SAVE),
                        Output.of(RGB8, RGBA8).withSides(1, 16_383).withProfiles()) {
                    @Override
                    protected int saveFlags(Encoding encoding) {
                        return encoding.isLossless()
                                ? WEBP_LOSSLESS
                                : encoding.quality().orElse(80);
                    }
                },
                new PluginCodec(
                        Format.GIF,
                        "GIF8[79]a",
                        new FreeImagePlugin("GIF", 0),
                        Output.of(INDEXED1, INDEXED4, INDEXED8, GREY8)
                                .with(Output.Palettes.ONE_TRANSPARENT)
                                .withSides(1, 65_535)),
                new PluginCodec(
                        Format.JNG,
                        "\\x8BJNG\\r\\n",
                        new FreeImagePlugin("JNG", JPEG_ACCURATE),
                        Output.of(GREY8, RGB8, RGBA8).withSides(1, 65_500).lossy()) {
                    @Override
                    protected int saveFlags(Encoding encoding) {
                        return JpegCodec.flags(encoding);
                    }
                },
                new PluginCodec(Format.MNG, "\\x8AMNG\\r\\n", new FreeImagePlugin("MNG", 0), null));
    }
}

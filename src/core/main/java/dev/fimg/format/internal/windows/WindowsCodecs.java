package dev.fimg.format.internal.windows;

import dev.fimg.format.Codec;
import java.util.List;

/** The formats of Windows and DOS. All are read and written in Java, since FreeImage loads cut files as if whole. */
public final class WindowsCodecs {
    private WindowsCodecs() {}

    public static List<Codec> all() {
        return List.of(
                new BmpCodec(),
                new DdsCodec(),
                new AniCodec(),
                IconCodec.icon(),
                IconCodec.cursor(),
                new PcxCodec(),
                new TgaCodec(),
                new CutCodec());
    }
}

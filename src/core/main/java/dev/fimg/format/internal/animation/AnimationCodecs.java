package dev.fimg.format.internal.animation;

import dev.fimg.format.Codec;
import java.util.List;

/** GIF and WebP. */
public final class AnimationCodecs {
    private AnimationCodecs() {}

    public static List<Codec> all() {
        return List.of(new WebpCodec(), new GifCodec());
    }
}

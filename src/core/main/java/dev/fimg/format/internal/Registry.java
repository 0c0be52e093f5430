package dev.fimg.format.internal;

import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import dev.fimg.format.internal.animation.AnimationCodecs;
import dev.fimg.format.internal.classic.ClassicCodecs;
import dev.fimg.format.internal.jpeg.JpegCodec;
import dev.fimg.format.internal.photo.PhotoCodecs;
import dev.fimg.format.internal.png.JngCodec;
import dev.fimg.format.internal.png.MngCodec;
import dev.fimg.format.internal.png.PngCodec;
import dev.fimg.format.internal.tiff.G3Codec;
import dev.fimg.format.internal.tiff.TiffCodec;
import dev.fimg.format.internal.windows.WindowsCodecs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The process's codecs. */
public final class Registry {
    private record State(List<Codec> codecs, List<Format> formats) {
        State(List<Codec> codecs) {
            this(
                    List.copyOf(codecs),
                    codecs.stream()
                            .map(Codec::format)
                            .distinct()
                            .sorted(Comparator.comparing(Format::name))
                            .toList());
        }
    }

    private static volatile State state = new State(initial());

    private Registry() {}

    /** Among the built-in ones, those with the surest signatures come first, and camera RAW before TIFF. */
    private static List<Codec> initial() {
        List<Codec> codecs = new ArrayList<>();
        ServiceLoader.load(Codec.class).forEach(codecs::add);
        codecs.addAll(List.of(new JpegCodec(), new PngCodec(), new JngCodec(), new MngCodec()));
        Stream.of(
                        AnimationCodecs.all(),
                        PhotoCodecs.all(),
                        List.of(new TiffCodec(), new G3Codec()),
                        WindowsCodecs.all(),
                        ClassicCodecs.all())
                .forEach(codecs::addAll);
        return codecs;
    }

    public static List<Codec> codecs() {
        return state.codecs;
    }

    public static List<Format> formats() {
        return state.formats;
    }

    public static synchronized void change(Consumer<List<Codec>> edit) {
        List<Codec> codecs = new ArrayList<>(state.codecs);
        edit.accept(codecs);
        state = new State(codecs);
    }

    public static Stream<Codec> of(Format format) {
        return codecs().stream().filter(codec -> codec.format().equals(format));
    }

    public static Optional<Codec> reader(Format format) {
        return of(format).filter(Codec::canRead).findFirst();
    }

    public static Optional<Codec> writer(Format format) {
        return of(format).filter(codec -> !codec.writtenTypes().isEmpty()).findFirst();
    }
}

package dev.fimg.desktop.internal.view;

import dev.fimg.batch.Input;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** One input of a slideshow, which can be read any number of times even if it is a stream. */
final class Entry {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private final Input input;
    private @Nullable Source kept;
    private @Nullable IOException failure;

    Entry(Input input) {
        this.input = input;
    }

    String name() {
        return input.name();
    }

    String fileName() {
        return name().replaceFirst("(?s).*[/\\\\](?=.)", "");
    }

    synchronized Source source(Limits limits) throws IOException {
        Source source = input.source();
        if (source.file()
                .filter(file -> Files.isRegularFile(file) || !Files.exists(file))
                .isPresent()) {
            return source;
        }
        if (failure != null) {
            throw failure;
        }
        if (kept == null) {
            try {
                kept = Source.of(readAll(source, limits)).named(name());
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
        return kept;
    }

    private byte[] readAll(Source source, Limits limits) throws IOException {
        int most = (int) Math.min(limits.maxStreamBytes(), LARGEST_ARRAY);
        try (InputStream in = Channels.newInputStream(source.open())) {
            byte[] bytes = in.readNBytes(most + 1);
            if (bytes.length > most) {
                throw new LimitExceededException(
                        name() + ": the stream is over the limit of " + most + " bytes; view it from a file");
            }
            return bytes;
        }
    }
}

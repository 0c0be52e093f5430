package dev.fimg.dotnet;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A well-known tag with a Java type. {@link Mdm} lists them. Unsigned numbers come in the next wider type.
 *
 * @param <T> the type of its value
 */
public final class MetadataProperty<T> {
    private final int model;
    private final String key;
    private final int type;
    private final Function<MetadataTag, @Nullable T> reader;
    private final Function<T, Object> writer;

    MetadataProperty(
            int model, String key, int type, Function<MetadataTag, @Nullable T> reader, Function<T, Object> writer) {
        this.model = model;
        this.key = key;
        this.type = type;
        this.reader = reader;
        this.writer = writer;
    }

    /** The FIMD_ model. */
    public int getModel() {
        return model;
    }

    /** FreeImage's key for the tag. */
    public String getKey() {
        return key;
    }

    @Nullable
    T read(MetadataTag tag) {
        return reader.apply(tag);
    }

    void write(MetadataTag tag, T value) {
        tag.setValue(writer.apply(value), type);
    }

    @Override
    public String toString() {
        return key;
    }
}

package dev.fimg.dotnet;

import dev.fimg.capi.FIBITMAP;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The way from a view, such as a palette or a metadata model, to its bitmap. */
interface DibAccess {
    <T extends @Nullable Object> T use(Function<FIBITMAP, T> action);

    /** A FIBITMAP of the caller's, who keeps it alive. */
    static DibAccess raw(FIBITMAP dib) {
        Objects.requireNonNull(dib, "dib");
        return new DibAccess() {
            @Override
            public <T extends @Nullable Object> T use(Function<FIBITMAP, T> action) {
                return action.apply(dib);
            }
        };
    }
}

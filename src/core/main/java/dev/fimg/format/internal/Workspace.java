package dev.fimg.format.internal;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.PageHeader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link Codec.Context} of one file: its warnings, and the bitmaps of the call under way. */
final class Workspace implements Codec.Context {
    /** A damaged file can give a warning for every row. */
    private static final int MOST_WARNINGS = 20;

    private final LoadOptions options;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Bitmap> allocated = new ArrayList<>();

    Workspace(LoadOptions options) {
        this.options = options;
    }

    @Override
    public Bitmap allocate(int width, int height, PixelType type) throws IOException {
        LimitChecks.requirePixels(limits(), width, height);
        Bitmap bitmap = Bitmap.allocate(width, height, type);
        allocated.add(bitmap);
        return bitmap;
    }

    @Override
    public void warn(String message) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(message);
        }
    }

    @Override
    public void damaged(String cause) throws DamagedImageException {
        if (!options.isLenient()) {
            throw new DamagedImageException(cause);
        }
        warn(cause + "; only what could be read was kept");
    }

    @Override
    public Limits limits() {
        return options.limits();
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What a reader had drawn of a page before it failed. */
    Optional<Bitmap> unfinished(PageHeader page) {
        return allocated.stream()
                .filter(bitmap ->
                        !bitmap.isClosed() && bitmap.width() == page.width() && bitmap.height() == page.height())
                .findFirst();
    }

    /** Ends a call into the codec. */
    void closeAllBut(@Nullable Object result) {
        allocated.stream().filter(bitmap -> bitmap != result).forEach(Bitmap::close);
        allocated.clear();
    }
}

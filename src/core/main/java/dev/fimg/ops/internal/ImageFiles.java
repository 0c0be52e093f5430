package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.OpLimit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ServiceLoader;

/** How an op loads its second image. The formats are a layer above, so they provide this as a service. */
public interface ImageFiles {
    Bitmap read(Path file, long maxPixels) throws IOException;

    static Bitmap load(Path file) {
        try {
            return ServiceLoader.load(ImageFiles.class, ImageFiles.class.getClassLoader())
                    .findFirst()
                    .orElseThrow(() ->
                            new IllegalStateException("fimg's META-INF/services is missing; keep it in a shaded jar"))
                    .read(file, OpLimit.current());
        } catch (IOException e) {
            throw new UncheckedIOException("the op's image cannot be read: " + e.getMessage(), e);
        }
    }
}

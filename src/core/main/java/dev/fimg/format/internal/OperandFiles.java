package dev.fimg.format.internal;

import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.OpLimit;
import dev.fimg.io.Source;
import dev.fimg.ops.internal.ImageFiles;
import java.io.IOException;
import java.nio.file.Path;

/** Loads the second image of an op. */
public final class OperandFiles implements ImageFiles {
    @Override
    public Bitmap read(Path file, long maxPixels) throws IOException {
        // The limit is meant for the inputs: a small one must not shut out the user's own watermark.
        Limits limits = Limits.defaults().withMaxPixels(Math.max(maxPixels, OpLimit.DEFAULT));
        try (Decoder decoder =
                Decoder.open(Source.of(file), LoadOptions.defaults().withLimits(limits))) {
            return decoder.read(decoder.chosenPage());
        }
    }
}

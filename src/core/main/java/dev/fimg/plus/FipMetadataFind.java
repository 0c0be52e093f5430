package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.FreeImage_FindCloseMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_FindFirstMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_FindNextMetadata;
import static dev.fimg.capi.FreeImage.FreeImage_GetMetadataCount;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMETADATA;
import dev.fimg.capi.FITAG;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * FreeImagePlus's {@code fipMetadataFind}. It walks over a copy of a model's tags, so the image may change meanwhile
 * and there is nothing to close.
 */
public final class FipMetadataFind extends FipObject {
    private final Queue<FipTag> remaining = new ArrayDeque<>();
    private boolean valid;

    /** A search that has not begun. */
    public FipMetadataFind() {}

    @Override
    public boolean isValid() {
        return valid;
    }

    /** Copies the first tag of a FIMD model into {@code tag}. */
    public boolean findFirstMetadata(int model, FipImage image, FipTag tag) {
        remaining.clear();
        image.run(dib -> collect(model, dib));
        valid = !remaining.isEmpty();
        return findNextMetadata(tag);
    }

    /** Copies the next tag into {@code tag}, which stays as it is after the last. */
    public boolean findNextMetadata(FipTag tag) {
        FipTag next = remaining.poll();
        if (next != null) {
            tag.assign(next);
        }
        return require(next != null, "the model has no more tags");
    }

    private void collect(int model, @Nullable FIBITMAP dib) {
        // In a model that was emptied, FreeImage finds a tag that is not there.
        if (FreeImage_GetMetadataCount(model, dib) == 0) {
            return;
        }
        @Nullable FITAG[] found = new FITAG[1];
        FIMETADATA search = FreeImage_FindFirstMetadata(model, dib, found);
        try {
            for (boolean more = search != null; more; more = FreeImage_FindNextMetadata(search, found)) {
                FipTag tag = new FipTag();
                tag.copyFrom(found[0]);
                remaining.add(tag);
            }
        } finally {
            FreeImage_FindCloseMetadata(search);
        }
    }
}

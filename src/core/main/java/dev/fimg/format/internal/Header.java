package dev.fimg.format.internal;

import dev.fimg.format.Format;
import dev.fimg.format.ImageInfo;
import dev.fimg.image.PixelType;

/** The one implementation of {@link ImageInfo}, which is an interface so that it can grow. */
public record Header(Format format, int width, int height, int pages, int orientation, PixelType type)
        implements ImageInfo {}

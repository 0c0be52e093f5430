package dev.fimg.batch;

import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageInfo;
import dev.fimg.format.internal.Header;
import dev.fimg.image.PixelType;

/** A header or a format as the fields of a message. */
final class HeaderTransfer {
    private HeaderTransfer() {}

    static void add(Message message, ImageInfo info) {
        add(message, info.format());
        message.add(info.width())
                .add(info.height())
                .add(info.pages())
                .add(info.orientation())
                .add(info.type().name());
    }

    static ImageInfo info(Message message) throws Link.Broken {
        return new Header(
                format(message),
                message.upTo(Integer.MAX_VALUE),
                message.upTo(Integer.MAX_VALUE),
                message.upTo(Integer.MAX_VALUE),
                message.upTo(8),
                message.constant(PixelType.values()));
    }

    static void add(Message message, Format format) {
        message.add(format.name())
                .add(format.description())
                .add(format.mimeType())
                .add(String.join(" ", format.extensions()));
    }

    /** The worker's description counts only for a codec that this process lacks. */
    static Format format(Message message) throws Link.Broken {
        try {
            Format told = Format.of(
                    message.text(),
                    message.text(),
                    message.text(),
                    message.text().split(" ", -1));
            return Formats.byName(told.name()).filter(told::equals).orElse(told);
        } catch (IllegalArgumentException e) {
            throw new Link.Broken();
        }
    }
}

import org.jspecify.annotations.NullMarked;

/** fimg for {@code java.desktop}: BufferedImage, an ImageIO plugin, text and windows. */
@NullMarked
module dev.fimg.desktop {
    requires transitive dev.fimg;
    requires transitive java.desktop;
    requires static org.jspecify;

    exports dev.fimg.desktop;

    provides dev.fimg.ops.OpProvider with
            dev.fimg.desktop.internal.TextOps;
    provides javax.imageio.spi.ImageReaderSpi with
            dev.fimg.desktop.internal.Plugin;
}

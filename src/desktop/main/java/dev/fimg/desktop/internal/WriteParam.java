package dev.fimg.desktop.internal;

import dev.fimg.format.Encoding;
import dev.fimg.format.Encoding.Compression;
import dev.fimg.format.Format;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageWriteParam;

/** A format's compression settings, under the names that the JDK and other plugins use. */
final class WriteParam extends ImageWriteParam {
    private static final List<String> LOSSY = List.of("Lossy", "JPEG");

    private final Format format;

    WriteParam(Format format) {
        this.format = format;
        List<String> types = types(format);
        canWriteCompressed = !types.isEmpty();
        canWriteProgressive = format.equals(Format.JPEG);
        compressionTypes = types.isEmpty() ? null : types.toArray(String[]::new);
        chooseDefaults();
    }

    /** The usual one comes first. */
    private static List<String> types(Format format) {
        return switch (format.name()) {
            case "webp", "jp2", "j2k" -> List.of("Lossy", "Lossless");
            case "jpeg", "jng" -> List.of("JPEG");
            case "png" -> List.of("Deflate");
            case "tiff" -> List.of("LZW", "Deflate", "ZLib", "PackBits", "JPEG", "CCITT T.6", "None");
            default -> List.of();
        };
    }

    static boolean canLoseDetail(Format format) {
        return types(format).stream().findFirst().filter(LOSSY::contains).isPresent();
    }

    /** The param may be another writer's. */
    static Encoding encoding(Format format, ImageWriteParam param) {
        Encoding encoding = Encoding.of(format)
                .withProgressive(param.canWriteProgressive() && param.getProgressiveMode() == MODE_DEFAULT);
        int mode = param.canWriteCompressed() ? param.getCompressionMode() : MODE_DEFAULT;
        if (mode == MODE_DISABLED) {
            return encoding.withLossless(types(format).contains("Lossless")).withEffort(0);
        }
        if (mode != MODE_EXPLICIT || (param.getCompressionTypes() != null && param.getCompressionType() == null)) {
            return encoding;
        }
        float quality = param.getCompressionQuality();
        if (format.equals(Format.PNG)) {
            return encoding.withEffort(Math.round(9 * (1 - quality)));
        }
        encoding = encoding.withQuality(Math.max(1, Math.round(100 * quality)));
        return switch (Objects.requireNonNullElse(param.getCompressionType(), "")) {
            case "Lossless" -> encoding.withLossless(true);
            case "LZW" -> encoding.withCompression(Compression.LZW);
            case "Deflate", "ZLib" -> encoding.withCompression(Compression.DEFLATE);
            case "PackBits" -> encoding.withCompression(Compression.PACKBITS);
            case "JPEG" -> encoding.withCompression(Compression.JPEG);
            case "CCITT T.6" -> encoding.withCompression(Compression.FAX4);
            case "None" -> encoding.withCompression(Compression.NONE);
            default -> encoding;
        };
    }

    /** A type stays chosen, so that a caller can set the quality alone. */
    @Override
    public void unsetCompression() {
        super.unsetCompression();
        chooseDefaults();
    }

    @Override
    public boolean isCompressionLossless() {
        return super.isCompressionLossless() && !LOSSY.contains(getCompressionType());
    }

    private void chooseDefaults() {
        compressionType = compressionTypes == null ? null : compressionTypes[0];
        compressionQuality = format.equals(Format.PNG) ? 0.5f : format.equals(Format.WEBP) ? 0.8f : 0.85f;
    }
}

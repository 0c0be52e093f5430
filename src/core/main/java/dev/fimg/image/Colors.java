package dev.fimg.image;

import static dev.fimg.capi.FreeImage.FreeImage_LookupSVGColor;

import java.util.Locale;

/** Colours as text. In code a colour is an {@code int}, {@code 0xAARRGGBB}. */
public final class Colors {
    /** Opaque white. */
    public static final int WHITE = 0xFFFFFFFF;

    /** Opaque black. */
    public static final int BLACK = 0xFF000000;

    private Colors() {}

    /**
     * Reads a CSS colour name, {@code #rgb}, {@code #rrggbb} or {@code #rrggbbaa}. The {@code #} is optional.
     *
     * @throws IllegalArgumentException if the text is none of these
     */
    public static int parse(String text) {
        String color = text.strip().toLowerCase(Locale.ROOT);
        if (color.matches("#?(\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8})")) {
            String digits = color.replace("#", "");
            String rgba = (digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits) + "ff";
            return Integer.rotateRight(Integer.parseUnsignedInt(rgba.substring(0, 8), 16), 8);
        }
        if (color.equals("transparent")) {
            return 0;
        }
        byte[] red = new byte[1];
        byte[] green = new byte[1];
        byte[] blue = new byte[1];
        // FreeImage takes any word that starts with "grey" or "gray" as a percentage.
        if (color.matches("(?!gr[ae]y.)[a-z]{1,32}") && FreeImage_LookupSVGColor(color, red, green, blue)) {
            return BLACK | ((red[0] & 0xFF) << 16) | ((green[0] & 0xFF) << 8) | (blue[0] & 0xFF);
        }
        throw new IllegalArgumentException("'" + text + "' is not a colour; use a name such as white, or #rrggbb");
    }

    /** The {@code #rrggbb} form, or {@code #rrggbbaa} if the colour is not opaque. */
    public static String format(int argb) {
        String rgba = String.format(Locale.ROOT, "#%08x", Integer.rotateLeft(argb, 8));
        return argb >>> 24 == 0xFF ? rgba.substring(0, 7) : rgba;
    }
}

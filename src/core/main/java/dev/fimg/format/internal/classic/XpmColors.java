package dev.fimg.format.internal.classic;

import static dev.fimg.capi.FreeImage.FreeImage_LookupX11Color;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Colors;
import dev.fimg.image.internal.Argb;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The colours of an XPM, whose names are X11's. */
final class XpmColors {
    /** For colour, grey, four greys, monochrome, and a symbol, which counts only if it is None. */
    private static final List<String> KEYS = List.of("c", "g", "g4", "m", "s");

    /** The names that FreeImage's table gets wrong or lacks, and ImageMagick's word for black. */
    private static final Map<String, Integer> CORRECTIONS = Map.of(
            "forestgreen",
            0x228B22,
            "maroon",
            0xB03060,
            "darkgray",
            0xA9A9A9,
            "darkgrey",
            0xA9A9A9,
            "gray",
            0xBEBEBE,
            "grey",
            0xBEBEBE,
            "opaque",
            0x000000);

    private XpmColors() {}

    /** The best colour of a definition such as {@code s edge m black c light blue}. */
    static int parse(String definition) throws ImageException {
        Map<String, String> values = new HashMap<>();
        String key = "";
        for (String word : definition.strip().toLowerCase(Locale.ROOT).split("\\s+", -1)) {
            if (KEYS.contains(word) && (key.isEmpty() || values.containsKey(key))) {
                key = word;
            } else {
                values.merge(key, word, String::concat);
            }
        }
        for (String wanted : KEYS) {
            String value = values.get(wanted);
            if (value != null) {
                return color(value);
            }
        }
        throw new DamagedImageException("one of its colours has no value");
    }

    private static int color(String name) throws ImageException {
        if (name.startsWith("#")) {
            return hexadecimal(name.substring(1));
        }
        if (name.equals("none") || name.equals("transparent")) {
            return 0;
        }
        if (CORRECTIONS.containsKey(name)) {
            return Argb.OPAQUE | CORRECTIONS.get(name);
        }
        if (name.matches("gr[ae]y(100|\\d\\d?)")) {
            return Argb.OPAQUE | (0x010101 * (int) (Integer.parseInt(name.substring(4)) * 2.55 + 0.5));
        }
        if (!name.matches("[a-z0-9]{1,32}")) {
            throw new DamagedImageException("one of its colours is neither a name nor a number");
        }
        byte[] red = new byte[1];
        byte[] green = new byte[1];
        byte[] blue = new byte[1];
        // FreeImage takes any word that starts with "grey" or "gray" as a percentage.
        if (!name.matches("gr[ae]y.*") && FreeImage_LookupX11Color(name, red, green, blue)) {
            return Argb.of(0xFF, red[0] & 0xFF, green[0] & 0xFF, blue[0] & 0xFF);
        }
        try {
            return Colors.parse(name);
        } catch (IllegalArgumentException unknown) {
            throw new UnsupportedFormatException("it has the unknown colour '" + name + "'");
        }
    }

    /** One to four digits a channel. ImageMagick adds alpha as a fourth channel. */
    private static int hexadecimal(String digits) throws DamagedImageException {
        int channels = digits.length() % 3 == 0 ? 3 : 4;
        int size = digits.length() / channels;
        if (size < 1
                || size > 4
                || size * channels != digits.length()
                || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw new DamagedImageException("one of its colours is neither a name nor a number");
        }
        int most = (1 << (4 * size)) - 1;
        int[] rgba = {0, 0, 0, 0xFF};
        for (int i = 0; i < channels; i++) {
            rgba[i] = (HexFormat.fromHexDigits(digits, i * size, (i + 1) * size) * 0xFF + most / 2) / most;
        }
        return Argb.of(rgba[3], rgba[0], rgba[1], rgba[2]);
    }
}

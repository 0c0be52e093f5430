package dev.fimg.desktop.internal;

import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The system properties of the plugin, since the code that calls ImageIO cannot pass it options. */
final class PluginSettings {
    private static final String PREFIX = "fimg.imageio.";

    private PluginSettings() {}

    static boolean prefers(Format format) {
        String value = System.getProperty(PREFIX + "prefer", "");
        return Boolean.parseBoolean(value) || formats(value).contains(format);
    }

    static boolean allows(Format format) {
        return allowed().map(formats -> formats.contains(format)).orElse(true);
    }

    /** Callers turn the JDK's formats upright themselves, and have no way to do so for the others. */
    static LoadOptions loadOptions(Format format) {
        return LoadOptions.defaults()
                .withFormatHint(format)
                .withAutoOrient(!Plugin.isInJdk(format))
                .withLimits(limits());
    }

    static Limits limits() {
        Limits usual = Limits.defaults();
        Limits limits = usual.withMaxPixels(number("maxPixels", usual.maxPixels()))
                .withMaxPages(whole("maxPages", usual.maxPages()))
                .withMaxTotalPixels(number("maxTotalPixels", usual.maxTotalPixels()))
                .withMaxStreamBytes(number("maxStreamBytes", usual.maxStreamBytes()))
                .withMaxMetadataBytes(whole("maxMetadataBytes", usual.maxMetadataBytes()));
        return allowed()
                .map(formats -> limits.withAllowedFormats(formats.toArray(Format[]::new)))
                .orElse(limits);
    }

    private static Optional<List<Format>> allowed() {
        return Optional.ofNullable(System.getProperty(PREFIX + "allow")).map(PluginSettings::formats);
    }

    private static List<Format> formats(String names) {
        return Pattern.compile(",")
                .splitAsStream(names)
                .flatMap(name -> Formats.byName(name).stream())
                .toList();
    }

    private static int whole(String name, int usual) {
        return (int) Math.min(Integer.MAX_VALUE, number(name, usual));
    }

    private static long number(String name, long usual) {
        String value = System.getProperty(PREFIX + name);
        if (value != null && !value.matches("[1-9]\\d{0,17}")) {
            throw new IllegalArgumentException(
                    "the property " + PREFIX + name + " must be a whole number above 0, not '" + value + "'");
        }
        return value == null ? usual : Long.parseLong(value);
    }
}

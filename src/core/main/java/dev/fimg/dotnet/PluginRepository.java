package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FreeImage_GetFIFCount;
import static dev.fimg.capi.FreeImage.FreeImage_GetFIFFromFormat;
import static dev.fimg.capi.FreeImage.FreeImage_GetFIFFromMime;

import dev.fimg.faithful.internal.Codecs;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** FreeImage's formats, with those of every registered {@link LocalPlugin}. A search that finds nothing gives null. */
@SuppressWarnings("exports")
public final class PluginRepository {
    private PluginRepository() {}

    /** The plugin with this FIF_ id, which is also its place in the list. */
    public static @Nullable FreeImagePlugin plugin(int fif) {
        return fif >= 0 && fif < getFIFCount() ? new FreeImagePlugin(fif) : null;
    }

    /** The first plugin whose name, description or extensions hold a match of this regular expression, in any case. */
    public static @Nullable FreeImagePlugin plugin(String expression) {
        Predicate<String> matches =
                Pattern.compile(expression, Pattern.CASE_INSENSITIVE).asPredicate();
        return first(plugin -> Stream.of(plugin.getFormat(), plugin.getDescription(), plugin.getExtensionList())
                .anyMatch(matches));
    }

    /** The plugin with this short name. */
    public static @Nullable FreeImagePlugin pluginFromFormat(String format) {
        return plugin(FreeImage_GetFIFFromFormat(format));
    }

    /** The plugin for this name's extension. Unlike FreeImage_GetFIFFromFilename, it is safe on many threads. */
    public static @Nullable FreeImagePlugin pluginFromFilename(String filename) {
        return plugin(Codecs.formatOfName(filename));
    }

    /** The plugin for this MIME type. */
    public static @Nullable FreeImagePlugin pluginFromMime(String mime) {
        return plugin(FreeImage_GetFIFFromMime(mime));
    }

    /** The number of plugins. */
    public static int getFIFCount() {
        return FreeImage_GetFIFCount();
    }

    /** All plugins, by id. */
    public static List<FreeImagePlugin> getPluginList() {
        return all(plugin -> true);
    }

    /** Those that are no {@link LocalPlugin}. */
    public static List<FreeImagePlugin> getBuiltInPlugins() {
        return all(plugin -> !LocalPlugin.isLocal(plugin.getFIFormat()));
    }

    /** Those that a {@link LocalPlugin} registered. */
    public static List<FreeImagePlugin> getLocalPlugins() {
        return all(plugin -> LocalPlugin.isLocal(plugin.getFIFormat()));
    }

    /** Those that load. */
    public static List<FreeImagePlugin> getReadablePlugins() {
        return all(FreeImagePlugin::supportsReading);
    }

    /** Those that save. */
    public static List<FreeImagePlugin> getWriteablePlugins() {
        return all(FreeImagePlugin::supportsWriting);
    }

    /** Those that load and do not save. */
    public static List<FreeImagePlugin> getReadOnlyPlugins() {
        return all(plugin -> plugin.supportsReading() && !plugin.supportsWriting());
    }

    /** Those that save and do not load. */
    public static List<FreeImagePlugin> getWriteOnlyPlugins() {
        return all(plugin -> !plugin.supportsReading() && plugin.supportsWriting());
    }

    /** Those that neither load nor save. */
    public static List<FreeImagePlugin> getStupidPlugins() {
        return all(plugin -> !plugin.supportsReading() && !plugin.supportsWriting());
    }

    private static @Nullable FreeImagePlugin first(Predicate<FreeImagePlugin> test) {
        return getPluginList().stream().filter(test).findFirst().orElse(null);
    }

    private static List<FreeImagePlugin> all(Predicate<FreeImagePlugin> test) {
        return IntStream.range(0, getFIFCount())
                .mapToObj(FreeImagePlugin::new)
                .filter(test)
                .toList();
    }
}

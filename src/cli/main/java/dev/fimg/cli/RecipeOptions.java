package dev.fimg.cli;

import dev.fimg.batch.Recipe;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options of {@code convert} that say what is done to each image. Each is the recipe's setting of its name. */
final class RecipeOptions {
    private static final String ALL_PAGES = "all";
    private static final Set<String> RESIZES = Set.of("fit", "cover", "resize");

    /** A flag has no parameter. */
    private record Setting(String name, String parameter, String description) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting(
                    "to", "FORMAT", "The output format. Default: OUT's extension, else the input's format, else PNG."),
            new Setting("fit", "WxH", "Shrink into the box. W, Wx, xH and 50%% work too."),
            new Setting("cover", "WxH", "Fill the box, and crop; add a gravity as in 256x256,north."),
            new Setting("resize", "WxH", "Resize to exactly this size."),
            new Setting("op", "NAME[=ARGS]", "Any op of 'fimg ops'. All run in the order given."),
            new Setting(
                    "page",
                    "N|all",
                    "One page, from 0; or a file for each. Default: all where the output holds several."),
            new Setting("quality", "N", "1 to 100. Default: 85 for JPEG, 80 for WebP."),
            new Setting("lossless", "", "Use the lossless mode of WebP or JPEG 2000."),
            new Setting("effort", "N", "0 (fastest) to 9 (smallest), for PNG, WebP, TIFF and JPEG."),
            new Setting("progressive", "", "Write progressive JPEG."),
            new Setting("subsampling", "S", "For JPEG: 444, 422 or 420. Default: 420, and 444 from quality 90."),
            new Setting("compression", "C", "For TIFF: none, packbits, lzw, deflate, jpeg or fax4. Default: lzw."),
            new Setting("half-float", "", "Write EXR with 16-bit floats."),
            new Setting("icon-sizes", "N,...", "For ICO and CUR: make an entry of each size."),
            new Setting("background", "COLOR", "What shows through where the format has no alpha. Default: white."),
            new Setting("strip", "", "Convert to sRGB, then remove all metadata."),
            new Setting("strip-gps", "", "Remove only the place where a photo was taken."),
            new Setting("lenient", "", "Keep what can be read of a damaged file, with a warning."),
            new Setting("max-pixels", "N", "The largest image to read or make. Default: 268435456."));

    private RecipeOptions() {}

    static CommandSpec addTo(CommandSpec command) {
        for (Setting setting : SETTINGS) {
            OptionSpec.Builder option = OptionSpec.builder("--" + setting.name)
                    .description(setting.description)
                    .userObject(setting);
            command.addOption((setting.parameter.isEmpty()
                            ? option.type(boolean.class)
                            : option.type(String[].class).arity("1").paramLabel(setting.parameter))
                    .build());
        }
        return command;
    }

    /** Applies the options in the order given. */
    static Recipe apply(ParseResult parsed, Recipe stored) {
        Recipe recipe = stored;
        Map<String, Iterator<String>> values = new HashMap<>();
        for (ArgSpec argument : parsed.matchedArgs()) {
            if (argument.userObject() instanceof Setting setting) {
                String value = setting.parameter.isEmpty()
                        ? ""
                        : values.computeIfAbsent(
                                        setting.name,
                                        name -> argument.stringValues().iterator())
                                .next();
                if (RESIZES.contains(setting.name)) {
                    recipe = recipe.with("op", setting.name + "=" + value);
                } else if (!(setting.name.equals("page") && value.equalsIgnoreCase(ALL_PAGES))) {
                    recipe = recipe.with(setting.name, value);
                }
            }
        }
        return recipe;
    }

    static boolean wantsFilePerPage(ParseResult parsed) {
        return Stream.of(parsed.matchedOptionValue("--page", new String[0])).anyMatch(ALL_PAGES::equalsIgnoreCase);
    }
}

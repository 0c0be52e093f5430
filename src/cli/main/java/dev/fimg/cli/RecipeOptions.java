package dev.fimg.cli;

import dev.fimg.batch.Recipe;
import dev.fimg.format.Encoding;
import dev.fimg.format.Formats;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.ops.Ops;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options of {@code convert} that say what is done to each image. */
final class RecipeOptions {
    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "The output format. Default: OUT's extension, else the input's format, else PNG.")
    private @Nullable String format;

    @Option(names = "--fit", paramLabel = "WxH", description = "Shrink into the box. W, Wx, xH and 50%% work too.")
    private List<String> fit = new ArrayList<>();

    @Option(names = "--cover", paramLabel = "WxH", description = "Fill the box, and crop what overhangs.")
    private List<String> cover = new ArrayList<>();

    @Option(names = "--resize", paramLabel = "WxH", description = "Resize to exactly this size.")
    private List<String> resize = new ArrayList<>();

    @Option(
            names = "--op",
            paramLabel = "NAME[=ARGS]",
            description = "Any op of 'fimg ops'. All run in the order given.")
    private List<String> named = new ArrayList<>();

    @Option(names = "--quality", paramLabel = "N", description = "1 to 100. Default: 85 for JPEG, 80 for WebP.")
    private @Nullable Integer quality;

    @Option(names = "--lossless", description = "Use the lossless mode of WebP or JPEG 2000.")
    private boolean lossless;

    @Option(names = "--effort", paramLabel = "N", description = "0 (fastest) to 9 (smallest), for PNG, TIFF and JPEG.")
    private @Nullable Integer effort;

    @Option(
            names = "--background",
            paramLabel = "COLOR",
            description = "What shows through where the format has no alpha. Default: white.")
    private @Nullable String background;

    @Option(names = "--strip", description = "Convert to sRGB, then remove all metadata.")
    private boolean strip;

    @Option(
            names = "--recipe",
            paramLabel = "FILE",
            description = "A stored recipe. Its ops run first, and other options override its settings.")
    private @Nullable Path file;

    Recipe toRecipe(ParseResult parsed) throws IOException {
        Recipe stored = file == null ? Recipe.of() : Recipe.read(file);
        return stored.then(ops(parsed)).to(encoding(stored.encoding()));
    }

    /** Picocli keeps each option's values apart, and the order among the options in the parse result. */
    private Op[] ops(ParseResult parsed) {
        Map<String, Iterator<String>> values = Map.of(
                "--fit", fit.stream().map("fit="::concat).iterator(),
                "--cover", cover.stream().map("cover="::concat).iterator(),
                "--resize", resize.stream().map("resize="::concat).iterator(),
                "--op", named.iterator());
        List<Op> ops = new ArrayList<>();
        for (ArgSpec argument : parsed.matchedArgs()) {
            Iterator<String> texts = argument instanceof OptionSpec option ? values.get(option.longestName()) : null;
            if (texts != null) {
                ops.add(Ops.parse(texts.next()));
            }
        }
        return ops.toArray(Op[]::new);
    }

    private Encoding encoding(Encoding stored) {
        Encoding encoding =
                stored.withLossless(lossless || stored.isLossless()).withMetadata(!strip && stored.keepsMetadata());
        if (format != null) {
            encoding = encoding.withFormat(Formats.byName(format)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "--to: '" + format + "' is not a format; see 'fimg formats'")));
        }
        encoding = quality == null ? encoding : encoding.withQuality(quality);
        encoding = effort == null ? encoding : encoding.withEffort(effort);
        return background == null ? encoding : encoding.withBackground(Colors.parse(background));
    }
}

package dev.fimg.batch;

import dev.fimg.format.Format;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.internal.Decoder;
import dev.fimg.format.internal.Encoder;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A recipe that has been run up to its last step, so that the output can be named after the result. */
final class Rendering implements AutoCloseable {
    private final Recipe recipe;
    private final Format inputFormat;
    private final List<String> warnings = new ArrayList<>();
    private final Bitmap bitmap;

    Rendering(Recipe recipe, Source source) throws IOException {
        this.recipe = recipe;
        List<Op> ops = recipe.ops();
        LoadOptions options = LoadOptions.defaults();
        if (!ops.isEmpty() && ops.get(0) instanceof Resize resize) {
            options = options.withResize(resize);
            ops = ops.subList(1, ops.size());
        }
        Bitmap loaded;
        try (Decoder decoder = Decoder.open(source, options)) {
            inputFormat = decoder.format();
            int pages = decoder.count();
            if (pages > 1) {
                warnings.add("only the first of its " + pages + " pages was converted");
            }
            loaded = decoder.read(decoder.chosenPage());
            warnings.addAll(decoder.warnings());
        }
        bitmap = ops.isEmpty() ? loaded : applyAndClose(loaded, ops);
    }

    private static Bitmap applyAndClose(Bitmap loaded, List<Op> ops) {
        try (loaded) {
            return loaded.apply(ops.toArray(Op[]::new));
        }
    }

    Format inputFormat() {
        return inputFormat;
    }

    int width() {
        return bitmap.width();
    }

    int height() {
        return bitmap.height();
    }

    Result save(Sink sink, Format format) throws IOException {
        warnings.addAll(new Encoder(sink.name(), format, recipe.encoding()).save(sink, writer -> writer.add(bitmap)));
        return new Result(format, width(), height(), warnings);
    }

    @Override
    public void close() {
        bitmap.close();
    }
}

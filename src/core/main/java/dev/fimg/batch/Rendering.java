package dev.fimg.batch;

import dev.fimg.format.Format;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Decoder;
import dev.fimg.format.internal.Encoder;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.internal.OpLimit;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import dev.fimg.ops.internal.Footprint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One run of a recipe on one source, in this process. */
final class Rendering {
    /** How a source becomes outputs. */
    enum Mode {
        /** One output. */
        WHOLE,
        /** An output for each page. */
        EACH_PAGE,
        /** None: only whether the source can be opened. */
        PROBE
    }

    /** What is to be done. The extension of {@code outputName}, if it has one, can choose the format. */
    record Task(Recipe recipe, String outputName, Mode mode) {}

    /** An output that is ready to be encoded. */
    record Target(int page, Format format, int width, int height) {}

    /** The other end of a rendering. */
    interface Receiver {
        /** Where the output goes, unless it is not wanted. */
        Optional<Sink> sinkFor(Target target) throws IOException;

        /** The memory that a decode may take without asking. */
        default long freeOfCharge() {
            return Long.MAX_VALUE;
        }

        /** Called before a larger decode with the memory that it may take, and may wait for that. */
        default void reserve(long bytes) throws IOException {}
    }

    /** A decoded page, a resized or converted copy, and the coder's own buffers. */
    private static final int COPIES = 3;

    private final Task task;
    private final Decoder decoder;
    private final List<Op> ops;
    private final Receiver receiver;
    private final List<String> warnings = new ArrayList<>();

    private Rendering(Task task, Decoder decoder, List<Op> ops, Receiver receiver) {
        this.task = task;
        this.decoder = decoder;
        this.ops = ops;
        this.receiver = receiver;
    }

    /** Returns the warnings. */
    static List<String> run(Task task, Source source, Receiver receiver) throws IOException {
        List<Op> ops = task.recipe.ops();
        LoadOptions options = task.recipe.loadOptions();
        if (options.resize().isEmpty()
                && options.type().isEmpty()
                && !ops.isEmpty()
                && ops.get(0) instanceof Resize resize) {
            options = options.withResize(resize);
            ops = ops.subList(1, ops.size());
        }
        try (Decoder decoder = Decoder.open(source, options)) {
            Rendering rendering = new Rendering(task, decoder, ops, receiver);
            if (task.mode != Mode.PROBE) {
                rendering.renderAll();
            }
            return Stream.concat(decoder.warnings().stream(), rendering.warnings.stream())
                    .distinct()
                    .toList();
        } catch (OpLimit.Exceeded e) {
            throw new LimitExceededException(source.name() + ": " + e.getMessage());
        }
    }

    private void renderAll() throws IOException {
        Format format = task.recipe.outputFormat(task.outputName, decoder.format());
        boolean chosen = task.recipe.loadOptions().page().isPresent();
        int count = chosen ? 1 : decoder.count();
        boolean resizesIcon = decoder.pageKind() == BuiltIn.PageKind.ICON
                && !(task.recipe.ops().isEmpty()
                        && task.recipe.encoding().iconSizes().isEmpty());
        boolean all = count > 1
                && decoder.readsAllPages()
                && (task.mode == Mode.EACH_PAGE || (Encoder.holds(format, decoder.pageKind()) && !resizesIcon));
        if (!all) {
            int page = decoder.chosenPage();
            if (count > 1) {
                warnings.add("only page " + page + " of its " + count + " was converted"
                        + (decoder.readsAllPages() ? "; --page chooses" : ""));
            }
            render(format, page, 1);
            return;
        }
        decoder.requireAllPagesAllowed();
        if (task.mode == Mode.WHOLE) {
            render(format, 0, count);
            return;
        }
        for (int page = 0; page < count; page++) {
            render(format, page, 1);
        }
    }

    /** The first page is made before the sink is asked for, so that the output can be named after its size. */
    private void render(Format format, int firstPage, int count) throws IOException {
        Bitmap first = page(firstPage);
        try (first) {
            Optional<Sink> sink = receiver.sinkFor(new Target(firstPage, format, first.width(), first.height()));
            if (sink.isPresent()) {
                warnings.addAll(new Encoder(sink.get().name(), format, task.recipe.encoding())
                        .save(sink.get(), writer -> {
                            for (int i = 0; i < count; i++) {
                                try (Bitmap page = i == 0 ? first : page(firstPage + i)) {
                                    writer.add(page);
                                }
                            }
                        }));
            }
        }
    }

    private Bitmap page(int index) throws IOException {
        PageHeader header = decoder.header(index);
        Limits limits = task.recipe.loadOptions().limits();
        Footprint page = new Footprint(Math.max(1, header.width()), Math.max(1, header.height()), header.type());
        long bytes = (long) ((double) page.peakBytes(task.recipe.ops(), limits.maxPixels()) * COPIES);
        if (bytes > receiver.freeOfCharge()) {
            receiver.reserve(bytes);
        }
        Bitmap loaded = decoder.read(index);
        try {
            return ops.isEmpty()
                    ? loaded
                    : Decoder.replace(loaded, limits.bound(bitmap -> bitmap.apply(ops.toArray(Op[]::new))));
        } catch (UncheckedIOException unreadableOperand) {
            throw new IOException(decoder.name() + ": " + unreadableOperand.getMessage(), unreadableOperand);
        }
    }
}

package dev.fimg.batch;

import static java.util.Objects.requireNonNull;

import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Runs a {@link Rendering}, in this process or in another. */
interface Converter {
    Converter IN_PROCESS = Rendering::run;

    /** Returns the warnings. */
    List<String> convert(Rendering.Task task, Source source, Rendering.Receiver receiver) throws IOException;

    /** Converts to one sink. */
    default Result run(Recipe recipe, Source source, Sink sink) throws IOException {
        AtomicReference<Rendering.Target> written = new AtomicReference<>();
        List<String> warnings =
                convert(new Rendering.Task(recipe, sink.name(), Rendering.Mode.WHOLE), source, target -> {
                    written.set(target);
                    return Optional.of(sink);
                });
        Rendering.Target target = requireNonNull(written.get());
        return new Result(target.format(), target.width(), target.height(), warnings);
    }
}

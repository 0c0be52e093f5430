package dev.fimg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.batch.Outcome;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The file of {@code --report}. Each line is written at once, so it is true however the run ends. */
final class Report implements AutoCloseable {
    private final @Nullable String name;
    private final Console console;
    private OutputStream out = OutputStream.nullOutputStream();

    /** With no name, nothing is written. */
    Report(@Nullable String name, Console console) {
        this.name = name;
        this.console = console;
    }

    void open() throws IOException {
        if (Inputs.STANDARD_STREAM.equals(name)) {
            out = console.bytesOut();
        } else if (name != null) {
            try {
                Path folder = Path.of(name).getParent();
                if (folder != null && !Files.exists(folder)) {
                    Files.createDirectories(folder);
                }
                out = new FileOutputStream(name);
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }

    void add(Outcome outcome) throws IOException {
        JsonLine line = new JsonLine()
                .add("input", outcome.input())
                .add("output", outcome.output().orElse(null))
                .add("status", outcome.status().name().toLowerCase(Locale.ROOT))
                .add("error", outcome.error().orElse(null))
                .add("warnings", outcome.warnings());
        try {
            out.write((line + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private IOException failure(IOException cause) {
        return new IOException(
                name + ": the report cannot be written: " + cause.getMessage() + "; choose another place", cause);
    }

    @Override
    public void close() throws IOException {
        if (out != console.bytesOut()) {
            out.close();
        }
    }
}

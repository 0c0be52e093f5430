package dev.fimg.cli;

import dev.fimg.batch.Sandbox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The command's worker. It is started before the arguments are read, so that the two JVMs warm up side by side. */
final class Isolation implements AutoCloseable {
    static final String OFF = "--no-isolate";

    private @Nullable Sandbox sandbox;

    Isolation(List<String> arguments) {
        if (arguments.size() > 2 && arguments.get(0).equals("convert") && !arguments.contains(OFF)) {
            try {
                sandbox();
            } catch (IOException e) {
                // The command meets it again, and reports it.
            }
        }
    }

    Sandbox sandbox() throws IOException {
        if (sandbox == null) {
            // Loops over pixels are compiled soon. The launcher says why not C2.
            List<String> options =
                    new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:Tier3BackEdgeThreshold=4000"));
            Optional.ofNullable(System.getProperty("fimg.archive"))
                    .ifPresent(archive -> options.addAll(List.of(
                            "-XX:SharedArchiveFile=" + archive,
                            "-XX:+UnlockDiagnosticVMOptions",
                            "-XX:ArchiveRelocationMode=0")));
            sandbox = Sandbox.start(Sandbox.Options.shared().withJavaOptions(options));
        }
        return sandbox;
    }

    @Override
    public void close() {
        if (sandbox != null) {
            sandbox.close();
        }
    }
}

package dev.fimg.bench;

import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The sum of the peak resident sizes of a program and its children. Pages that they share count twice. */
final class PeakMemory {
    private PeakMemory() {}

    /** Runs the program, and returns megabytes. */
    static long of(Program program) throws InterruptedException {
        CompletableFuture<Program.Run> run = CompletableFuture.supplyAsync(program::succeed);
        
        long most = 0;
        while (!run.isDone()) {
            most = Math.max(most, ProcessHandle.current().descendants().mapToLong(process -> megabytes(process, "VmHWM")).sum());
            Thread.sleep(50);
        }
        run.join();
        return most;
    }

/** A line of the process's status, or 0 if it has ended. */
static long megabytes(ProcessHandle process, String field) {
try {
return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream().filter(line -> line.startsWith(field)).mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000).sum();
} catch (IOException ended) { return 0; }
}
}

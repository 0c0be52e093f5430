package dev.fimg.bench;

import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** The sum of the peak resident sizes of a program and its children. Pages that they share count twice. */
final class PeakMemory {
    private PeakMemory() {}

    record Run(double seconds, long megabytes) {}

    static Run measure(Program program) throws InterruptedException {
        CompletableFuture<Double> seconds = CompletableFuture.supplyAsync(() -> {
            long start = System.nanoTime();
            program.succeed();
            return (System.nanoTime() - start) / 1e9;
        });
        long most = 0;
        while (!seconds.isDone()) {
            most = Math.max(
                    most,
                    ProcessHandle.current()
                            .descendants()
                            .mapToLong(process -> megabytes(process, "VmHWM"))
                            .sum());
            Thread.sleep(200);
        }
        return new Run(seconds.join(), most);
    }

    /** A line of the process's status, or 0 if it has ended. */
    static long megabytes(ProcessHandle process, String field) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}

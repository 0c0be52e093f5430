package dev.fimg.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes big images wait their turn, so that those under way fit in memory together. One always goes ahead. */
final class MemoryGate {
    private final long budget;
    private long inUse;

    MemoryGate(long budget) {
        this.budget = budget;
    }

    /** The bytes that this machine has free, or this container's limit if that is less. */
    static long available() {
        long machine = number("/proc/meminfo", "MemAvailable:\\s*")
                .map(kibibytes -> kibibytes * 1024)
                .orElse(Runtime.getRuntime().maxMemory() * 3);
        long container = number("/sys/fs/cgroup/memory.max", "^")
                .or(() -> number("/sys/fs/cgroup/memory/memory.limit_in_bytes", "^"))
                .orElse(Long.MAX_VALUE);
        return Math.max(64 << 20, Math.min(machine, container));
    }

    private static Optional<Long> number(String file, String prefix) {
        try (InputStream in = new FileInputStream(file)) {
            return Pattern.compile(prefix + "(\\d{1,18})\\b")
                    .matcher(new String(in.readAllBytes(), UTF_8))
                    .results()
                    .findFirst()
                    .map(match -> Long.valueOf(match.group(1)));
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    /** Exchanges what a job holds for what it wants, and returns what it holds then. */
    synchronized long exchange(long held, long wanted) throws InterruptedIOException {
        long granted = Math.max(0, Math.min(wanted, budget));
        inUse -= held;
        notifyAll();
        try {
            while (inUse + granted > budget) {
                wait();
            }
        } catch (InterruptedException e) {
            inUse += held;
            throw Link.interrupted();
        }
        inUse += granted;
        return granted;
    }

    synchronized void release(long held) {
        inUse -= held;
        notifyAll();
    }
}

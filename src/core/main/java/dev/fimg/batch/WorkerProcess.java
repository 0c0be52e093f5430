package dev.fimg.batch;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One worker JVM, from its parent's side. */
final class WorkerProcess {
    private static final Duration START_LIMIT = Duration.ofMinutes(2);

    final Link link;
    final AtomicInteger openPages = new AtomicInteger();
    private final Process process;
    private final Link.Line greeting;
    private final AtomicInteger lastCall = new AtomicInteger();
    private volatile boolean killed;
    private volatile boolean dismissed;
    private @Nullable Boolean confined;

    WorkerProcess(Sandbox.Options options) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(WorkerCommand.of(options)).redirectError(ProcessBuilder.Redirect.DISCARD);
        // A server's collector, agents and ports would clash with the worker's own options.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process = builder.start();
        link = new Link(process.getInputStream(), process.getOutputStream());
        greeting = link.open(0);
        Thread reader = new Thread(
                () -> {
                    link.deliver(unexpected -> kill());
                    kill();
                },
                "fimg-sandbox-" + process.pid());
        reader.setDaemon(true);
        reader.start();
    }

    /** Waits until the worker has loaded FreeImage and confined itself. */
    synchronized WorkerProcess ready() throws IOException {
        if (confined == null) {
            try {
                Message message = greeting.receive(START_LIMIT.toNanos()).orElseThrow(Link.Broken::new);
                if (message.kind != Message.Kind.READY) {
                    kill();
                    throw new UnsatisfiedLinkError(message.text());
                }
                confined = message.number() != 0;
            } catch (Link.Broken e) {
                boolean wasEnded = dismissed || isSignal(waitForExit(), Platform.isWindows());
                kill();
                if (wasEnded) {
                    throw e;
                }
                throw new IOException(
                        "a worker process could not be started; check Sandbox.Options.withJavaOptions,"
                                + " or convert with --no-isolate",
                        e);
            }
        }
        return this;
    }

    /** Windows has no signals: a code above 128 is the program's own there, and a process that is killed gives 1. */
    static boolean isSignal(int exitCode, boolean onWindows) {
        return !onWindows && exitCode > 128;
    }

    private int waitForExit() throws InterruptedIOException {
        try {
            return process.waitFor(1, TimeUnit.SECONDS) ? process.exitValue() : 0;
        } catch (InterruptedException e) {
            throw Link.interrupted();
        }
    }

    synchronized boolean isConfined() {
        return Boolean.TRUE.equals(confined);
    }

    Link.Line newCall() {
        return link.open(lastCall.incrementAndGet());
    }

    boolean isAlive() {
        return !killed && process.isAlive();
    }

    /** Ends a worker that has done nothing wrong, so that its exit is not taken for a failure to start. */
    void dismiss() {
        dismissed = true;
        kill();
    }

    void kill() {
        killed = true;
        process.toHandle().destroyForcibly();
    }
}

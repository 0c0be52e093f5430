package dev.fimg.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.internal.kernel.Confinement;
import dev.fimg.internal.kernel.NativeCodecs;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A worker's process: it confines itself, then serves calls until its parent's pipe closes. */
final class WorkerMain {
    private WorkerMain() {}

    /** The argument is the memory limit. */
    public static void main(String[] args) throws IOException {
        Link link = new Link(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        try (Link.Line greeting = link.open(0)) {
            try {
                // Unpacking the libraries writes files, so it comes first.
                Formats.canRead(Format.JPEG);
                NativeCodecs.isAvailable();
                greeting.send(new Message(Message.Kind.READY).add(Confinement.enter(Long.parseLong(args[0])) ? 1 : 0));
            } catch (UnsatisfiedLinkError e) {
                greeting.send(new Message(Message.Kind.FAILED).add(String.valueOf(e.getMessage())));
            }
            ExecutorService threads = Executors.newCachedThreadPool();
            link.deliver(line -> threads.execute(new WorkerCall(line)));
        } finally {
            // Without waiting for a decoder that hangs.
            Runtime.getRuntime().halt(0);
        }
    }
}

package dev.fimg.batch;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Carries the calls between a parent and a worker over one pair of pipes. On each call the two sides take turns. */
final class Link {
    /** The other side has ended, or has said something impossible. */
    static final class Broken extends IOException {
        private static final long serialVersionUID = 1;
    }

    private static final Message END = new Message(Message.Kind.DONE);

    private final DataInputStream in;
    private final DataOutputStream out;
    private final Map<Integer, Line> lines = new ConcurrentHashMap<>();
    private volatile boolean ended;

    Link(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = new DataOutputStream(new BufferedOutputStream(out));
    }

    static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("it was interrupted");
    }

    Line open(int id) {
        Line line = new Line(id);
        lines.put(id, line);
        if (ended) {
            line.inbox.add(END);
        }
        return line;
    }

    /** Passes each message to its call until the link breaks, and tells of a call that the other side begins. */
    void deliver(Consumer<Line> begun) {
        try {
            while (true) {
                int id = in.readInt();
                Message message = Message.read(in);
                boolean isNew = !lines.containsKey(id);
                Line line = isNew ? open(id) : lines.get(id);
                if (line == null || line.inbox.size() > 1) {
                    return;
                }
                line.inbox.add(message);
                if (isNew) {
                    begun.accept(line);
                }
            }
        } catch (IOException e) {
            // That is how the other side's end shows.
        } finally {
            ended = true;
            lines.values().forEach(line -> line.inbox.add(END));
        }
    }

    /** One call. */
    final class Line implements AutoCloseable {
        private final int id;
        private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();

        private Line(int id) {
            this.id = id;
        }

        void send(Message message) throws Broken {
            try {
                synchronized (out) {
                    out.writeInt(id);
                    message.write(out);
                    out.flush();
                }
            } catch (IOException e) {
                throw new Broken();
            }
        }

        /** Empty if the time runs out. */
        Optional<Message> receive(long nanos) throws IOException {
            try {
                Message message = inbox.poll(nanos, TimeUnit.NANOSECONDS);
                if (message == END) {
                    inbox.add(END);
                    throw new Broken();
                }
                return Optional.ofNullable(message);
            } catch (InterruptedException e) {
                throw interrupted();
            }
        }

        /** For a worker, whose parent may answer that it has given up. */
        Message ask(Message question) throws IOException {
            send(question);
            Message answer = receive(Long.MAX_VALUE).orElseThrow();
            if (answer.kind == Message.Kind.FAILED) {
                throw new IOException("the call was given up");
            }
            return answer;
        }

        @Override
        public void close() {
            lines.remove(id);
        }
    }
}

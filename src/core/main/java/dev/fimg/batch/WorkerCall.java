package dev.fimg.batch;

import dev.fimg.format.internal.Decoder;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.io.internal.RandomAccessChannel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The worker's side of one call. */
final class WorkerCall implements Runnable, Rendering.Receiver {
    private static final int READ_AHEAD = 256 * 1024;

    /** Most calls bring the recipe of the one before. */
    private static volatile Map.Entry<String, Recipe> last = Map.entry("", Recipe.of());

    private final Link.Line line;
    private String name = "";
    private long freeOfCharge;

    WorkerCall(Link.Line line) {
        this.line = line;
    }

    @Override
    public void run() {
        try (line) {
            Message end;
            try {
                end = serve(line.receive(0).orElseThrow());
            } catch (Link.Broken e) {
                throw e;
            } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
                end = Failures.describe(e, name);
            }
            line.send(end);
        } catch (Link.Broken | Error e) {
            Runtime.getRuntime().halt(1);
        }
    }

    private static Recipe recipe(String text) {
        Map.Entry<String, Recipe> known = last;
        if (!known.getKey().equals(text)) {
            known = Map.entry(text, Recipe.parse(text));
            last = known;
        }
        return known.getValue();
    }

    private Message serve(Message opening) throws IOException {
        Recipe recipe = recipe(opening.text());
        name = opening.text();
        long size = opening.number();
        String file = opening.text();
        Source source = (file.isEmpty() ? Source.of(new ParentsSource(size)) : Source.of(Path.of(URI.create(file))))
                .named(name);
        Message done = new Message(Message.Kind.DONE);
        if (opening.kind == Message.Kind.LOAD) {
            try (Decoder decoder = Decoder.open(source, recipe.loadOptions());
                    Bitmap bitmap = decoder.read(decoder.chosenPage())) {
                line.ask(BitmapTransfer.announce(bitmap));
                BitmapTransfer.send(bitmap, toParent());
            }
        } else {
            Rendering.Task task = new Rendering.Task(recipe, opening.text(), opening.constant(Rendering.Mode.values()));
            freeOfCharge = opening.number();
            Rendering.run(task, source, this).forEach(done::add);
        }
        return done;
    }

    @Override
    public Optional<Sink> sinkFor(Rendering.Target target) throws IOException {
        Message reply = line.ask(new Message(Message.Kind.TARGET)
                .add(target.page())
                .add(target.format().name())
                .add(target.width())
                .add(target.height()));
        return reply.hasMore() ? Optional.of(Sink.of(toParent()).named(reply.text())) : Optional.empty();
    }

    @Override
    public long freeOfCharge() {
        return freeOfCharge;
    }

    @Override
    public void reserve(long bytes) throws IOException {
        line.ask(new Message(Message.Kind.RESERVE).add(bytes));
    }

    private OutputStream toParent() {
        return new OutputStream() {
            private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                for (int done = 0, count; done < length; done += count) {
                    if (pending.size() == Message.PIECE) {
                        line.ask(new Message(Message.Kind.DATA).add(pending.toByteArray()));
                        pending.reset();
                    }
                    count = Math.min(length - done, Message.PIECE - pending.size());
                    pending.write(bytes, offset + done, count);
                }
            }

            /** Called once, at the end. */
            @Override
            public void flush() throws IOException {
                line.send(new Message(Message.Kind.LAST_DATA).add(pending.toByteArray()));
            }
        };
    }

    /** Asks the parent for the bytes as they are needed. */
    private final class ParentsSource extends RandomAccessChannel {
        private final long size;
        private byte[] window = {};
        private long start;

        ParentsSource(long size) {
            this.size = size;
        }

        @Override
        protected int readAt(long offset, ByteBuffer target) throws IOException {
            if (offset < size && (offset < start || offset >= start + window.length)) {
                window = line.ask(new Message(Message.Kind.READ).add(offset).add(Math.min(READ_AHEAD, size - offset)))
                        .bytes();
                start = offset;
            }
            if (offset >= size || window.length == 0) {
                return -1;
            }
            int count = (int) Math.min(target.remaining(), start + window.length - offset);
            target.put(window, (int) (offset - start), count);
            return count;
        }

        @Override
        protected long length() {
            return size;
        }

        @Override
        protected void release() {}
    }
}

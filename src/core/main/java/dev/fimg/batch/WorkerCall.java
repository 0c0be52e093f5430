package dev.fimg.batch;

import dev.fimg.format.internal.Decoder;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The worker's side of one call. */
final class WorkerCall implements Runnable, Rendering.Receiver {
    private record OpenFile(Decoder decoder, ParentsSource bytes) {}

    /** The decoders of the parent's {@link RemotePages}, which outlive a call. */
    private static final Map<Long, OpenFile> OPEN_FILES = new ConcurrentHashMap<>();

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
        Message done = new Message(Message.Kind.DONE);
        if (opening.kind == Message.Kind.CLOSE_PAGES) {
            OpenFile open = OPEN_FILES.remove(opening.number());
            if (open != null) {
                open.decoder.close();
            }
            return done;
        }
        Recipe recipe = recipe(opening.text());
        name = opening.text();
        ParentsSource bytes = new ParentsSource(line, opening.number());
        String file = opening.text();
        Source source = (file.isEmpty() ? Source.of(bytes) : Source.of(Path.of(URI.create(file)))).named(name);
        if (opening.kind == Message.Kind.CONVERT) {
            Rendering.Task task = new Rendering.Task(recipe, opening.text(), opening.constant(Rendering.Mode.values()));
            freeOfCharge = opening.number();
            Rendering.run(task, source, this).forEach(done::add);
        } else if (opening.kind == Message.Kind.LOAD || opening.kind == Message.Kind.INFO) {
            try (Decoder decoder = Decoder.open(source, recipe.loadOptions())) {
                answer(opening.kind, decoder, decoder.chosenPage(), done);
            }
        } else {
            long id = opening.number();
            OpenFile open = OPEN_FILES.get(id);
            if (open == null) {
                open = new OpenFile(Decoder.open(source, recipe.loadOptions()), bytes);
                OPEN_FILES.put(id, open);
            }
            open.bytes.askOn(line);
            answer(opening.kind, open.decoder, (int) opening.number(), done);
        }
        return done;
    }

    private void answer(Message.Kind question, Decoder decoder, int page, Message done) throws IOException {
        switch (question) {
            case OPEN_PAGES -> HeaderTransfer.add(done, decoder.format());
            case COUNT_PAGES -> done.add(decoder.count());
            case INFO, PAGE_INFO -> HeaderTransfer.add(done, decoder.info(page));
            case LOAD, READ_PAGE -> {
                try (Bitmap bitmap = decoder.read(page)) {
                    line.ask(BitmapTransfer.announce(bitmap));
                    BitmapTransfer.send(bitmap, toParent());
                }
            }
            default -> throw new Link.Broken();
        }
        decoder.warnings().forEach(done::add);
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
}

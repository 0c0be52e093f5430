package dev.fimg.batch;

import dev.fimg.format.Formats;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The parent's side of one call: it serves the source, takes the output, and keeps the time. */
final class RemoteCall implements AutoCloseable {
    interface Request<T> {
        T send(RemoteCall call) throws IOException;
    }

    private static final int SMALL = 1024;
    private static final ScheduledThreadPoolExecutor WATCHDOG = watchdog();

    private final WorkerProcess worker;
    private final Link.Line line;
    private final Duration timeout;
    private final String recipe;
    private final Source source;
    private final SeekableByteChannel channel;
    private long nanosLeft;
    private boolean parentsTurn;
    private boolean ended;

    RemoteCall(WorkerProcess worker, Duration timeout, String recipe, Source source, SeekableByteChannel channel) {
        this.worker = worker;
        this.timeout = timeout;
        this.recipe = recipe;
        this.source = source;
        this.channel = channel;
        line = worker.newCall();
        nanosLeft = TimeUnit.NANOSECONDS.convert(timeout);
    }

    /** A slow upload must not hold a worker, so it is read to its end first. */
    static SeekableByteChannel openWhole(Source source, Limits limits) throws IOException {
        SeekableByteChannel channel = source.open();
        try {
            LimitChecks.limitStream(channel, source.name(), limits);
            channel.size();
            return channel;
        } catch (IOException | RuntimeException | Error e) {
            channel.close();
            throw e;
        }
    }

    private static ScheduledThreadPoolExecutor watchdog() {
        ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "fimg-sandbox-watchdog");
            thread.setDaemon(true);
            return thread;
        });
        executor.setRemoveOnCancelPolicy(true);
        executor.setKeepAliveTime(10, TimeUnit.SECONDS);
        executor.allowCoreThreadTimeOut(true);
        return executor;
    }

    List<String> convert(Rendering.Task task, Rendering.Receiver receiver) throws IOException {
        Message message = ask(opening(Message.Kind.CONVERT)
                .add(task.outputName())
                .add(task.mode().name())
                .add(receiver.freeOfCharge()));
        int targets = 0;
        int most = task.mode() == Rendering.Mode.EACH_PAGE
                ? task.recipe().loadOptions().limits().maxPages()
                : 1;
        for (message = afterReserving(message, receiver);
                message.kind != Message.Kind.DONE;
                message = afterReserving(message, receiver)) {
            Message.require(message.kind == Message.Kind.TARGET && ++targets <= most);
            message = deliver(
                    receiver.sinkFor(new Rendering.Target(
                            message.upTo(Integer.MAX_VALUE),
                            Formats.byName(message.text()).orElseThrow(Link.Broken::new),
                            message.upTo(Integer.MAX_VALUE),
                            message.upTo(Integer.MAX_VALUE))),
                    receiver,
                    most == 1);
        }
        Message.require(targets > 0 || task.mode() == Rendering.Mode.PROBE);
        ended = true;
        List<String> warnings = new ArrayList<>();
        message.moveTextsTo(warnings);
        return warnings;
    }

    /** Returns the message after the output. The sink is not begun before the first bytes. */
    private Message deliver(Optional<Sink> sink, Rendering.Receiver receiver, boolean isOnly) throws IOException {
        if (sink.isEmpty()) {
            return ask(Message.reply());
        }
        Message first = afterReserving(ask(Message.reply().add(sink.get().name())), receiver);
        List<Message> last = new ArrayList<>();
        // An only output waits for the call's end: a second try then finds the sink untouched, and a sink that fails
        // costs no worker.
        Optional<Message> early =
                isOnly && first.kind == Message.Kind.LAST_DATA ? Optional.of(afterLastData()) : Optional.empty();
        sink.get().write(output -> {
            Message piece = first;
            for (; piece.kind == Message.Kind.DATA; piece = ask(Message.reply())) {
                ChannelBytes.drain(ByteBuffer.wrap(piece.bytes()), output);
            }
            Message.require(piece.kind == Message.Kind.LAST_DATA);
            if (isOnly) {
                last.add(early.isPresent() ? early.get() : afterLastData());
            }
            ChannelBytes.drain(ByteBuffer.wrap(piece.bytes()), output);
        });
        return isOnly ? last.get(0) : afterLastData();
    }

    private Message afterLastData() throws IOException {
        Message message = ask(null);
        ended = message.kind == Message.Kind.DONE;
        return message;
    }

    private Message afterReserving(Message first, Rendering.Receiver receiver) throws IOException {
        Message message = first;
        for (; message.kind == Message.Kind.RESERVE; message = ask(Message.reply())) {
            receiver.reserve(message.number());
        }
        return message;
    }

    /** Makes a call that has no output, and returns its last message. */
    Message query(Message opening) throws IOException {
        Message done = ask(opening);
        Message.require(done.kind == Message.Kind.DONE);
        ended = true;
        return done;
    }

    Bitmap load(Message opening, Limits limits, Collection<String> warnings) throws IOException {
        Bitmap bitmap = BitmapTransfer.receive(ask(opening), limits, () -> {
            Message data = ask(Message.reply());
            Message.require(data.kind == Message.Kind.DATA || data.kind == Message.Kind.LAST_DATA);
            return data.bytes();
        });
        try {
            afterLastData().moveTextsTo(warnings);
            return bitmap;
        } catch (IOException | RuntimeException e) {
            bitmap.close();
            throw e;
        }
    }

    /** A worker reads a plain file itself, which saves copying it. */
    Message opening(Message.Kind kind) throws IOException {
        Optional<Path> file = source.file()
                .filter(path -> path.getFileSystem() == FileSystems.getDefault() && Files.isRegularFile(path));
        return new Message(kind)
                .add(recipe)
                .add(source.name())
                .add(channel.size())
                .add(file.isPresent() ? file.get().toRealPath().toUri().toString() : "");
    }

    /** Sends a message, if there is one, and returns the next one that is not about reading the source. */
    private Message ask(@Nullable Message question) throws IOException {
        Message message = exchange(question);
        while (message.kind == Message.Kind.READ) {
            long offset = message.number();
            Message.require(offset >= 0);
            message = exchange(Message.reply().add(ChannelBytes.read(channel, offset, message.upTo(Message.PIECE))));
        }
        if (message.kind == Message.Kind.FAILED) {
            ended = true;
            throw Failures.rebuild(message);
        }
        return message;
    }

    private Message exchange(@Nullable Message question) throws IOException {
        long start = System.nanoTime();
        // A worker that has stopped altogether would block the sending of more than its pipe holds.
        ScheduledFuture<?> alarm = question == null || question.size() < SMALL
                ? null
                : WATCHDOG.schedule(worker::kill, nanosLeft, TimeUnit.NANOSECONDS);
        try {
            parentsTurn = false;
            if (question != null) {
                line.send(question);
            }
            Message answer = line.receive(nanosLeft).orElseThrow(Link.Broken::new);
            parentsTurn = answer.kind != Message.Kind.LAST_DATA;
            return answer;
        } catch (Link.Broken e) {
            if (System.nanoTime() - start < nanosLeft) {
                throw e;
            }
            throw new LimitExceededException(source.name() + ": it took more than the limit of "
                    + BigDecimal.valueOf(timeout.toMillis(), 3)
                            .stripTrailingZeros()
                            .toPlainString() + " s; if you trust it, raise --timeout or Sandbox.withTimeout");
        } finally {
            if (alarm != null) {
                alarm.cancel(false);
            }
            nanosLeft -= System.nanoTime() - start;
        }
    }

    /**
     * A call that the parent has given up on is told so if it is waiting for an answer. Otherwise its worker must end.
     */
    @Override
    public void close() {
        try (line) {
            if (!ended && !(parentsTurn && cancel())) {
                worker.kill();
            }
        }
    }

    private boolean cancel() {
        try {
            return exchange(new Message(Message.Kind.FAILED)).kind == Message.Kind.FAILED;
        } catch (IOException e) {
            return false;
        }
    }
}

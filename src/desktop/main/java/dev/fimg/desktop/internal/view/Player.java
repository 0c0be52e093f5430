package dev.fimg.desktop.internal.view;

import dev.fimg.format.LimitExceededException;
import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Decodes one file on a thread of its own, plays it if it is an animation, and turns its pages when told to. */
final class Player implements Runnable {
    enum Command {
        NEXT_PAGE,
        PREVIOUS_PAGE,
        PLAY_OR_PAUSE,
        STOP
    }

    interface Opener {
        Document open() throws IOException;
    }

    /** Called on the player's thread. */
    interface Audience {
        /** Takes the slide over. */
        void show(Player from, Slide slide, String details);

        void fail(Player from, IOException failure, String details);
    }

    private record Frame(int page, Slide slide, Duration delay) {}

    /** Browsers show a frame of 10 ms or less for 100 ms, and files count on it. */
    private static final Duration TOO_SHORT = Duration.ofMillis(10);

    private static final Duration USUAL_DELAY = Duration.ofMillis(100);

    private final String name;
    private final Opener opener;
    private final Audience audience;
    private final BlockingQueue<Command> commands = new LinkedBlockingQueue<>();
    private volatile boolean stopped;
    private int page;
    private int played;
    private boolean playing;
    private long due;

    Player(String name, Opener opener, Audience audience) {
        this.name = name;
        this.opener = opener;
        this.audience = audience;
    }

    /** From any thread. */
    void tell(Command command) {
        if (command == Command.STOP) {
            stopped = true;
        }
        commands.add(command);
    }

    @Override
    public void run() {
        if (stopped) {
            return;
        }
        try (Document document = opener.open()) {
            playing = document.isAnimated();
            turnTo(document, document.mainPage());
            while (!stopped && document.count() > 1) {
                obey(document, playing ? play(document) : commands.take());
            }
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
            audience.fail(this, explained(e), "");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void obey(Document document, @Nullable Command first) {
        if (first == null) {
            return;
        }
        // A held key sends commands faster than pages are decoded.
        int wanted = page;
        for (Command command = first; command != null; command = commands.poll()) {
            wanted += command == Command.NEXT_PAGE ? 1 : command == Command.PREVIOUS_PAGE ? -1 : 0;
            playing = command == Command.PLAY_OR_PAUSE && !playing && document.isAnimated();
        }
        if (playing && hasEnded(document)) {
            played = 0;
            wanted = 0;
        }
        if (!stopped && (wanted != page || document.isAnimated())) {
            turnTo(document, Math.floorMod(wanted, document.count()));
        }
    }

    private void turnTo(Document document, int wanted) {
        Frame frame = read(document, wanted);
        if (frame != null) {
            due = System.nanoTime();
            show(document, frame);
        }
    }

    /** Shows the next frame when it is due, unless a command comes first. */
    private @Nullable Command play(Document document) throws InterruptedException {
        Frame next = read(document, (page + 1) % document.count());
        if (next == null) {
            return null;
        }
        boolean shown = false;
        try {
            // Counting from when a frame was due avoids drift, but a late one must not hurry those after it.
            long now = System.nanoTime();
            due = now - due > 0 ? now : due;
            Command command = commands.poll(due - now, TimeUnit.NANOSECONDS);
            if (command == null) {
                played += next.page == document.count() - 1 ? 1 : 0;
                playing = !hasEnded(document);
                shown = true;
                show(document, next);
            }
            return command;
        } finally {
            if (!shown) {
                next.slide.close();
            }
        }
    }

    private boolean hasEnded(Document document) {
        return document.plays() > 0 && played >= document.plays();
    }

    /** A page that cannot be read shows its error, and the others can still be reached. */
    private @Nullable Frame read(Document document, int wanted) {
        try {
            Bitmap bitmap = document.read(wanted);
            Duration delay = bitmap.metadata()
                    .frameDelay()
                    .filter(stored -> stored.compareTo(TOO_SHORT) > 0)
                    .orElse(USUAL_DELAY);
            return new Frame(wanted, Slide.adopt(bitmap), delay);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            page = wanted;
            playing = false;
            audience.fail(this, explained(e), position(document));
            return null;
        }
    }

    private void show(Document document, Frame frame) {
        page = frame.page;
        due += frame.delay.toNanos();
        String format = document.format().name().toUpperCase(Locale.ROOT);
        audience.show(this, frame.slide, Slideshow.join(position(document), format + " " + frame.slide.describe()));
    }

    private String position(Document document) {
        String place = (page + 1) + " of " + document.count();
        if (document.isAnimated()) {
            return "frame " + place + (playing ? "" : ", paused");
        }
        return document.count() > 1 ? "page " + place : "";
    }

    private IOException explained(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return new LimitExceededException(
                    name + ": there is not enough memory to show it; give Java more with -Xmx, or view a smaller copy");
        }
        return failure instanceof IOException known ? known : new IOException(name + ": " + failure, failure);
    }
}

package dev.fimg.desktop.internal.view;

import dev.fimg.batch.Input;
import dev.fimg.batch.Sandbox;
import dev.fimg.format.LoadOptions;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** A window that goes through files. Its state belongs to the event thread. */
public final class Slideshow implements Player.Audience {
    /** A slow file does not hold up the next, and a held key does not decode a whole folder at once. */
    private static final int DECODERS = 3;

    private static final int PATIENCE_MILLIS = 700;

    private final List<Entry> entries;
    private final LoadOptions options;
    private final @Nullable Sandbox sandbox;
    private final ImageWindow window = new ImageWindow(this::bindKeys);
    private final Timer slowLoad = new Timer(PATIENCE_MILLIS, event -> showLoading());
    private final Map<Integer, IOException> failures = new LinkedHashMap<>();
    private final ExecutorService decoders = Executors.newFixedThreadPool(DECODERS, task -> {
        Thread thread = new Thread(task, "fimg-viewer");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable Player player;
    private int index;
    private boolean loading;

    private Slideshow(List<Input> inputs, LoadOptions options, @Nullable Sandbox sandbox) {
        entries = inputs.stream().map(Entry::new).toList();
        this.options = options;
        this.sandbox = sandbox;
        slowLoad.setRepeats(false);
    }

    private void bindKeys(Keys keys) {
        keys.explain("Right, Left", "next, previous file")
                .on(() -> go(index + 1), "RIGHT")
                .on(() -> go(index - 1), "LEFT")
                .explain("Home, End", "first, last file")
                .on(() -> go(0), "HOME")
                .on(() -> go(-1), "END")
                .explain("Down, Up", "next, previous page or frame")
                .on(() -> tell(Player.Command.NEXT_PAGE), "DOWN", "PAGE_DOWN")
                .on(() -> tell(Player.Command.PREVIOUS_PAGE), "UP", "PAGE_UP")
                .explain("Space", "pause, play")
                .on(() -> tell(Player.Command.PLAY_OR_PAUSE), "SPACE");
    }

    /** Returns when the window has closed, with the last failure of each file that had one. */
    public static List<IOException> run(List<Input> inputs, LoadOptions options, @Nullable Sandbox sandbox)
            throws InterruptedException {
        Slideshow show = EventThread.call(() -> new Slideshow(inputs, options, sandbox));
        try {
            EventThread.run(() -> show.go(0));
            show.window.awaitClose();
        } finally {
            EventThread.run(show::end);
            // Native code and stdin ignore interrupts; a thread that is stuck there cleans up when it returns.
            show.decoders.awaitTermination(2, TimeUnit.SECONDS);
        }
        return List.copyOf(show.failures.values());
    }

    private void go(int wanted) {
        int next = Math.floorMod(wanted, entries.size());
        if (player != null && next == index) {
            return;
        }
        tell(Player.Command.STOP);
        index = next;
        loading = true;
        Entry entry = entries.get(index);
        player = new Player(entry.name(), () -> Document.open(entry.source(options.limits()), options, sandbox), this);
        decoders.execute(player);
        window.setTitle(entry.name() + " – fimg");
        window.setCaption(caption(""));
        slowLoad.restart();
    }

    private void tell(Player.Command command) {
        if (player != null) {
            player.tell(command);
        }
    }

    private void showLoading() {
        if (loading) {
            window.showMessage("Loading…", caption(""));
            window.reveal();
        }
    }

    @Override
    public void show(Player from, Slide slide, String details) {
        EventThread.run(() -> {
            if (from != player) {
                slide.close();
                return;
            }
            window.show(slide, caption(details));
            if (loading) {
                window.fit();
            }
            loaded();
        });
    }

    @Override
    public void fail(Player from, IOException failure, String details) {
        EventThread.run(() -> {
            if (from == player) {
                failures.put(index, failure);
                window.showMessage(String.valueOf(failure.getMessage()), caption(details));
                loaded();
            }
        });
    }

    private void loaded() {
        loading = false;
        slowLoad.stop();
        window.reveal();
    }

    private String caption(String details) {
        String place = entries.size() > 1 ? (index + 1) + "/" + entries.size() : "";
        return join(place, entries.get(index).fileName(), details);
    }

    static String join(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("  ·  "));
    }

    private void end() {
        tell(Player.Command.STOP);
        player = null;
        slowLoad.stop();
        window.close();
        decoders.shutdownNow();
    }
}

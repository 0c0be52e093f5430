package dev.fimg.desktop;

import dev.fimg.batch.Input;
import dev.fimg.batch.Sandbox;
import dev.fimg.desktop.internal.view.Display;
import dev.fimg.desktop.internal.view.EventThread;
import dev.fimg.desktop.internal.view.Slideshow;
import dev.fimg.format.LoadOptions;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The window of {@code fimg view}: it goes through files, turns their pages and plays animations. Immutable. */
public final class Viewer {
    private final List<Input> inputs;
    private final LoadOptions options;
    private final @Nullable Sandbox sandbox;

    private Viewer(List<Input> inputs, LoadOptions options, @Nullable Sandbox sandbox) {
        this.inputs = inputs;
        this.options = options;
        this.sandbox = sandbox;
    }

    /**
     * A viewer of the inputs that are not {@linkplain Input#isStray stray}, in their order.
     *
     * @throws IllegalArgumentException if that leaves none
     */
    public static Viewer of(List<Input> inputs) {
        List<Input> images = inputs.stream().filter(input -> !input.isStray()).toList();
        if (images.isEmpty()) {
            throw new IllegalArgumentException("there is no image to view; name a file, or a folder that holds some");
        }
        return new Viewer(images, LoadOptions.defaults(), null);
    }

    /** How each file is read, and within which limits. */
    public Viewer withOptions(LoadOptions options) {
        return new Viewer(inputs, Objects.requireNonNull(options, "options"), sandbox);
    }

    /** Decodes in a sandbox, which stays yours to close. */
    public Viewer withSandbox(Sandbox sandbox) {
        return new Viewer(inputs, options, Objects.requireNonNull(sandbox, "sandbox"));
    }

    /**
     * Opens the window and waits until it is closed, as an interrupt does too. A file that cannot be read shows its
     * error there.
     *
     * @return an error for each file that showed one
     * @throws UnsupportedOperationException if there is no display; the message says why
     * @throws IllegalStateException on Swing's event thread
     */
    public List<IOException> run() throws InterruptedException {
        Display.require();
        EventThread.requireOther("Viewer.run");
        return Slideshow.run(inputs, options, sandbox);
    }
}

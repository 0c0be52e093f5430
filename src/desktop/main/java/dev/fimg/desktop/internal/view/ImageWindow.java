package dev.fimg.desktop.internal.view;

import dev.fimg.image.Point;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.WindowConstants;

/** A window with a picture and a status bar. Only the event thread uses it, unless a method says otherwise. */
public final class ImageWindow {
    private static final Set<ImageWindow> OPEN = ConcurrentHashMap.newKeySet();
    private static final double PAN_STEP = 64;

    private final JFrame frame = new JFrame();
    private final StatusBar status = new StatusBar();
    private final ImageView view = new ImageView(this::updateStatus);
    private final Notice notice = new Notice(view);
    private final Keys keys = new Keys(frame.getRootPane());
    private final Placement placement;
    private final List<CompletableFuture<Optional<Point>>> clicks = new ArrayList<>();
    private final CompletableFuture<ImageWindow> closed = new CompletableFuture<>();
    private String message = "";
    private boolean helping;

    public ImageWindow() {
        this(keys -> {});
    }

    /** The keys that are given come first in the help. */
    ImageWindow(Consumer<Keys> moreKeys) {
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.setBackground(Theme.BACKDROP);
        frame.add(view, BorderLayout.CENTER);
        frame.add(status, BorderLayout.SOUTH);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                release();
            }
        });
        view.setName("view");
        view.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                notice.centre();
            }
        });
        Gestures.install(view, pixel -> answerClicks(Optional.of(pixel)));
        moreKeys.accept(keys);
        bindKeys();
        placement = new Placement(frame, view);
    }

    private void bindKeys() {
        keys.explain("+, -, wheel", "zoom in, out")
                .on(() -> view.zoomBy(1), "typed +", "typed =")
                .on(() -> view.zoomBy(-1), "typed -")
                .explain("1, 0", "100%, fit")
                .on(() -> view.zoomTo(1), "typed 1")
                .on(view::fit, "typed 0")
                .explain("Shift+arrows, drag", "pan")
                .on(() -> view.pan(PAN_STEP, 0), "shift LEFT")
                .on(() -> view.pan(-PAN_STEP, 0), "shift RIGHT")
                .on(() -> view.pan(0, PAN_STEP), "shift UP")
                .on(() -> view.pan(0, -PAN_STEP), "shift DOWN")
                .explain("?, F1", "these keys")
                .on(() -> showHelp(!helping), "typed ?", "F1")
                .explain("Q, Esc", "close")
                .on(this::close, "Q", "ctrl W", "meta W")
                .on(this::escape, "ESCAPE");
    }

    public void setTitle(String title) {
        frame.setTitle(title);
    }

    /** Takes the slide over. */
    public void show(Slide slide, String caption) {
        if (!isOpen()) {
            slide.close();
            return;
        }
        placement.makeRoom(view.sizeFor(slide));
        view.setSlide(slide);
        setTexts("", caption);
    }

    /** Shows a text in the place of a picture. */
    void showMessage(String text, String caption) {
        view.setSlide(null);
        setTexts(text, caption);
    }

    void setCaption(String caption) {
        status.setCaption(caption);
    }

    private void setTexts(String text, String caption) {
        message = text;
        setCaption(caption);
        showHelp(helping);
    }

    private void showHelp(boolean shown) {
        helping = shown;
        notice.show(shown ? keys.help() : message, shown ? Theme.FIXED_FONT : Theme.FONT);
    }

    private void escape() {
        if (helping) {
            showHelp(false);
        } else {
            close();
        }
    }

    private void updateStatus() {
        status.update(view);
    }

    /** Puts the window on the screen, the first time. */
    public void reveal() {
        if (isOpen() && OPEN.add(this)) {
            placement.centre(OPEN.size() - 1);
            frame.setVisible(true);
        }
    }

    void fit() {
        view.fit();
    }

    /** Any thread may call it. */
    public static void requireZoom(double zoom) {
        if (!(zoom >= Viewport.SMALLEST && zoom <= Viewport.LARGEST)) {
            throw new IllegalArgumentException("a zoom must be from 1/64 to 256, was " + zoom);
        }
    }

    public void setZoom(double zoom) {
        view.zoomAboutMiddle(zoom);
    }

    /** Shows cross-hairs until the next click on the picture. The result is empty if the window closes first. */
    public CompletableFuture<Optional<Point>> nextClick() {
        CompletableFuture<Optional<Point>> click = new CompletableFuture<>();
        clicks.add(click);
        view.setCrossHairs(true);
        if (!isOpen()) {
            answerClicks(Optional.empty());
        }
        return click;
    }

    public void forget(CompletableFuture<Optional<Point>> click) {
        click.cancel(false);
        clicks.removeIf(CompletableFuture::isDone);
        view.setCrossHairs(!clicks.isEmpty());
    }

    private void answerClicks(Optional<Point> pixel) {
        view.setCrossHairs(false);
        clicks.forEach(click -> click.complete(pixel));
        clicks.clear();
    }

    /** Any thread may call it. */
    public boolean isOpen() {
        return !closed.isDone();
    }

    /** For any thread but the event thread. */
    public void awaitClose() throws InterruptedException {
        EventThread.await(closed);
    }

    /** For any thread but the event thread. It waits for windows that open meanwhile too. */
    public static void awaitAllClosed() throws InterruptedException {
        while (!OPEN.isEmpty()) {
            // Only now, since asking needs a display.
            EventThread.requireOther("awaitAllClosed");
            for (ImageWindow window : OPEN) {
                window.awaitClose();
            }
        }
    }

    public void close() {
        frame.dispose();
        release();
    }

    private void release() {
        view.setSlide(null);
        closed.complete(this);
        OPEN.remove(this);
        answerClicks(Optional.empty());
    }
}

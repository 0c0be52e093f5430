package dev.fimg.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.fimg.desktop.internal.view.EventThread;
import dev.fimg.testing.Picture;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;

/** A user at the one window that is open, with a real mouse and keyboard. Nothing here waits for a fixed time. */
final class Desk {
    static final int PATIENCE_SECONDS = 60;

    final Robot robot;

    Desk() throws AWTException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display; tests/run gives one");
        robot = new Robot();
    }

    /** Repeats the assertions until they hold. */
    static void eventually(Runnable assertions) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            try {
                assertions.run();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - end > 0) {
                    throw notYet;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
            }
        }
    }

    static <T> FutureTask<T> inBackground(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    static <T> T resultOf(FutureTask<T> task) throws Exception {
        return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    static List<Window> windows() {
        return EventThread.call(() ->
                Stream.of(Window.getWindows()).filter(Window::isDisplayable).toList());
    }

    static Window window() {
        eventually(() -> assertThat(windows()).singleElement().matches(Window::isShowing));
        return windows().get(0);
    }

    static Stream<Component> parts(Component component) {
        return Stream.concat(
                Stream.of(component),
                component instanceof Container parent
                        ? Stream.of(parent.getComponents()).flatMap(Desk::parts)
                        : Stream.empty());
    }

    private static Component part(String name) {
        Window window = window();
        return EventThread.call(() -> parts(window)
                .filter(part -> name.equals(part.getName()))
                .findFirst()
                .orElseThrow());
    }

    static String text(String name) {
        Component part = part(name);
        return EventThread.call(
                () -> part instanceof JLabel label ? label.getText() : ((JTextComponent) part).getText());
    }

    static void awaitText(String name, String expected) {
        eventually(() -> assertThat(text(name)).contains(expected));
    }

    static boolean hasCrossHairs() {
        Component view = part("view");
        return EventThread.call(() -> view.getCursor().getType() == Cursor.CROSSHAIR_CURSOR);
    }

    /** What a window manager's close button sends. */
    static void closeWindows() {
        for (Window window : windows()) {
            EventThread.run(() -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
        }
    }

    /** Where the picture's area is on the desktop. */
    static Rectangle view() {
        Component view = part("view");
        return EventThread.call(() -> new Rectangle(view.getLocationOnScreen(), view.getSize()));
    }

    /** An area of this size in the middle of the view. */
    static Rectangle middle(int width, int height) {
        Rectangle view = view();
        return new Rectangle(view.x + (view.width - width) / 2, view.y + (view.height - height) / 2, width, height);
    }

    Picture screenshot(Rectangle area) {
        return Picture.of(robot.createScreenCapture(area));
    }

    /** Waits until the middle of the view shows this. */
    void awaitPicture(Picture expected, double tolerance) {
        awaitPicture(() -> screenshot(middle(expected.width(), expected.height())), expected, tolerance);
    }

    static void awaitPicture(Supplier<Picture> screenshot, Picture expected, double tolerance) {
        eventually(() -> assertThat(screenshot.get().maxDifference(expected)).isLessThanOrEqualTo(tolerance));
    }

    void click(int x, int y) {
        robot.mouseMove(x, y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    void drag(int x, int y, int across, int down) {
        robot.mouseMove(x, y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseMove(x + across, y + down);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        // AWT merges a later move into one that is still queued, which would put it before the drag.
        robot.waitForIdle();
    }

    /** Holds the keys down together. */
    void press(int... keys) {
        Window window = window();
        eventually(() -> assertThat(EventThread.call(() -> {
                    if (!window.isFocused()) {
                        window.requestFocus();
                    }
                    return window.isFocused();
                }))
                .as("the window has the keyboard")
                .isTrue());
        for (int key : keys) {
            robot.keyPress(key);
        }
        for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
        }
    }
}

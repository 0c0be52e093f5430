package dev.fimg.desktop.internal.view;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;

/** Grows a window to hold its pictures, as far as the screen allows, until the user gives it a size. */
final class Placement {
    private static final Dimension SMALLEST = new Dimension(640, 360);
    private static final int CASCADE = 32;

    private final Window window;
    private final Component view;
    private Dimension asked = SMALLEST;

    Placement(Window window, Component view) {
        this.window = window;
        this.view = view;
        // Until then it has no insets.
        window.addNotify();
    }

    void makeRoom(Dimension picture) {
        // Scaling to the screen's pixels and back may cost a unit.
        if (window.isVisible()
                && (Math.abs(view.getWidth() - asked.width) > 1 || Math.abs(view.getHeight() - asked.height) > 1)) {
            return;
        }
        Dimension room = room();
        double fit = Math.min(room.width / picture.getWidth(), room.height / picture.getHeight());
        // A picture that must shrink anyway need not cover the whole desktop.
        double zoom = fit < 1 ? fit * 0.9 : 1;
        Dimension wanted = new Dimension(
                Math.max(asked.width, (int) Math.round(picture.width * zoom)),
                Math.max(asked.height, (int) Math.round(picture.height * zoom)));
        boolean grows = !wanted.equals(asked);
        asked = wanted;
        if (grows && window.isVisible()) {
            place(window.getBounds());
        }
    }

    /** In the middle of the screen, and a step aside for each window that is open already. */
    void centre(int others) {
        Rectangle screen = usableScreen();
        screen.translate(CASCADE * (others % 8), CASCADE * (others % 8));
        place(screen);
    }

    private void place(Rectangle around) {
        Dimension room = room();
        asked = new Dimension(Math.min(asked.width, room.width), Math.min(asked.height, room.height));
        view.setPreferredSize(asked);
        view.invalidate();
        Dimension size = window.getPreferredSize();
        Rectangle screen = usableScreen();
        int x = Math.min(around.x + (around.width - size.width) / 2, screen.x + screen.width - size.width);
        int y = Math.min(around.y + (around.height - size.height) / 2, screen.y + screen.height - size.height);
        window.setLocation(Math.max(screen.x, x), Math.max(screen.y, y));
        window.pack();
    }

    /** The largest view that the screen has room for. */
    private Dimension room() {
        Rectangle screen = usableScreen();
        Insets frame = window.getInsets();
        return new Dimension(
                screen.width - frame.left - frame.right, screen.height - frame.top - frame.bottom - StatusBar.TALL);
    }

    private Rectangle usableScreen() {
        GraphicsConfiguration screen = window.getGraphicsConfiguration();
        Insets bars = window.getToolkit().getScreenInsets(screen);
        Rectangle bounds = screen.getBounds();
        return new Rectangle(
                bounds.x + bars.left,
                bounds.y + bars.top,
                bounds.width - bars.left - bars.right,
                bounds.height - bars.top - bars.bottom);
    }
}

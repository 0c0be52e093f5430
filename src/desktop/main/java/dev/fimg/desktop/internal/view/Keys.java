package dev.fimg.desktop.internal.view;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** A window's keys, and the help that lists them. */
final class Keys {
    private final JComponent root;
    private final List<String> help = new ArrayList<>();

    Keys(JComponent root) {
        this.root = root;
    }

    /** Starts a line of the help. */
    Keys explain(String keys, String meaning) {
        help.add("%-22s%s".formatted(keys, meaning));
        return this;
    }

    /** The strokes are written as {@link KeyStroke#getKeyStroke(String)} takes them. */
    Keys on(Runnable action, String... strokes) {
        for (String stroke : strokes) {
            root.registerKeyboardAction(
                    event -> action.run(), KeyStroke.getKeyStroke(stroke), JComponent.WHEN_IN_FOCUSED_WINDOW);
        }
        return this;
    }

    String help() {
        return String.join("\n", help);
    }
}

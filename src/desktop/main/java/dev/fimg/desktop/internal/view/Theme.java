package dev.fimg.desktop.internal.view;

import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import javax.swing.JComponent;

/** Neutral greys, which lend the picture no tint. */
final class Theme {
    static final Color BACKDROP = new Color(0x202020);
    static final Color PANEL = new Color(0x303030);
    static final Color LINE = new Color(0x484848);
    static final Color TEXT = new Color(0xEEEEEE);
    static final Color DIM_TEXT = new Color(0xAAAAAA);
    static final Color LIGHT_SQUARE = new Color(0xCCCCCC);
    static final Color DARK_SQUARE = new Color(0x999999);
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font FIXED_FONT = new Font(Font.MONOSPACED, Font.PLAIN, 12);

    private Theme() {}

    /** Swing smooths text only where the desktop asks it to. */
    static void smoothText(JComponent text) {
        if (text.getToolkit().getDesktopProperty("awt.font.desktophints") == null) {
            text.putClientProperty(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        }
    }
}

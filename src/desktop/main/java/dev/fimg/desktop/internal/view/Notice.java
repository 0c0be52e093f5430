package dev.fimg.desktop.internal.view;

import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTextArea;

/** A card of plain text in the middle of a view. It is hidden while it is empty. */
final class Notice {
    private static final int WIDEST = 520;
    private static final int MARGIN = 16;

    private final JComponent view;
    private final JTextArea card = new JTextArea();

    Notice(JComponent view) {
        this.view = view;
        Theme.smoothText(card);
        card.setName("notice");
        card.setEditable(false);
        card.setFocusable(false);
        card.setWrapStyleWord(true);
        card.setBackground(Theme.PANEL);
        card.setForeground(Theme.TEXT);
        card.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createLineBorder(Theme.LINE),
                BorderFactory.createEmptyBorder(MARGIN, MARGIN, MARGIN, MARGIN)));
        card.setVisible(false);
        view.add(card);
    }

    void show(String text, Font font) {
        if (!text.equals(card.getText())) {
            card.setFont(font);
            card.setText(text);
            card.setVisible(!text.isEmpty());
            centre();
        }
    }

    void centre() {
        int textWidth = card.getText()
                .lines()
                .mapToInt(card.getFontMetrics(card.getFont())::stringWidth)
                .max()
                .orElse(0);
        int width = Math.min(textWidth + 3 * MARGIN, Math.min(WIDEST, view.getWidth() - MARGIN));
        // A text area knows its height only once it has a width.
        card.setLineWrap(true);
        card.setSize(width, Short.MAX_VALUE);
        int height = card.getPreferredSize().height;
        card.setBounds((view.getWidth() - width) / 2, Math.max(0, (view.getHeight() - height) / 2), width, height);
    }
}

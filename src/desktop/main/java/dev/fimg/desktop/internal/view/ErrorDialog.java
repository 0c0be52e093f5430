package dev.fimg.desktop.internal.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** A modal dialog with an exception's message, and under it where it was thrown. */
public final class ErrorDialog {
    private static final int WIDTH = 560;
    private static final int LONGEST_MESSAGE = 600;
    private static final int MOST_CAUSES = 16;

    private ErrorDialog() {}

    public static void show(Throwable error) {
        String text = Objects.requireNonNullElse(error.getMessage(), error.toString());
        JTextArea message =
                new JTextArea(text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "…" : text);
        message.setEditable(false);
        message.setFocusable(false);
        message.setOpaque(false);
        message.setLineWrap(true);
        message.setWrapStyleWord(true);
        message.setSize(WIDTH, Short.MAX_VALUE);

        JTextArea trace = new JTextArea(trace(error));
        trace.setEditable(false);
        trace.setFont(Theme.FIXED_FONT);
        JScrollPane scrolled = new JScrollPane(trace);
        scrolled.setPreferredSize(new Dimension(WIDTH, 160));

        JPanel content = new JPanel(new BorderLayout(0, 12));
        content.add(message, BorderLayout.NORTH);
        content.add(scrolled, BorderLayout.CENTER);
        JDialog dialog = new JOptionPane(content, JOptionPane.ERROR_MESSAGE)
                .createDialog(error.getClass().getSimpleName());
        try {
            dialog.setResizable(true);
            dialog.setVisible(true);
        } finally {
            dialog.dispose();
        }
    }

    /** Causes may form a ring, so only so many are followed. */
    private static String trace(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .map(cause -> Stream.of(cause.getStackTrace())
                        .map(frame -> "\n  at " + frame)
                        .collect(Collectors.joining("", cause.toString(), "")))
                .collect(Collectors.joining("\nCaused by: "));
    }
}

package dev.fimg.desktop.internal.view;

import dev.fimg.image.Point;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The line under the picture: what it is, the pixel at the pointer, and the zoom. */
@SuppressWarnings("serial")
final class StatusBar extends JPanel {
    static final int TALL = 28;

    private final JLabel caption = label("caption", Theme.FONT, Theme.TEXT, 0);
    private final JLabel place = label("place", Theme.FIXED_FONT, Theme.DIM_TEXT, 12);
    private final JLabel swatch = label("swatch", Theme.FONT, Theme.TEXT, 10);
    private final JLabel value = label("value", Theme.FIXED_FONT, Theme.TEXT, 6);
    private final JLabel zoom = label("zoom", Theme.FONT, Theme.TEXT, 18);
    private final JLabel hint = label("hint", Theme.FONT, Theme.DIM_TEXT, 18);

    StatusBar() {
        super(new BorderLayout());
        setBackground(Theme.PANEL);
        setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.LINE),
                BorderFactory.createEmptyBorder(0, 10, 0, 10)));
        setPreferredSize(new Dimension(0, TALL));
        swatch.setText("■");
        hint.setText("? for keys");
        Box readings = Box.createHorizontalBox();
        for (JLabel label : new JLabel[] {place, swatch, value, zoom, hint}) {
            readings.add(label);
        }
        add(caption, BorderLayout.CENTER);
        add(readings, BorderLayout.EAST);
    }

    private static JLabel label(String name, Font font, Color color, int gap) {
        JLabel label = new JLabel();
        // A file's name may look like HTML, whose images Swing would fetch.
        label.putClientProperty("html.disable", true);
        Theme.smoothText(label);
        label.setName(name);
        label.setFont(font);
        label.setForeground(color);
        label.setBorder(BorderFactory.createEmptyBorder(0, gap, 0, 0));
        return label;
    }

    void setCaption(String text) {
        caption.setText(text);
    }

    void update(ImageView view) {
        Optional<Slide> slide = view.slide();
        Optional<Point> pixel = view.pixelAtPointer();
        BigDecimal percent = BigDecimal.valueOf(view.zoom() * 100).round(new MathContext(view.zoom() < 1 ? 2 : 5));
        zoom.setText(slide.isEmpty() ? "" : percent.stripTrailingZeros().toPlainString() + "%");
        place.setText(pixel.map(at -> at.x() + ", " + at.y()).orElse(""));
        value.setText(pixel.map(at -> slide.orElseThrow().describe(at)).orElse(""));
        pixel.ifPresent(at -> swatch.setForeground(new Color(slide.orElseThrow().color(at))));
        swatch.setVisible(pixel.isPresent());
        hint.setVisible(pixel.isEmpty());
    }
}

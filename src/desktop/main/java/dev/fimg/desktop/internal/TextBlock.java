package dev.fimg.desktop.internal;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lines of text as unhinted outlines, and the box that their font gives them, whose top left corner is the origin. */
record TextBlock(Shape letters, Rectangle2D box) {
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    /** Of a line's spare width, {@code alignment} is the share to its left. */
    static TextBlock of(String text, Font font, double widest, double alignment) {
        List<TextLayout> lines = new ArrayList<>();
        text.replace("\t", "    ").lines().forEach(line -> wrap(line.isEmpty() ? " " : line, font, widest, lines));
        double width =
                lines.stream().mapToDouble(TextLayout::getVisibleAdvance).max().orElse(0);
        Path2D letters = new Path2D.Double();
        double top = 0;
        double bottom = 0;
        for (TextLayout line : lines) {
            // The spaces that end a right-to-left line are at its left.
            double hidden = line.isLeftToRight() ? 0 : line.getAdvance() - line.getVisibleAdvance();
            double left = (width - line.getVisibleAdvance()) * alignment - hidden;
            double baseline = top + line.getAscent();
            letters.append(line.getOutline(AffineTransform.getTranslateInstance(left, baseline)), false);
            bottom = baseline + line.getDescent();
            top = bottom + line.getLeading();
        }
        return new TextBlock(letters, new Rectangle2D.Double(0, 0, width, bottom));
    }

    /** A word that is too wide stays whole. */
    private static void wrap(String paragraph, Font font, double widest, List<TextLayout> lines) {
        LineBreakMeasurer measurer =
                new LineBreakMeasurer(Fonts.assign(paragraph, font).getIterator(), SMOOTH);
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(paragraph);
        while (measurer.getPosition() < paragraph.length()) {
            int end = Math.max(
                    measurer.nextOffset((float) Math.max(1, widest), paragraph.length(), true),
                    breaks.following(measurer.getPosition()));
            lines.add(measurer.nextLayout(Float.MAX_VALUE, end, false));
        }
    }
}

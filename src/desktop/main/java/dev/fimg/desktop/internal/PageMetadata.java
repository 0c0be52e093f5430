package dev.fimg.desktop.internal;

import dev.fimg.image.Metadata;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.metadata.IIOMetadataNode;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** A page's resolution and timing. The native tree is one node with an attribute for each. */
final class PageMetadata extends IIOMetadata {
    static final String FORMAT = "fimg_image_1.0";

    private static final String STANDARD = IIOMetadataFormatImpl.standardMetadataFormatName;
    private static final double MILLIMETRES_PER_INCH = 25.4;
    private static final List<String> NAMES = List.of("dpiX", "dpiY", "delayMillis", "loopCount");
    private static final Map<String, String> PIXEL_SIZES =
            new TreeMap<>(Map.of("HorizontalPixelSize", "dpiX", "VerticalPixelSize", "dpiY"));

    private final Map<String, Double> values = new TreeMap<>();

    PageMetadata() {
        super(true, FORMAT, null, null, null);
    }

    static PageMetadata of(Metadata metadata) {
        PageMetadata page = new PageMetadata();
        page.putDpi("dpiX", metadata.dpiX());
        page.putDpi("dpiY", metadata.dpiY());
        metadata.frameDelay().ifPresent(delay -> page.values.put("delayMillis", (double) delay.toMillis()));
        metadata.loopCount().ifPresent(plays -> page.values.put("loopCount", (double) plays));
        return page;
    }

    /** What we can use of any plugin's metadata. */
    static PageMetadata from(@Nullable IIOMetadata other) {
        PageMetadata page = new PageMetadata();
        if (other instanceof PageMetadata ours) {
            page.values.putAll(ours.values);
        } else if (other != null && other.isStandardMetadataFormatSupported()) {
            page.mergeStandard(other.getAsTree(STANDARD));
        }
        return page;
    }

    void applyTo(Metadata metadata) {
        get("dpiX").ifPresent(x -> metadata.setDpi(x, get("dpiY").orElse(x)));
        get("delayMillis").ifPresent(millis -> metadata.setFrameDelay(Duration.ofMillis(Math.round(millis))));
        get("loopCount").ifPresent(plays -> metadata.setLoopCount(plays.intValue()));
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public Node getAsTree(String formatName) {
        if (isStandard(formatName)) {
            return getStandardTree();
        }
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        values.forEach((name, value) -> root.setAttribute(name, value.toString().replaceFirst("\\.0$", "")));
        return root;
    }

    @Override
    protected IIOMetadataNode getStandardDimensionNode() {
        IIOMetadataNode dimension = new IIOMetadataNode("Dimension");
        PIXEL_SIZES.forEach((element, name) -> get(name).ifPresent(dpi -> {
            IIOMetadataNode size = new IIOMetadataNode(element);
            size.setAttribute("value", String.valueOf((float) (MILLIMETRES_PER_INCH / dpi)));
            dimension.appendChild(size);
        }));
        return dimension;
    }

    @Override
    public void mergeTree(String formatName, Node root) throws IIOInvalidTreeException {
        boolean standard = isStandard(formatName);
        if (!root.getNodeName().equals(formatName)) {
            throw new IIOInvalidTreeException("the root must be named " + formatName, root);
        }
        if (standard) {
            mergeStandard(root);
            return;
        }
        NamedNodeMap attributes = root.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            double value = number(attribute.getNodeValue());
            if (!NAMES.contains(attribute.getNodeName()) || !(value >= 0)) {
                throw new IIOInvalidTreeException(
                        attribute.getNodeName() + " must be one of " + NAMES + ", with a number from 0", root);
            }
            values.put(attribute.getNodeName(), value);
        }
    }

    @Override
    public void reset() {
        values.clear();
    }

    private void mergeStandard(Node root) {
        PIXEL_SIZES.forEach((element, name) -> {
            if (root instanceof Element tree
                    && tree.getElementsByTagName(element).item(0) instanceof Element size) {
                putDpi(name, MILLIMETRES_PER_INCH / number(size.getAttribute("value")));
            }
        });
    }

    private void putDpi(String name, double dpi) {
        if (dpi >= 1 && dpi <= 65_535) {
            values.put(name, dpi);
        }
    }

    private Optional<Double> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static boolean isStandard(String formatName) {
        if (!STANDARD.equals(formatName) && !FORMAT.equals(formatName)) {
            throw new IllegalArgumentException("the metadata formats are " + FORMAT + " and " + STANDARD);
        }
        return STANDARD.equals(formatName);
    }
}

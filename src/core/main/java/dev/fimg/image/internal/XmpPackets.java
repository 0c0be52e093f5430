package dev.fimg.image.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Edits XMP as text, in linear time, and leaves the rest of a packet as it was. Bytes are read as ISO 8859-1. */
public final class XmpPackets {
    private static final String POINTER = "HasExtendedXMP";
    private static final String RDF_END = "</rdf:RDF>";

    /** Compiled only when a packet needs an edit. */
    private static final class Syntax {
        /** The start of an element, or a whole attribute. */
        static final Pattern PROPERTY = Pattern.compile(
                "<((?:[\\w.-]++:)?+([\\w.-]++))|\\s([\\w.-]++):([\\w.-]++)\\s*+=\\s*+(?:\"[^\"<]*+\"|'[^'<]*+')");

        static final Pattern POSITION = Pattern.compile("^gps|latitude|longt?itude|altitude", Pattern.CASE_INSENSITIVE);
        static final Pattern DIGEST = Pattern.compile(POINTER + "\\s*+(?:=\\s*+[\"']|>)(\\p{XDigit}{32})");
        static final Pattern NAMESPACE = Pattern.compile("\\s(xmlns:[\\w.-]++)\\s*+=\\s*+(?:\"[^\"<]*+\"|'[^'<]*+')");
    }

    private XmpPackets() {}

    /** Whether a property or a text of this name holds part of a position, in EXIF's schema or a drone maker's. */
    public static boolean namesPosition(String name) {
        return Syntax.POSITION.matcher(name).find();
    }

    /** A packet in UTF-16 or UTF-32 cannot be searched, so nothing of it is kept. */
    public static byte[] withoutGps(byte[] packet) {
        String text = new String(packet, ISO_8859_1);
        return text.lastIndexOf('\0', 3) >= 0
                ? new byte[0]
                : without(text, XmpPackets::namesPosition).getBytes(ISO_8859_1);
    }

    public static byte[] withoutThumbnails(byte[] packet) {
        String text = new String(packet, ISO_8859_1);
        return text.contains(":Thumbnails")
                ? without(text, "Thumbnails"::equals).getBytes(ISO_8859_1)
                : packet;
    }

    public static byte[] withoutResolution(byte[] packet) {
        return without(new String(packet, ISO_8859_1), Set.of("XResolution", "YResolution", "ResolutionUnit")::contains)
                .getBytes(ISO_8859_1);
    }

    /** The XML alone, without the packet's wrapper and padding. */
    public static byte[] unwrapped(byte[] packet) {
        String text = new String(packet, ISO_8859_1);
        int start = text.startsWith("<?xpacket") ? text.indexOf('>') + 1 : 0;
        int end = text.indexOf("<?xpacket end", start);
        return text.substring(start, end < 0 ? text.length() : end).trim().getBytes(ISO_8859_1);
    }

    /** A packet that says only that the rest is in a JPEG's extension segments. */
    public static String pointingTo(String digest) {
        return "<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                + "<rdf:Description rdf:about='' xmlns:xmpNote='http://ns.adobe.com/xmp/note/' xmpNote:" + POINTER
                + "='" + digest + "'/>" + RDF_END + "</x:xmpmeta>";
    }

    /** The digest of the extension that a packet points to; empty if there is none. */
    public static String extensionDigest(String packet) {
        Matcher digest = Syntax.DIGEST.matcher(packet);
        return digest.find() ? digest.group(1) : "";
    }

    /** One packet with the properties of both. */
    public static String merge(String main, String extension) {
        if (main.equals(pointingTo(extensionDigest(main)))) {
            return extension;
        }
        String own = without(main, POINTER::equals);
        int ownStart = own.indexOf('>', own.indexOf("<rdf:RDF"));
        int ownEnd = own.lastIndexOf(RDF_END);
        int start = extension.indexOf('>', extension.indexOf("<rdf:RDF"));
        int end = extension.lastIndexOf(RDF_END);
        if (ownStart < 0 || ownEnd < ownStart || start < 0 || end < start) {
            return own;
        }
        StringBuilder merged = new StringBuilder().append(own, 0, ownStart);
        Set<String> declared = new HashSet<>();
        Syntax.NAMESPACE.matcher(merged).results().forEach(namespace -> declared.add(namespace.group(1)));
        Syntax.NAMESPACE
                .matcher(extension)
                .region(0, start)
                .results()
                .filter(namespace -> declared.add(namespace.group(1)))
                .forEach(namespace -> merged.append(namespace.group()));
        return merged.append(own, ownStart, ownEnd)
                .append(extension, start + 1, end)
                .append(own, ownEnd, own.length())
                .toString();
    }

    /** Removes the elements and attributes with these local names. */
    private static String without(String text, Predicate<String> unwanted) {
        StringBuilder kept = new StringBuilder();
        Matcher property = Syntax.PROPERTY.matcher(text);
        int copied = 0;
        for (int at = 0; property.find(at); at = Math.max(copied, property.end())) {
            boolean element = property.group(1) != null;
            if (element
                    ? unwanted.test(property.group(2))
                    : !property.group(3).equals("xmlns") && unwanted.test(property.group(4))) {
                kept.append(text, copied, property.start());
                copied = element ? endOfElement(text, property.group(1), property.end()) : property.end();
            }
        }
        return kept.append(text, copied, text.length()).toString();
    }

    /** One that is never closed takes the rest of the text. */
    private static int endOfElement(String text, String name, int from) {
        int end = text.indexOf('>', from);
        if (end >= 0 && text.charAt(end - 1) != '/') {
            Matcher closing =
                    Pattern.compile("</" + Pattern.quote(name) + "\\s*+>").matcher(text);
            end = closing.find(end) ? closing.end() - 1 : -1;
        }
        return end < 0 ? text.length() : end + 1;
    }
}

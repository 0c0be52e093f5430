package dev.fimg.image;

import dev.fimg.image.ExifTag.Directory;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.IfdEntry;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Immutable EXIF data. Each {@code with} method returns a copy, for {@link Metadata#setExif}, or throws {@link
 * IllegalArgumentException} if a file could not hold the edit. Unknown tags and the maker note are carried along.
 */
public final class Exif {
    private static final ExifTag GPS_VERSION = ExifTag.of(Directory.GPS, 0, ExifTag.Type.BYTE);
    private static final ExifTag NORTH_OR_SOUTH = ExifTag.of(Directory.GPS, 1, ExifTag.Type.ASCII);
    private static final ExifTag LATITUDE = ExifTag.of(Directory.GPS, 2, ExifTag.Type.RATIONAL);
    private static final ExifTag EAST_OR_WEST = ExifTag.of(Directory.GPS, 3, ExifTag.Type.ASCII);
    private static final ExifTag LONGITUDE = ExifTag.of(Directory.GPS, 4, ExifTag.Type.RATIONAL);
    private static final ExifTag BELOW_SEA = ExifTag.of(Directory.GPS, 5, ExifTag.Type.BYTE);
    private static final ExifTag ALTITUDE = ExifTag.of(Directory.GPS, 6, ExifTag.Type.RATIONAL);

    private final Ifd main;

    Exif(Ifd main) {
        this.main = main;
    }

    /** No tags. */
    public static Exif empty() {
        return new Exif(Ifd.EMPTY);
    }

    /** Every tag that has a value, with the type that it is stored in. */
    public List<ExifTag> tags() {
        return Arrays.stream(Directory.values())
                .flatMap(directory -> directory(directory).entries().stream()
                        .map(entry -> ExifTag.of(directory, entry.tag(), ExifValues.type(entry))))
                .toList();
    }

    /** The value of a tag that holds text. */
    public Optional<String> text(ExifTag tag) {
        return entry(tag).flatMap(entry -> ExifValues.text(tag, entry, main.order()));
    }

    /** The first of {@link #numbers}. */
    public OptionalDouble number(ExifTag tag) {
        return Arrays.stream(numbers(tag)).findFirst();
    }

    /** The values of a tag; none if it is absent or holds text. */
    public double[] numbers(ExifTag tag) {
        return entry(tag).filter(entry -> entry.type() != IfdEntry.ASCII).stream()
                .flatMapToDouble(entry -> IntStream.range(0, entry.count()).mapToDouble(entry::number))
                .toArray();
    }

    /** The bytes of a tag's value, with wider numbers big-endian. */
    public Optional<byte[]> bytes(ExifTag tag) {
        return entry(tag).map(entry -> entry.bytes(ByteOrder.BIG_ENDIAN));
    }

    /** When the picture was taken, by the camera's clock. */
    public Optional<LocalDateTime> dateTaken() {
        try {
            return text(ExifTag.DATE_TIME_ORIGINAL)
                    .map(text -> LocalDateTime.parse(
                            text.strip(), DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss", Locale.ROOT)));
        } catch (DateTimeParseException unknown) {
            return Optional.empty();
        }
    }

    /** Where the picture was taken. */
    public Optional<GpsPosition> gps() {
        double latitude = degrees(LATITUDE, NORTH_OR_SOUTH, "S");
        double longitude = degrees(LONGITUDE, EAST_OR_WEST, "W");
        int sign = number(BELOW_SEA).orElse(0) == 1 ? -1 : 1;
        OptionalDouble altitude = number(ALTITUDE).stream()
                .filter(Double::isFinite)
                .map(metres -> sign * metres)
                .findFirst();
        return GpsPosition.isValid(latitude, longitude)
                ? Optional.of(new GpsPosition(latitude, longitude, altitude))
                : Optional.empty();
    }

    /** Sets a text, which is stored as UTF-8. */
    public Exif with(ExifTag tag, String text) {
        return with(tag, ExifValues.ofText(tag, text, main.order()));
    }

    /** Sets numbers. A rational tag gets the nearest fraction. */
    public Exif with(ExifTag tag, double... numbers) {
        return with(tag, ExifValues.ofNumbers(tag, numbers));
    }

    /** Sets the bytes of a tag of type {@code BYTE} or {@code UNDEFINED}. */
    public Exif with(ExifTag tag, byte[] bytes) {
        return with(tag, ExifValues.ofBytes(tag, bytes));
    }

    private Exif with(ExifTag tag, IfdEntry entry) {
        int number = tag.number();
        if (number == Ifd.EXIF
                || number == Ifd.GPS
                || number == Ifd.INTEROP
                || (tag.directory() == Directory.MAIN && !Ifd.isDescriptive(number))) {
            throw new IllegalArgumentException("the tag " + tag
                    + " cannot be set, since each file's own layout decides it; for resolution use Metadata.setDpi");
        }
        return edit(tag.directory(), directory -> directory.with(entry));
    }

    /** Removes a tag. */
    public Exif without(ExifTag tag) {
        return edit(tag.directory(), directory -> directory.filter(number -> number != tag.number()));
    }

    /** Replaces all GPS tags by a position. */
    public Exif withGps(GpsPosition position) {
        Exif placed = withoutGps()
                .with(GPS_VERSION, 2, 3, 0, 0)
                .with(NORTH_OR_SOUTH, position.latitude() < 0 ? "S" : "N")
                .with(LATITUDE, sexagesimal(position.latitude()))
                .with(EAST_OR_WEST, position.longitude() < 0 ? "W" : "E")
                .with(LONGITUDE, sexagesimal(position.longitude()));
        double altitude = position.altitude().orElse(0);
        return position.altitude().isEmpty()
                ? placed
                : placed.with(BELOW_SEA, altitude < 0 ? 1 : 0).with(ALTITUDE, Math.abs(altitude));
    }

    /** Removes all GPS tags. {@link Metadata#removeGps} clears XMP of them too. */
    public Exif withoutGps() {
        return edit(Directory.GPS, directory -> Ifd.EMPTY);
    }

    byte[] block() {
        return main.isEmpty() ? new byte[0] : main.toBlock();
    }

    private double degrees(ExifTag angle, ExifTag side, String negative) {
        double[] parts = numbers(angle);
        double degrees = parts.length == 0 ? Double.NaN : parts[0];
        for (int i = 1; i < Math.min(3, parts.length); i++) {
            // Some cameras write 0/0 for no seconds.
            degrees += Double.isNaN(parts[i]) ? 0 : parts[i] / Math.pow(60, i);
        }
        return text(side).orElse("").startsWith(negative) ? -degrees : degrees;
    }

    private static double[] sexagesimal(double degrees) {
        long micros = Math.round(Math.abs(degrees) * 3600e6);
        long minutes = micros / 60_000_000;
        long whole = minutes / 60;
        return new double[] {(double) whole, (double) (minutes % 60), (micros % 60_000_000) / 1e6};
    }

    private Optional<IfdEntry> entry(ExifTag tag) {
        return directory(tag.directory()).get(tag.number());
    }

    private Ifd directory(Directory directory) {
        return switch (directory) {
            case MAIN -> main;
            case PHOTO -> main.child(Ifd.EXIF);
            case GPS -> main.child(Ifd.GPS);
            case INTEROPERABILITY -> main.child(Ifd.EXIF).child(Ifd.INTEROP);
        };
    }

    private Exif edit(Directory directory, UnaryOperator<Ifd> change) {
        Ifd changed = change.apply(directory(directory));
        return new Exif(
                switch (directory) {
                    case MAIN -> changed;
                    case PHOTO -> main.withChild(Ifd.EXIF, changed);
                    case GPS -> main.withChild(Ifd.GPS, changed);
                    case INTEROPERABILITY ->
                        main.withChild(Ifd.EXIF, main.child(Ifd.EXIF).withChild(Ifd.INTEROP, changed));
                });
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Exif exif && main.equals(exif.main);
    }

    @Override
    public int hashCode() {
        return main.hashCode();
    }

    @Override
    public String toString() {
        return "Exif" + tags();
    }
}

package dev.fimg.image;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A field of {@link Exif}. Two are equal if they have the same directory and number. */
public final class ExifTag {
    /** The parts of an EXIF block. */
    public enum Directory {
        /** IFD0, which describes the image. */
        MAIN,
        /** The Exif directory, which describes the exposure. */
        PHOTO,
        /** The position. */
        GPS,
        /** The interoperability directory. */
        INTEROPERABILITY
    }

    /** How a value is stored, in the order of TIFF's type numbers. */
    public enum Type {
        /** Unsigned, of 8 bits. */
        BYTE,
        /** Text. */
        ASCII,
        /** Unsigned, of 16 bits. */
        SHORT,
        /** Unsigned, of 32 bits. */
        LONG,
        /** An unsigned fraction. */
        RATIONAL,
        /** Signed, of 8 bits. */
        SBYTE,
        /** Bytes whose meaning depends on the tag. */
        UNDEFINED,
        /** Signed, of 16 bits. */
        SSHORT,
        /** Signed, of 32 bits. */
        SLONG,
        /** A signed fraction. */
        SRATIONAL,
        /** Single precision. */
        FLOAT,
        /** Double precision. */
        DOUBLE
    }

    /** What the image shows. */
    public static final ExifTag DESCRIPTION = of(Directory.MAIN, 0x010E, Type.ASCII);
    /** The camera's maker. */
    public static final ExifTag MAKE = of(Directory.MAIN, 0x010F, Type.ASCII);
    /** The camera's model. */
    public static final ExifTag MODEL = of(Directory.MAIN, 0x0110, Type.ASCII);
    /** How viewers turn the pixels, from 1 to 8. Loading applies it and resets it to 1. */
    public static final ExifTag ORIENTATION = of(Directory.MAIN, 0x0112, Type.SHORT);
    /** The program that made the image. */
    public static final ExifTag SOFTWARE = of(Directory.MAIN, 0x0131, Type.ASCII);
    /** When the file last changed, as {@code YYYY:MM:DD HH:MM:SS}. */
    public static final ExifTag DATE_TIME = of(Directory.MAIN, 0x0132, Type.ASCII);
    /** The photographer. */
    public static final ExifTag ARTIST = of(Directory.MAIN, 0x013B, Type.ASCII);
    /** The copyright notice. */
    public static final ExifTag COPYRIGHT = of(Directory.MAIN, 0x8298, Type.ASCII);
    /** The exposure in seconds. */
    public static final ExifTag EXPOSURE_TIME = of(Directory.PHOTO, 0x829A, Type.RATIONAL);
    /** The aperture. */
    public static final ExifTag F_NUMBER = of(Directory.PHOTO, 0x829D, Type.RATIONAL);
    /** The sensitivity. */
    public static final ExifTag ISO = of(Directory.PHOTO, 0x8827, Type.SHORT);
    /** When the picture was taken, as {@code YYYY:MM:DD HH:MM:SS}. */
    public static final ExifTag DATE_TIME_ORIGINAL = of(Directory.PHOTO, 0x9003, Type.ASCII);
    /** The exposure compensation in stops. */
    public static final ExifTag EXPOSURE_BIAS = of(Directory.PHOTO, 0x9204, Type.SRATIONAL);
    /** The focal length in millimetres. */
    public static final ExifTag FOCAL_LENGTH = of(Directory.PHOTO, 0x920A, Type.RATIONAL);
    /** The user's comment, which reads and writes as text. */
    public static final ExifTag USER_COMMENT = of(Directory.PHOTO, 0x9286, Type.UNDEFINED);
    /** The lens. */
    public static final ExifTag LENS_MODEL = of(Directory.PHOTO, 0xA434, Type.ASCII);

    private final Directory directory;
    private final int number;
    private final Type type;

    private ExifTag(Directory directory, int number, Type type) {
        this.directory = directory;
        this.number = number;
        this.type = type;
    }

    /** Any tag, by its number in the EXIF standard. The type matters only for writing. */
    public static ExifTag of(Directory directory, int number, Type type) {
        if (number < 0 || number > 0xFFFF) {
            throw new IllegalArgumentException("a tag's number must be 0 to 65535, was " + number);
        }
        return new ExifTag(directory, number, type);
    }

    /** Where the tag is. */
    public Directory directory() {
        return directory;
    }

    /** Its number in that directory. */
    public int number() {
        return number;
    }

    /** How its value is stored. */
    public Type type() {
        return type;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof ExifTag tag && directory == tag.directory && number == tag.number;
    }

    @Override
    public int hashCode() {
        return Objects.hash(directory, number);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s:0x%04X", directory, number);
    }
}

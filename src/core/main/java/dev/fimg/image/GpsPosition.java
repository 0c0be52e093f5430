package dev.fimg.image;

import java.util.OptionalDouble;

/**
 * A place on the earth.
 *
 * @param latitude degrees north, from -90 to 90
 * @param longitude degrees east, from -180 to 180
 * @param altitude metres above sea level, if known
 */
public record GpsPosition(double latitude, double longitude, OptionalDouble altitude) {
    /** Checks the ranges. */
    public GpsPosition {
        if (!isValid(latitude, longitude) || !Double.isFinite(altitude.orElse(0))) {
            throw new IllegalArgumentException("there is no place at latitude " + latitude + ", longitude " + longitude
                    + " and altitude " + altitude.orElse(0));
        }
    }

    /** A place of unknown altitude. */
    public GpsPosition(double latitude, double longitude) {
        this(latitude, longitude, OptionalDouble.empty());
    }

    static boolean isValid(double latitude, double longitude) {
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    }
}

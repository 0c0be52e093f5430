package dev.fimg.format.internal;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.format.internal.Output.Palettes;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Convert;
import dev.fimg.ops.internal.ColorManagement;
import dev.fimg.ops.internal.Conversions;
import dev.fimg.ops.internal.Quantizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Chooses the conversions that make a bitmap into something that a saver takes, losing as little as it can. */
final class Fitting {
    private Fitting() {}

    /** A new bitmap, unless the writer can have this one as it is. */
    static Optional<Bitmap> fit(Bitmap bitmap, Output output, Encoding encoding, Codec.Context context) {
        List<Op> steps = new ArrayList<>(steps(bitmap, output, encoding.background()));
        boolean dropsProfile = !(encoding.keepsMetadata() && output.profiles())
                && bitmap.metadata().iccProfile().isPresent();
        if (dropsProfile && !ColorManagement.isSrgb(bitmap)) {
            steps.add(0, source -> withoutProfile(source, context));
        }
        if (steps.isEmpty() && !dropsProfile && encoding.keepsMetadata() && encoding.keepsGps()) {
            return Optional.empty();
        }
        // A view has its own metadata, and costs no copy of the pixels.
        Bitmap fitted = steps.isEmpty()
                ? bitmap.view(0, 0, bitmap.width(), bitmap.height())
                : bitmap.apply(steps.toArray(Op[]::new));
        if (!encoding.keepsMetadata()) {
            fitted.metadata().clear();
        } else if (!encoding.keepsGps()) {
            fitted.metadata().removeGps();
        }
        if (dropsProfile) {
            fitted.metadata().removeIccProfile();
        }
        return Optional.of(fitted);
    }

    private static Bitmap withoutProfile(Bitmap bitmap, Codec.Context context) {
        if (ColorManagement.isAvailable()) {
            return ColorManagement.toSrgb(bitmap);
        }
        context.warn("its colour profile was dropped without converting to sRGB, which needs lcms2");
        Bitmap copy = bitmap.copy();
        copy.metadata().removeIccProfile();
        return copy;
    }

    private static List<Op> steps(Bitmap bitmap, Output output, int background) {
        if (takes(output, bitmap)) {
            return List.of();
        }
        List<Op> steps = new ArrayList<>();
        ColorModel model = ColorModel.of(bitmap);
        if (model == ColorModel.RGBA && output.palettes() == Palettes.ONE_TRANSPARENT) {
            steps.add(source -> Conversions.cutAlpha(source, background));
        } else if (model == ColorModel.RGBA && !output.types().stream().anyMatch(PixelType::hasAlpha)) {
            steps.add(Convert.flatten(background));
            model = ColorModel.RGB;
        }
        if (output.palettes() == Palettes.BLACK_AND_WHITE || output.palettes() == Palettes.WHITE_AND_BLACK) {
            steps.add(source -> Quantizer.blackAndWhite(source, output.palettes() == Palettes.BLACK_AND_WHITE ? 1 : 0));
            return steps;
        }
        steps.add(Convert.to(bestType(model, SampleType.of(bitmap.type()), output)));
        return steps;
    }

    private static boolean takes(Output output, Bitmap bitmap) {
        return output.types().contains(bitmap.type())
                && bitmap.palette()
                        .map(palette -> holds(output.palettes(), palette))
                        .orElse(true);
    }

    private static boolean holds(Palettes palettes, Palette palette) {
        return switch (palettes) {
            case BLACK_AND_WHITE -> palette.equals(Palette.greys(2));
            case WHITE_AND_BLACK -> palette.equals(Palette.of(Colors.WHITE, Colors.BLACK));
            case OPAQUE, ONE_TRANSPARENT -> !palette.hasAlpha();
            case ANY -> true;
        };
    }

    /** Colour and alpha count for more than depth. */
    private static PixelType bestType(ColorModel model, SampleType depth, Output output) {
        List<SampleType> depths = depth == SampleType.UINT8
                ? List.of(SampleType.UINT8, SampleType.UINT16, SampleType.FLOAT)
                : depth.isLinear()
                        ? List.of(SampleType.FLOAT, SampleType.UINT16, SampleType.UINT8)
                        : List.of(SampleType.UINT16, SampleType.FLOAT, SampleType.UINT8);
        ColorModel wanted = model == ColorModel.CMYK ? ColorModel.RGB : model;
        List<PixelType> candidates = new ArrayList<>();
        for (SampleType candidate : depths) {
            candidates.add(wanted.at(candidate));
            if (wanted == ColorModel.GREY) {
                candidates.add(ColorModel.RGB.at(candidate));
            }
        }
        candidates.add(PixelType.INDEXED8);
        depths.forEach(candidate -> candidates.add(ColorModel.GREY.at(candidate)));
        return candidates.stream()
                .filter(output.types()::contains)
                .findFirst()
                .orElseGet(() -> Collections.max(output.types()));
    }
}

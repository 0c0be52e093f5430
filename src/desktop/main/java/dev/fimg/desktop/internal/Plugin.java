package dev.fimg.desktop.internal;

import static java.util.Objects.requireNonNull;

import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.spi.ServiceRegistry;

/** The one service that ImageIO finds. It registers a provider for each format that works here, and then leaves. */
public final class Plugin extends ImageReaderSpi {
    static final String VENDOR = "fimg";
    static final String VERSION = "1";

    @Override
    public void onRegistration(ServiceRegistry registry, Class<?> category) {
        registry.deregisterServiceProvider(this);
        try {
            Bitmap.allocate(1, 1, PixelType.GREY8).close();
        } catch (LinkageError noLibrary) {
            // ImageIO would print it, in a program that may never need us. 'fimg doctor' has the reason.
            return;
        }
        removeOurs(registry, ImageReaderSpi.class);
        removeOurs(registry, ImageWriterSpi.class);
        for (Format format : Formats.all()) {
            if (Formats.canRead(format)) {
                add(registry, ImageReaderSpi.class, clone(ReaderProvider.Single.class, format), format);
            }
            if (Formats.canWrite(format)) {
                add(registry, ImageWriterSpi.class, clone(WriterProvider.Single.class, format), format);
            }
        }
    }

    /** The names that people ask ImageIO for. */
    static String[] names(Format format) {
        return Stream.of(
                        Stream.of(format.name()),
                        format.extensions().stream(),
                        format.equals(Format.JP2) ? Stream.of("jpeg2000", "jpeg 2000") : Stream.<String>of())
                .flatMap(names -> names)
                .distinct()
                .toArray(String[]::new);
    }

    static boolean isInJdk(Format format) {
        return List.of(Format.JPEG, Format.PNG, Format.GIF, Format.BMP, Format.WBMP, Format.TIFF)
                .contains(format);
    }

    /** The registry holds one provider of each class, so each format gets its own copy of the class. */
    private static Object clone(Class<?> template, Format format) {
        try (InputStream code =
                template.getResourceAsStream("/" + template.getName().replace('.', '/') + ".class")) {
            return MethodHandles.lookup()
                    .defineHiddenClass(requireNonNull(code).readAllBytes(), true)
                    .lookupClass()
                    .getDeclaredConstructor(Format.class)
                    .newInstance(format);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(template + " cannot be read from its jar", e);
        }
    }

    private static <T extends ImageReaderWriterSpi> void add(
            ServiceRegistry registry, Class<T> category, Object provider, Format format) {
        T ours = category.cast(provider);
        // The JDK takes a camera's file for a TIFF, and would read its preview.
        boolean first = PluginSettings.prefers(format) || format.equals(Format.RAW);
        List<T> others = providers(registry, category);
        registry.registerServiceProvider(ours, category);
        for (T other : others) {
            if (other.getClass().getModule().equals(ImageIO.class.getModule())) {
                registry.setOrdering(category, first ? ours : other, first ? other : ours);
            }
        }
    }

    /** Those of an earlier scan. */
    private static <T> void removeOurs(ServiceRegistry registry, Class<T> category) {
        providers(registry, category).stream()
                .filter(provider -> provider instanceof ReaderProvider || provider instanceof WriterProvider)
                .forEach(provider -> registry.deregisterServiceProvider(provider, category));
    }

    private static <T> List<T> providers(ServiceRegistry registry, Class<T> category) {
        List<T> providers = new ArrayList<>();
        registry.getServiceProviders(category, false).forEachRemaining(providers::add);
        return providers;
    }

    @Override
    public boolean canDecodeInput(Object source) {
        return false;
    }

    @Override
    public ImageReader createReaderInstance(Object extension) throws IOException {
        throw new IIOException("this provider only registers the others");
    }

    @Override
    public String getDescription(Locale locale) {
        return "fimg's formats";
    }
}

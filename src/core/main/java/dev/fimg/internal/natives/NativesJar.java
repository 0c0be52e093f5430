package dev.fimg.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks the natives jar into a cache folder, and opens its libraries there.
 *
 * <p>The folder is private to the user and named by a SHA-256 of the jar's libraries, so builds never mix. Each file is
 * checked against its size and CRC-32 at every start, and replaced by an atomic rename if it is damaged.
 */
public final class NativesJar {
    public static final NativesJar INSTANCE = new NativesJar(Host.CURRENT.platform(), CacheFolders.candidates());

    /** Our own kernels. Small and free of dependencies, they also prove that a folder allows loading. */
    public static final String KERNELS = "libfimg.so";

    private record Entry(String name, long size, long crc) {}

    private final String platform;
    private final List<Path> caches;
    private final List<String> failures = new ArrayList<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private @Nullable Path folder;
    private boolean unpacked;

    NativesJar(String platform, List<Path> caches) {
        this.platform = platform;
        this.caches = caches;
    }

    /** Opens one of the jar's libraries. */
    public synchronized NativeLibrary open(String library) throws IOException {
        Path usable = usableFolder();
        if (!entries.containsKey(library)) {
            throw lacking(library);
        }
        if (!library.equals(KERNELS) && !unpacked) {
            for (Entry entry : entries.values()) {
                unpack(entry, usable);
            }
            unpacked = true;
        }
        return SharedLibraries.open(usable.resolve(library).toString());
    }

    /** The name of a resource that only the natives jar has. */
    public String indexResource() {
        return resourceName("index");
    }

    boolean holds(String library) {
        return NativesJar.class.getClassLoader().getResource(resourceName(library)) != null;
    }

    private String resourceName(String name) {
        return "META-INF/fimg/" + platform + "/" + name;
    }

    /** A line for each cache folder that was passed over. */
    synchronized List<String> failures() {
        return List.copyOf(failures);
    }

    private Path usableFolder() throws IOException {
        if (folder != null) {
            return folder;
        }
        String hash = readIndex();
        Entry kernels = entries.get(KERNELS);
        failures.clear();
        for (int i = 0; kernels != null && i < caches.size(); i++) {
            try {
                Path candidate = Files.createDirectories(
                        CacheFolders.makePrivate(caches.get(i)).resolve(hash));
                unpack(kernels, candidate);
                SharedLibraries.open(candidate.resolve(KERNELS).toString());
                folder = candidate;
                return candidate;
            } catch (IOException | UnsatisfiedLinkError e) {
                failures.add("the cache folder " + caches.get(i) + ": " + SharedLibraries.reason(e));
            }
        }
        throw new UnsatisfiedLinkError("no cache folder can be written and loaded from; set FIMG_CACHE to one");
    }

    private String readIndex() throws IOException {
        List<String> lines;
        try (InputStream in = resource("index")) {
            lines = new String(in.readAllBytes(), UTF_8).lines().toList();
        }
        for (String line : lines.subList(1, lines.size())) {
            String[] words = line.split(" ", -1);
            entries.put(words[0], new Entry(words[0], Long.parseLong(words[1]), Long.parseLong(words[2], 16)));
        }
        return lines.get(0);
    }

    private void unpack(Entry entry, Path into) throws IOException {
        Path file = into.resolve(entry.name());
        if (isIntact(entry, file)) {
            return;
        }
        Path temporary = Files.createTempFile(into, entry.name(), ".tmp");
        try (InputStream in = resource(entry.name())) {
            Files.copy(in, temporary, StandardCopyOption.REPLACE_EXISTING);
            if (!isIntact(entry, temporary)) {
                throw new IOException(entry.name() + " is damaged inside the jar");
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static boolean isIntact(Entry entry, Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != entry.size()) {
            return false;
        }
        CRC32 crc = new CRC32();
        byte[] buffer = new byte[64 * 1024];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                crc.update(buffer, 0, count);
            }
        }
        return crc.getValue() == entry.crc();
    }

    private InputStream resource(String name) throws IOException {
        // Through the class loader, since on the module path the jar is another module.
        InputStream in = NativesJar.class.getClassLoader().getResourceAsStream(resourceName(name));
        if (in == null) {
            throw lacking(name);
        }
        return in;
    }

    /** A build that could not fill the jar leaves its reason there. */
    private UnsatisfiedLinkError lacking(String name) throws IOException {
        try (InputStream reason = NativesJar.class.getClassLoader().getResourceAsStream(resourceName("INCOMPLETE"))) {
            return new UnsatisfiedLinkError(
                    reason == null
                            ? "the class path has no " + name + " of fimg's natives for " + platform
                            : "the one for " + platform + " is incomplete: "
                                    + new String(reason.readAllBytes(), UTF_8).strip());
        }
    }
}
